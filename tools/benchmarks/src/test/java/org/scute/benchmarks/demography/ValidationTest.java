package org.scute.benchmarks.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick version of {@link Validation}. Its bounds allow for the chance in so few surveys. */
class ValidationTest {
    static List<Scenario> scenarios() {
        return Validation.SCENARIOS;
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void limitsCoverTheTruthOrTheResultWarns(Scenario scenario) {
        Scenario.Score score = scenario.run(100);
        if (score.warned() < 0.9) {
            assertThat(score.coverage()).isGreaterThanOrEqualTo(0.85);
        }
        if (score.warned() < 0.1) {
            assertThat(score.bias()).isCloseTo(0, within(0.1));
        }
        assertThat(score.refused()).isLessThan(0.5);
    }

    @Test
    void movementLimitsCoverTheTruth() {
        assertThat(Validation.MOVEMENT.get(1).run(20).coverage()).isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void densityDependenceIsSeldomFoundByChanceAndOftenWhenStrong() {
        assertThat(Surveys.flagged(45, 0, 60)).isLessThan(0.15);
        assertThat(Surveys.flagged(45, 0.4, 40)).isGreaterThan(0.55);
    }

    @Test
    void theFittedForecastsBandHoldsADecline() {
        assertThat(new WholeChain(0.98, false).run(10)).allSatisfy(score -> {
            assertThat(score.coverage()).isGreaterThanOrEqualTo(0.8);
            assertThat(score.bias()).isCloseTo(0, within(0.3));
        });
    }

    @Test
    void theForecastsBandHoldsTheTruthWhereItsGrowthRateIsRight() {
        assertThat(new WholeChain(1, true).run(10)).allSatisfy(score -> {
            assertThat(score.coverage()).isGreaterThanOrEqualTo(0.8);
            assertThat(score.bias()).isCloseTo(0, within(0.3));
        });
    }
}
