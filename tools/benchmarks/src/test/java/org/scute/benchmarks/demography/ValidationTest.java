package org.scute.benchmarks.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scute.numerics.Estimate;

/** The quick version of {@link Validation}. Its bounds allow for the chance in so few surveys. */
class ValidationTest {
    /** Where the method's limits are known to miss. docs/validation.md gives the reason for each. */
    private static final Set<String> WEAK = Set.of(
            "Schnabel abundance: About 1 recapture",
            "Schnabel abundance: Catchability differs between fish (log sd 0.7)",
            "POPAN abundance: Catchability differs between fish (log sd 0.7)",
            "Log-linear mortality: Even recruitment",
            "Log-linear mortality: Recruitment varies (log sd 0.6)",
            "Effective size: 100 parents; 60 fish at 60 loci",
            "Count trend λ: 30 years");

    /** Where the limits hold, but so small a sample biases the estimate by more than a tenth. */
    private static final Set<String> THIN = Set.of(
            "Schnabel abundance: About 4 recaptures",
            "POPAN abundance: 600 fish; detection 0.05; 8 years",
            "Effective size: 100 parents; 60 fish at 12 loci");

    static Stream<Named<Scenario>> sound() {
        return scenarios().filter(scenario -> !WEAK.contains(scenario.getName()));
    }

    static Stream<Named<Scenario>> weak() {
        return scenarios().filter(scenario -> WEAK.contains(scenario.getName()));
    }

    private static Stream<Named<Scenario>> scenarios() {
        return Validation.SCENARIOS.stream().map(scenario -> Named.of(name(scenario), scenario));
    }

    private static String name(Scenario scenario) {
        return scenario.estimate() + ": " + scenario.survey();
    }

    @ParameterizedTest
    @MethodSource("sound")
    void limitsCoverTheTruthWhetherOrNotTheResultWarns(Scenario scenario) {
        Scenario.Score score = scenario.run(100);
        assertThat(score.coverage()).isGreaterThanOrEqualTo(0.85);
        assertThat(score.bias()).isCloseTo(0, within(THIN.contains(name(scenario)) ? 0.25 : 0.1));
        assertThat(score.refused()).isLessThan(0.5);
    }

    @ParameterizedTest
    @MethodSource("weak")
    void limitsThatMissComeWithAWarning(Scenario scenario) {
        Scenario.Score score = scenario.run(100);
        assertThat(score.coverage()).as("or it is no longer weak").isLessThan(0.9);
        assertThat(score.warned()).isGreaterThanOrEqualTo(0.9);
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

    @Test
    void theScoreIsHalfTheErrorAndAFortiethOfTheWidthWithAPenaltyOutsideIt() {
        var found = new Estimate(Math.E, null, 1.0, Math.exp(2));
        assertThat(new Trial(found, Math.E, false).score()).isCloseTo(2.0 / 40 / 1.5, within(1e-12));
        assertThat(new Trial(found, Math.exp(3), false).score()).isCloseTo((1 + 2.0 / 40 + 1) / 1.5, within(1e-12));
    }
}
