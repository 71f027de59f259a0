package org.scute.river.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.numerics.Estimate;
import org.scute.numerics.Seed;

class RulesTest {
    /** A mortality at which one adult in twenty dies each year, and 35.85% are left after 20 years. */
    private static final double M = -Math.log(0.95);

    /** Each river has 2,000 adults, or 1,800 by the low estimate. A steady one gains 100 a year, or 90 by that estimate. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # later, target, quota
            2000,    800,    54
            2000,    2000,   13.5
            2000,    20000,  13.5
            # Halfway from the target to twice it, the share is 37.5%.
            2000,    1333.33, 33.75
            # 1,600 later need 68.8 new adults a year, and are half holding: 0.6 × 0.5 × 68.8 × 0.9.
            1600,    100,    18.58
            1200,    100,    0
            # 0.8 × 0.0513 × 1,800
            6000,    100,    73.86
            """)
    void scutesRuleFollowsItsFormula(double later, double target, double quota) {
        assertThat(new ScutesRule(new Look(2000, 1800, 2000, later, M, target, 1, true)).fishPerYear())
                .isCloseTo(quota, within(0.01));
    }

    @Test
    void aSurveyThatMeetsNoYoungEarnsASmallerShare() {
        assertThat(new ScutesRule(new Look(2000, 1800, 2000, 2000, M, 100, 1, false)).fishPerYear())
                .isCloseTo(0.35 * 90, within(1e-6));
    }

    @Test
    void aCloserSurveyMoreYoungOrALowerTargetNeverEarnsLess() {
        var random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double adults = Math.exp(10 * random.nextDouble());
            double low = adults * random.nextDouble();
            double later = 3 * adults * random.nextDouble();
            double mortality = 0.2 * random.nextDouble();
            double target = 2 * adults * random.nextDouble();
            double quota = quota(adults, low, later, mortality, target);

            assertThat(quota).isBetween(0.0, 0.064 * low + 1e-9);
            assertThat(quota(adults, (low + adults) / 2, later, mortality, target))
                    .isGreaterThanOrEqualTo(quota);
            assertThat(quota(adults, low, 1.1 * later, mortality, target)).isGreaterThanOrEqualTo(quota);
            assertThat(quota(adults, low, later, mortality, 0.9 * target)).isGreaterThanOrEqualTo(quota);
        }
    }

    /** Beta(1, 9) has a mean of 0.1 and a variance of 9 / 1,100. Its 80th percentile is 1 − 0.2^(1/9). */
    @Test
    void aMixedCatchGoesByTheHighEndOfAShare() {
        assertThat(MixedCatch.allowedBy(30, Estimate.normal(0.1, Math.sqrt(9 / 1100.0))))
                .isCloseTo(30 / (1 - Math.pow(0.2, 1 / 9.0)), within(1e-3));
        assertThat(MixedCatch.allowedBy(30, Estimate.exact(0.1))).isCloseTo(300, within(1e-9));
        assertThat(MixedCatch.allowedBy(30, Estimate.exact(1))).isEqualTo(30);
        assertThat(MixedCatch.allowedBy(-5, Estimate.exact(0.1))).isZero();
    }

    @Test
    void refittingStartsFromTodayAndLearnsOfFailedRecruits() {
        var today = new Look(2000, 1800, 1900, 2000, M, 750, 1, true);
        var fits = new Refitting(today, new double[] {0}, 1000);

        assertThat(fits.look(1))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                .isEqualTo(today);

        var random = Seed.of(1L).stream(0);
        for (int year = 1; year <= 100; year++) {
            fits.advance(0, 1000 * Math.pow(0.95, year), random);
        }
        assertThat(fits.look(1).adults()).isCloseTo(1000 * Math.pow(0.95, 100), withinPercentage(0.01));
        assertThat(fits.look(1).newAdults()).isCloseTo(50 * Math.pow(14 / 15.0, 100), withinPercentage(0.1));
    }

    private static double quota(double adults, double low, double later, double mortality, double target) {
        return new ScutesRule(new Look(adults, low, adults, later, mortality, target, 1, true)).fishPerYear();
    }
}
