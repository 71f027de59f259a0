package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scute.projection.forecast.Populations.growth;
import static org.scute.projection.forecast.Populations.rates;

import org.junit.jupiter.api.Test;
import org.scute.events.VitalRates;
import org.scute.projection.forecast.inputs.Biology;
import org.scute.projection.simulation.Findings;

class ForecastChangesTest {
    private static final String UNIT = "'designatableUnit':'6'";
    private static final String SURVIVAL = "'markRecaptureSurvival':{'estimate':0.86}";

    @Test
    void twoInputsShareTheChangeByTheMeanOfBothOrders() {
        VitalRates before = rates(UNIT, "'submissions':['a','b']");
        VitalRates after =
                rates(UNIT + ",'adults':500", "'submissions':['b','c']," + SURVIVAL + "," + growth(1700, 0.05));
        ForecastChanges changes = ForecastChanges.between(version(1, before), version(2, after));
        double survivalFirst = lambda(rates(UNIT, SURVIVAL)) - lambda(before);
        double survivalLast = lambda(after) - lambda(rates(UNIT, growth(1700, 0.05)));

        assertThat(changes.submissionsAdded()).containsExactly("c");
        assertThat(changes.submissionsRemoved()).containsExactly("a");
        assertThat(changes.settings()).containsExactly("adults");
        assertThat(changes.inputs())
                .extracting(ForecastChanges.InputChange::input)
                .contains("k", "adultSurvival", "adults")
                .doesNotContain("weightSlope");
        assertThat(changes.lambdaEffects())
                .extracting(ForecastChanges.LambdaEffect::input)
                .containsExactly("growth", "adultSurvival");
        assertThat(changes.lambdaEffects().get(1).lambdaChange())
                .isCloseTo((survivalFirst + survivalLast) / 2, within(1e-12));
        assertThat(changes.unexplainedLambdaChange()).isZero();
    }

    private static double lambda(VitalRates rates) {
        return Biology.of(rates, new Findings()).life().matrix().lambda();
    }

    private static ForecastChanges.Version version(int number, VitalRates rates) {
        return new ForecastChanges.Version(number, rates, Forecaster.forecast(rates));
    }
}
