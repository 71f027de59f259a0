package org.scute.demography.fish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scute.events.Capture.Fate.DEAD;
import static org.scute.events.Capture.Fate.RELEASED;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scute.events.Capture;
import org.scute.events.Returns.Returned;
import org.scute.kit.json.Json;

class ReportsTest {
    private static final List<Capture> TWO_TAGS =
            List.of(Json.read("{\"year\": 2015, \"tags\": [\"A1\", \"B1\"], \"fate\": \"released\"}", Capture.class));

    private static Returned on(Integer day, String tag, Capture.Fate fate, Double reward) {
        return new Returned(day == null ? null : LocalDate.of(2019, 7, day), 2019, tag, fate, reward);
    }

    private static List<Returned> once(Returned... sent) {
        return Reports.once(List.of(sent), TWO_TAGS);
    }

    @Test
    void copiesOfAReportFillEachOthersGaps() {
        assertThat(once(on(4, "A1", null, 20.0), on(4, "A1", DEAD, null), on(null, "A1", DEAD, null)))
                .containsExactly(on(4, "A1", DEAD, 20.0));
    }

    @Test
    void bothTagsOfOneFishAreOneReport() {
        assertThat(once(on(4, "A1", DEAD, 20.0), on(4, "B1", DEAD, 100.0))).containsExactly(on(4, "B1", DEAD, 100.0));
    }

    @Test
    void copiesThatDisagreeLeaveTheFateUnknown() {
        assertThat(once(on(4, "A1", DEAD, null), on(4, "A1", RELEASED, null))).containsExactly(on(4, "A1", null, null));
    }

    @Test
    void aFishMayBeHookedAgain() {
        Returned[] sent = {
            on(4, "A1", RELEASED, null),
            on(4, "C1", DEAD, null),
            on(9, "A1", RELEASED, null),
            on(null, "A1", DEAD, null)
        };
        assertThat(once(sent)).containsExactly(sent);
    }

    @Test
    void neitherOrderNorRepeatsChangeTheReports() {
        Random random = new Random(20);
        Capture.Fate[] fates = {null, DEAD, RELEASED};
        for (int trial = 0; trial < 300; trial++) {
            List<Returned> sent = new ArrayList<>();
            for (int row = 0; row < 6; row++) {
                int day = random.nextInt(3);
                sent.add(on(
                        day == 0 ? null : day,
                        "ABC".charAt(random.nextInt(3)) + "1",
                        fates[random.nextInt(3)],
                        random.nextBoolean() ? null : 20.0));
            }
            List<Returned> twice = new ArrayList<>(sent);
            twice.addAll(sent);
            Collections.shuffle(twice, random);
            assertThat(Reports.once(twice, TWO_TAGS)).isEqualTo(Reports.once(sent, TWO_TAGS));
        }
    }
}
