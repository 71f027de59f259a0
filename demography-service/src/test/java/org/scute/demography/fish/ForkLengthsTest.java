package org.scute.demography.fish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Capture;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;

class ForkLengthsTest {
    private static Capture fish(double forkMm, Double totalMm) {
        return Json.read(
                "{\"year\": 2020, \"tags\": [], \"fate\": \"released\", \"forkLengthMm\": %s, \"totalLengthMm\": %s}"
                        .formatted(forkMm, totalMm),
                Capture.class);
    }

    /** The first fish has a fork length of 1,000 mm alone. The others are 1.1 times their fork length. */
    @ParameterizedTest
    @CsvSource({
        "19,     ,     , fork-lengths-left-out,  CAUTION, totalPerForkLength",
        "20,     , 1100, fork-lengths-converted, NOTE,    regression of the 20 fish",
        "0,  1.12, 1120, fork-lengths-converted, NOTE,    the setting",
        "20, 1.12, 1120, fork-lengths-converted, NOTE,    the setting",
        "20, 1.2,  1200, fork-lengths-converted, CAUTION, 1.100 times"
    })
    void aFindingSaysHowForkLengthsWereConverted(
            int withBoth, Double setting, Double totalMm, String code, Finding.Severity severity, String words) {
        List<Capture> rows = IntStream.rangeClosed(0, withBoth)
                .mapToObj(n -> fish(1000 + 10 * n, n == 0 ? null : 1.1 * (1000 + 10 * n)))
                .toList();

        Census census = Census.of(rows, Map.of(), List.of(), null, 1, setting);

        Double found = census.fish().get(0).sightings().get(0).lengthMm();
        if (totalMm == null) {
            assertThat(found).isNull();
        } else {
            assertThat(found).isCloseTo(totalMm, within(1e-6));
        }
        assertThat(census.findings())
                .extracting(Finding::code, Finding::severity)
                .containsExactly(tuple(code, severity));
        assertThat(census.findings().get(0).message()).contains(words);
    }

    @Test
    void aForecastWithNoFitAsksFirstForWhatWouldConvertThem() {
        List<Finding> findings =
                Census.of(List.of(fish(1000, null)), Map.of(), List.of()).findings();

        assertThat(TrendDirection.mendFirst(TrendSource.ASSUMED, null, findings).get(0))
                .contains("totalPerForkLength");
    }
}
