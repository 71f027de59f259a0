package org.scute.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    /** The limits lie at places 0.1 and 3.9 of 1, 2, 4, 8, 10. The squares about the mean of 5 sum to 60. */
    @Test
    void drawsGiveTheirMedianDeviationAndLimits() {
        double[] draws = {8, 1, 10, 2, 4};
        Estimate estimate = Quantiles.of(draws).estimate();
        assertThat(estimate.estimate()).isEqualTo(4);
        assertThat(estimate.se()).isCloseTo(Math.sqrt(15), within(1e-12));
        assertThat(estimate.lower()).isCloseTo(1.1, within(1e-12));
        assertThat(estimate.upper()).isCloseTo(9.8, within(1e-12));
        assertThat(draws).containsExactly(8, 1, 10, 2, 4);
        assertThat(Quantiles.of(7).estimate()).isEqualTo(Estimate.exact(7));
    }

    @Test
    void everyQuantileLiesBetweenItsOrderStatistics() {
        UniformRandomProvider random = Seed.of(1L).stream(0);
        for (int n = 2; n < 200; n += 7) {
            double[] values = random.doubles(n).toArray();
            Quantiles quantiles = Quantiles.of(values);
            Arrays.sort(values);
            for (int below = 0; below < n - 1; below++) {
                assertThat(quantiles.at((below + 0.25) / (n - 1)))
                        .isCloseTo(0.75 * values[below] + 0.25 * values[below + 1], within(1e-12));
            }
            assertThat(quantiles.at(0)).isEqualTo(values[0]);
            assertThat(quantiles.at(1)).isEqualTo(values[n - 1]);
        }
    }

    @Test
    void aMissingValueIsNeverPassedOver() {
        assertThatIllegalArgumentException().isThrownBy(() -> Quantiles.of(1, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(Quantiles::of);
        assertThatIllegalArgumentException().isThrownBy(() -> Quantiles.of(1, 2).at(50));
    }
}
