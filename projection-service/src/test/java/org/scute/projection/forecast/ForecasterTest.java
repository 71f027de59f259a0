package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scute.projection.forecast.Populations.rates;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;

class ForecasterTest {
    private static final String SURVEYED =
            "'markRecaptureSurvival':{'estimate':0.9,'se':0.01,'lower':0.88,'upper':0.917},"
                    + "'catchCurveSurvival':{'estimate':0.8},'submissions':['a'],'adults':["
                    + "{'year':2016,'recaptures':9,'abundance':{'estimate':2000,'lower':1500,'upper':3000}},"
                    + "{'year':2018,'recaptures':3,'abundance':{'estimate':9000}}]";

    @Test
    void withNoDataASetModelGivesTheAssessmentsForecastAndSaysSo() {
        Forecast forecast = Forecaster.forecast(rates("'designatableUnit':'1','model':'stage'"));

        assertThat(forecast.lambda().estimate()).isCloseTo(Math.cbrt(Math.pow(0.3, 0.1) * 1.150), within(3e-4));
        assertThat(forecast.target()).isCloseTo(10_388, withinPercentage(0.2));
        assertThat(forecast.inputs().adults().source()).isEqualTo(Source.ASSUMED);
        assertThat(forecast.adults()).hasSize(101);
        assertThat(forecast.adults().get(0).year()).isEqualTo(2020);
        assertThat(forecast.adults().get(0).estimate()).isCloseTo(forecast.target() / 10, within(1e-6));
        assertThat(forecast.yearsToRecovery()).isNull();
        assertThat(forecast.recoveryPotential().adultHarm().fishPerYear()).isNull();
        assertThat(forecast.warnings()).anyMatch(warning -> warning.contains("assumes 10% of the target"));
        assertThat(forecast.strategies())
                .extracting(Forecast.StrategyOutlook::yearsToRecovery)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void theLatestEstimateWithFourRecapturesStartsTheForecastWithItsOwnLimits() {
        Forecast forecast = Forecaster.forecast(rates("'designatableUnit':'6'", SURVEYED));

        assertThat(forecast.inputs().adultSurvival().source()).isEqualTo(Source.MARK_RECAPTURE);
        Forecast.AdultsInYear first = forecast.adults().get(0);
        assertThat(first.year()).isEqualTo(2016);
        assertThat(first.estimate()).isCloseTo(2000, withinPercentage(0.1));
        assertThat(first.lower()).isCloseTo(1500, withinPercentage(0.1));
        assertThat(first.upper()).isCloseTo(3000, withinPercentage(0.1));
        assertThat(forecast.lambda().estimate())
                .isStrictlyBetween(forecast.lambda().lower(), forecast.lambda().upper());
        assertThat(forecast.changesFromYear()).isEqualTo(2020);
        assertThat(forecast.warnings()).anyMatch(warning -> warning.contains("apparent survival"));
    }

    @Test
    void aForecastSurvivesStorageAndIsTheSameOnOneThread() throws Exception {
        VitalRates rates = rates("'designatableUnit':'2'", SURVEYED);
        String json = Json.text(Forecaster.forecast(rates));
        ForkJoinPool one = new ForkJoinPool(1);

        assertThat(Json.text(Json.read(json, Forecast.class))).isEqualTo(json);
        assertThat(one.submit(() -> Json.text(Forecaster.forecast(rates))).get())
                .isEqualTo(json);
        one.shutdown();
    }

    @Test
    void stockedFishAddNoAdultsUntilTheyMature() {
        String settings = "'designatableUnit':'8A','model':'age','adultSurvival':1,'juvenileSurvival':0.9,'adults':0";
        String cohorts =
                "'cohorts':[{'year':2019,'yearClass':2019,'stocked':100000,'meanLengthMm':200,'planned':false},"
                        + "{'year':1996,'yearClass':1996,'stocked':100000,'meanLengthMm':200,'planned':false}]";
        List<Forecast.AdultsInYear> adults =
                Forecaster.outlook(rates(settings, cohorts), Model.AGE).adults();

        assertThat(adults.get(22).estimate()).isZero();
        double yearlings = 100_000 / (1 + Math.exp(5.59 - 0.034 * 200));
        assertThat(adults.get(23).estimate()).isCloseTo(yearlings * Math.pow(0.9, 23), withinPercentage(1e-6));
    }

    @Test
    void trendsAndDeathsThatContradictTheModelAreSetBesideIt() {
        String halving = IntStream.range(0, 3)
                .mapToObj(
                        i -> "{'year':" + (2018 + i) + ",'recaptures':9,'abundance':{'estimate':" + (4000 >> i) + "}}")
                .collect(Collectors.joining(",", "'adults':[", "],"));
        String deaths =
                "'reportedDeaths':[{'year':2020,'fish':30}],'allocatedDeaths':[{'year':2020,'fish':2.5}],'densityDependent':true";
        Forecast forecast = Forecaster.forecast(rates("'designatableUnit':'6'", halving + deaths));

        assertThat(forecast.observed().trends().get(0).lambda().estimate()).isCloseTo(0.5, within(1e-9));
        assertThat(forecast.observed().deaths().get(0).total()).isEqualTo(32.5);
        // Table 4's generic harms of 2.9% and 3.7%, shared, on 1,000 adults.
        assertThat(forecast.observed().deaths().get(0).allowable())
                .isCloseTo(1000 / (1 / 0.029 + 1 / 0.037), withinPercentage(10));
        assertThat(String.join(" ", forecast.warnings())).contains("disagrees", "above the allowable harm");
        assertThat(forecast.otherModels())
                .extracting(Forecast.ModelOutlook::model)
                .containsExactly(Model.AGE, Model.NURSERY);
    }

    @Test
    void aModelThatWasChosenAndDoesNotApplyIsRefused() {
        assertThatThrownBy(
                        () -> Forecaster.forecast(rates("'designatableUnit':'2','model':'age','juvenileSurvival':0.3")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("juvenileSurvival");
    }
}
