package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scute.projection.forecast.Populations.basis;
import static org.scute.projection.forecast.Populations.rates;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.TrendSource;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.dynamics.Simulation;
import org.scute.projection.forecast.inputs.Basis;

class NothingToFitTest {
    private static final String UNIT = "'designatableUnit':'8A'";
    private static final String OLD_FISH = "'catchCurveSurvival':{'estimate':0.97,'lower':0.96,'upper':0.98}";

    @Test
    void anAssumedTrendHasWideLimitsAndAdvisesNoHarvest() {
        Forecast forecast = Forecaster.forecast(rates(UNIT));
        double lambda = forecast.lambda().estimate();

        assertThat(forecast.trendSource()).isEqualTo(TrendSource.ASSUMED);
        assertThat(forecast.lambda().lower()).isCloseTo(lambda * Math.exp(-1.96 * 0.025), within(1e-5));
        assertThat(forecast.lambda().upper()).isCloseTo(lambda * Math.exp(1.96 * 0.025), within(1e-5));
        assertThat(forecast.adults().get(0).lower()).isCloseTo(forecast.target() / 100, withinPercentage(1));
        assertThat(forecast.adults().get(0).upper()).isCloseTo(forecast.target(), withinPercentage(1));
        // A run declines about where its log λ is below zero; good and bad years blur that a little.
        assertThat(forecast.probabilityOfDecline())
                .isCloseTo(new NormalDistribution(Math.log(lambda), 0.025).cumulativeProbability(0), within(0.06));
        assertThat(forecast.safeHarvest().rate()).isZero();
        assertThat(forecast.safeHarvest().reason()).contains("assumed", "caught again in a later season");
        assertThat(forecast.findings().get(0).code()).isEqualTo("trend-assumed");
        assertThat(forecast.findings()).extracting(Finding::severity).isSorted();
        assertThat(forecast.findings()).extracting(Finding::code).contains("adults-assumed", "harm-is-not-advice");
        assertThat(forecast.warnings()).isEqualTo(Finding.messages(forecast.findings()));
    }

    @Test
    void theRunsSpreadTheirGrowthRatesAsTheLimitsSay() {
        double[] logs = basis(UNIT, "").draws().stream()
                .mapToDouble(draw -> Math.log(draw.lambda()))
                .toArray();

        assertThat(Math.sqrt(StatUtils.variance(logs))).isCloseTo(0.025, within(3e-4));
    }

    @Test
    void survivalLowersAnAssumedTrendButRaisesOnlyASetModels() {
        double assumed = lambda(UNIT, "");
        String poor = "'catchCurveSurvival':{'estimate':0.8}";

        assertThat(lambda(UNIT, OLD_FISH)).isCloseTo(assumed, within(1e-12));
        assertThat(lambda(UNIT + ",'model':'fitted'", OLD_FISH)).isCloseTo(assumed, within(1e-12));
        assertThat(lambda(UNIT + ",'adultSurvival':1", "")).isCloseTo(assumed, within(1e-12));
        assertThat(lambda(UNIT, poor)).isLessThan(assumed - 0.01).isEqualTo(lambda(UNIT + ",'model':'stage'", poor));
        assertThat(lambda(UNIT + ",'model':'stage'", OLD_FISH)).isGreaterThan(assumed + 0.01);
    }

    @ParameterizedTest
    @EnumSource(names = {"STAGE", "AGE", "NURSERY"})
    void aSetGrowthRateStandsWhateverTheSurvival(Model model) {
        for (double lambda : new double[] {0.93, 0.98, 1.05}) {
            for (double survival : new double[] {0.7, 0.98, 0.999}) {
                Basis basis = basis(
                        UNIT + ",'juvenileSurvival':0.85,'juvenileCapacity':5000,'lambda':" + lambda,
                        "'markRecaptureSurvival':{'estimate':" + survival + ",'se':0.01}");
                Estimate found = new Simulation(basis, model, Scenario.unchanged(basis)).lambda();

                assertThat(found.estimate()).as("at a survival of %s", survival).isCloseTo(lambda, within(1e-9));
                assertThat(found.lower()).isNull();
            }
        }
    }

    @Test
    void aSetTrendThatContradictsSurvivalSaysSoAndAdvisesNoHarvest() {
        Forecast forecast = Forecaster.forecast(rates(UNIT + ",'lambda':0.92,'adultSurvival':0.99,'adults':700"));

        assertThat(forecast.trendSource()).isEqualTo(TrendSource.SETTING);
        assertThat(forecast.adults().get(20).estimate()).isCloseTo(700 * Math.pow(0.92, 20), withinPercentage(5));
        assertThat(forecast.probabilityOfDecline()).isEqualTo(1);
        assertThat(forecast.findings()).extracting(Finding::code).contains("trend-set", "survival-lowered");
        assertThat(forecast.safeHarvest().rate()).isZero();
        assertThat(forecast.safeHarvest().reason()).contains("setting lambda");
    }

    @Test
    void aVersionStoredWithoutFindingsOpensAndCompares() {
        VitalRates rates = rates(UNIT, "'warnings':['The fit is poor.']," + OLD_FISH);
        Forecast now = Forecaster.forecast(rates);
        ObjectNode stored = Json.mapper().valueToTree(now);
        stored.remove(List.of("findings", "trendSource", "probabilityOfDecline", "safeHarvest"));
        Forecast before = Json.read(stored.toString(), Forecast.class);
        VitalRates published = rates(UNIT + ",'model':'stage'", OLD_FISH);
        ForecastChanges changes = ForecastChanges.between(
                new ForecastChanges.Version(1, rates, before),
                new ForecastChanges.Version(2, published, Forecaster.forecast(published)));

        assertThat(now.findings()).contains(Finding.caution("field-estimate", "The fit is poor."));
        assertThat(before.safeHarvest()).isNull();
        assertThat(changes.lambdaEffects())
                .extracting(ForecastChanges.LambdaEffect::input)
                .containsExactly("model");
        assertThat(changes.unexplainedLambdaChange()).isZero();
    }

    private static double lambda(String settings, String estimates) {
        return basis(settings, estimates).central().lambda();
    }
}
