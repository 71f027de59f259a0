package org.scute.river.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scute.numerics.Estimate;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;

class TailsTest {
    @Test
    void aFallInRecruitsMayLieFarOutsideItsRangeAndARiseMayNot() {
        DoubleUnaryOperator trend = Prior.TREND_IN_RECRUITS.ofDeviates();
        assertThat(trend.applyAsDouble(-Estimate.Z95)).isCloseTo(-0.055, within(1e-12));
        assertThat(trend.applyAsDouble(Estimate.Z95)).isCloseTo(0.04, within(1e-12));
        // A normal prior would reach twice as far at twice the deviate. The curve gives sinh(2.744) / sinh(1.372), or
        // 4.2 times.
        assertThat(trend.applyAsDouble(2 * Estimate.Z95)).isCloseTo(2 * 0.04, within(0.002));
        assertThat(trend.applyAsDouble(-2 * Estimate.Z95)).isCloseTo(4.2 * -0.055, within(0.005));
    }

    @ParameterizedTest
    @EnumSource(Tails.class)
    void theFitStretchesADeviateAsADrawDoes(Tails tails) {
        var coordinates = new Priors(1);
        Var stretched = tails.stretch(coordinates.normal("z", 0, 1));
        for (double z = -4; z <= 4; z += 0.5) {
            assertThat(new Values(coordinates.tape(), new double[] {z}).of(stretched))
                    .isCloseTo(tails.stretch(z), within(1e-9));
        }
    }
}
