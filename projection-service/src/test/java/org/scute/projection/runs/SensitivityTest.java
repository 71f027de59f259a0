package org.scute.projection.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.projection.runs.Sensitivity.NotRun;
import org.scute.projection.runs.Sensitivity.Row;

class SensitivityTest {
    private static final Row BASE = new Row("As assessed", 1000, 1, 20.0, true);

    @Test
    void aFallToSixTenthsComesBeforeARiseByHalf() {
        Sensitivity found = Sensitivity.of(
                List.of(),
                BASE,
                List.of(
                        new Row("With wider priors", 1500, 1, 45.0, true),
                        new Row("Without the counts", 600, 1, 12.0, true)),
                List.of());

        assertThat(found.rows()).extracting(Row::name).containsExactly("Without the counts", "With wider priors");
        assertThat(found.sentence())
                .isEqualTo(
                        "The adults move most without the counts, from 1,000 to 600; the quota moves most with wider priors, from 20 to 45 a year.");
    }

    @Test
    void aSourceThatNothingCanReplaceIsWhatTheAnswerRestsOn() {
        Sensitivity found = Sensitivity.of(
                List.of(),
                BASE,
                List.of(new Row("With wider priors", 1050, 1, 21.0, true)),
                List.of(new NotRun("Without the captures", "Nothing to fit.")));

        assertThat(found.sentence())
                .isEqualTo(
                        "Without the captures there is no number of adults; no other change moves the adults by as much as a tenth.");
    }
}
