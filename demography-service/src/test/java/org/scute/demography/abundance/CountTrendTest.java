package org.scute.demography.abundance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountTrendTest {
    /** Steps that run on are a pure random walk, whose trend is their mean and whose variance is theirs. */
    @Test
    void smoothSwingsAreAllProcess() {
        var found = trend(0, 0.1, 0.2, 0.3, 0.4, 0.3, 0.2, 0.1, 0);

        assertThat(found.trend().estimate()).isCloseTo(0, within(1e-9));
        assertThat(found.processVariance()).isCloseTo(0.08 / 7, within(1e-7));
        assertThat(found.observationVariance()).isZero();
        assertThat(found.trend().se()).isCloseTo(Math.sqrt(0.08 / 7 / 8), within(1e-6));
    }

    /** A zigzag is a straight line with errors, which least squares fits. */
    @Test
    void aZigzagIsAllCountingAndIsWarnedOf() {
        var found = trend(0, 0.3, 0.2, 0.5, 0.4);

        assertThat(found.trend().estimate()).isCloseTo(0.1, within(1e-9));
        assertThat(found.processVariance()).isZero();
        assertThat(found.observationVariance()).isCloseTo(0.048 / 3, within(1e-7));
        assertThat(found.warnings()).singleElement().asString().contains("too narrow");
    }

    @Test
    void namesWhatItCannotUse() {
        assertThatThrownBy(() -> trend(1, 2, 1, 2)).hasMessageContaining("5 counts");
        assertThatThrownBy(() -> trend(1, 2, Double.NEGATIVE_INFINITY, 2, 1)).hasMessageContaining("zero");
        assertThatThrownBy(() -> trend(1, 1, 1, 1, 1)).hasMessageContaining("exactly");
        var twice = new CountTrend.YearCount(2000, 5.0, null);
        assertThatThrownBy(() -> CountTrend.estimate(new CountTrend.CountTrendRequest(List.of(twice, twice), null)))
                .hasMessageContaining("year twice");
    }

    private static CountTrend.CountTrendResult trend(double... logs) {
        double[] counts = DoubleStream.of(logs).map(log -> 100 * Math.exp(log)).toArray();
        return CountTrend.estimate(new CountTrend.CountTrendRequest(
                IntStream.range(0, logs.length)
                        .mapToObj(t -> new CountTrend.YearCount(2000 + t, counts[t], null))
                        .toList(),
                null));
    }
}
