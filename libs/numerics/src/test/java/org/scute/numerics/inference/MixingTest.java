package org.scute.numerics.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.scute.numerics.Seed;

class MixingTest {
    /** n draws of a first-order autoregression are worth n(1 − ρ)/(1 + ρ) independent ones. */
    @Test
    void theEffectiveSizeOfAnAutoregressionIsKnown() {
        var random = new Seed(1).stream(0);
        double[] draws = new double[20_000];
        double byBatches = 0;
        double byLags = 0;
        for (int trial = 0; trial < 50; trial++) {
            for (int i = 1; i < draws.length; i++) {
                draws[i] = 0.9 * draws[i - 1] + random.nextDouble() - 0.5;
            }
            Mixing mixing = Mixing.of(draws, 4);
            byBatches += mixing.effectiveSize() / 50;
            byLags += Mixing.effectiveSizeOfOne(draws) / 50;
            assertThat(mixing.rHat()).isCloseTo(1, within(0.02));
        }
        double truth = draws.length * (1 - 0.9) / (1 + 0.9);
        assertThat(byBatches).isCloseTo(truth, withinPercentage(15));
        assertThat(byLags).isCloseTo(truth, withinPercentage(15));
    }

    /** Each half has variance 2. Their means 1, 1, 11 and 11 have variance 100/3. */
    @Test
    void chainsThatStayApartHaveALargeRHat() {
        Mixing mixing = Mixing.of(new double[] {0, 2, 0, 2, 10, 12, 10, 12}, 2);
        assertThat(mixing.rHat()).isCloseTo(Math.sqrt((2 * 0.5 + 100 / 3.0) / 2), within(1e-12));
        assertThat(mixing.good()).isFalse();
    }

    @Test
    void aChainThatNeverMovesIsWorthOneDraw() {
        assertThat(Mixing.effectiveSizeOfOne(new double[500])).isEqualTo(1);
    }

    @Test
    void chainsOfUnequalLengthAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Mixing.of(new double[9], 2));
    }
}
