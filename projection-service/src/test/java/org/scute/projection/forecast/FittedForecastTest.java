package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.scute.events.FittedRiver;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.RiverDraw;
import org.scute.events.TrendSource;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;
import org.scute.projection.Requests;
import org.scute.projection.forecast.fitted.HarvestRow;
import org.scute.projection.recovery.RecoveryPotential;

class FittedForecastTest {
    /** Yearly survival at a mortality of 0.05, which is the mean over good and bad years. */
    private static final double SURVIVAL = Math.exp(-0.05);

    /** With no new adults, mortality rises by a median 2% a year. This is its mean multiple over 20 years. */
    private static final double AGEING = Math.expm1(0.02 * 20) / Math.expm1(0.02) / 20;

    private static final double REMNANT_SURVIVAL = Math.pow(SURVIVAL, AGEING);

    private final FittedRivers river = new FittedRivers();

    @Test
    void aRiverWithNoRecruitsFallsEverFasterAsItAges() {
        Forecast forecast = forecast("");
        assertThat(forecast.model()).isEqualTo(Model.FITTED);
        assertThat(forecast.trendSource()).isEqualTo(TrendSource.FITTED);
        assertThat(forecast.lambda().estimate()).isCloseTo(REMNANT_SURVIVAL, within(0.001));
        assertThat(adults(forecast, 20)).isCloseTo(10_000 * Math.pow(REMNANT_SURVIVAL, 20), withinPercentage(2));
        assertThat(forecast.probabilityOfDecline()).isEqualTo(1);
        assertThat(forecast.safeHarvest().rate()).isZero();
        assertThat(forecast.safeHarvest().reason()).contains("100%");
        assertThat(forecast.listing().criteria()).allSatisfy(row -> {
            if (!row.code().equals("E")) {
                assertThat(row.probability()).isEqualTo(row.code().equals("A3") ? 1 : 0);
            }
        });
    }

    @Test
    void anIndexAloneGivesARateButNoNumberOfFish() {
        river.relative = true;
        river.recruits = 1500;
        Forecast forecast = forecast("");

        assertThat(forecast.inputs().adults().source()).isEqualTo(Source.ASSUMED);
        assertThat(forecast.adults().get(0).upper() / forecast.adults().get(0).lower())
                .isCloseTo(100, withinPercentage(5));
        assertThat(forecast.safeHarvest().rate()).isPositive();
        assertThat(forecast.safeHarvest().fishPerYear()).isNull();
        assertThat(forecast.harvestTable()).allMatch(row -> row.fishPerYear() == null);
        assertThat(forecast.listing().criteria()).allMatch(row -> row.code().equals("A3"));
        assertThat(adults(forecast(",'adults':500"), 0)).isCloseTo(500, within(1e-6));
    }

    @Test
    void thePublishedModelsStandAtItsGrowthRateAndAdults() {
        Forecast forecast = forecast("");
        assertThat(forecast.recoveryPotential().mode()).isNotEqualTo(RecoveryPotential.Mode.HARM);
        assertThat(forecast.otherModels()).isNotEmpty().allSatisfy(other -> {
            assertThat(other.lambda().estimate()).isCloseTo(forecast.lambda().estimate(), within(1e-4));
            assertThat(other.adults().get(0).estimate()).isCloseTo(10_000, withinPercentage(0.1));
        });
    }

    @Test
    void aSetModelOrGrowthRateKeepsItsOwnMethod() {
        assertThat(forecast(",'model':'stage'").trendSource()).isEqualTo(TrendSource.ASSUMED);
        assertThat(forecast(",'lambda':1.01").lambda().estimate()).isCloseTo(1.01, within(1e-6));
    }

    @Test
    void setAdultsAndSurvivalReplaceTheFittedOnes() {
        Forecast forecast = forecast(",'adults':500,'adultSurvival':0.9");
        assertThat(adults(forecast, 0)).isCloseTo(500, within(1e-6));
        assertThat(forecast.lambda().estimate()).isCloseTo(0.9, within(0.003));
        assertThat(forecast.findings()).extracting(Finding::code).contains("adults-set", "survival-set");
    }

    @Test
    void reportedDeathsGoOnUntilAHarvestReplacesThem() {
        river.deathRate = 0.03;
        assertThat(forecast("").lambda().estimate()).isCloseTo(0.97 * REMNANT_SURVIVAL, within(0.001));
        assertThat(forecast("").findings()).extracting(Finding::code).contains("deaths-above-safe");
        assertThat(whatIf("'changes':{'harvest':{'rate':0.01}}")
                        .forecast()
                        .lambda()
                        .estimate())
                .isCloseTo(0.99 * REMNANT_SURVIVAL, within(0.001));
    }

    @Test
    void aHarvestTakesOneSexOrAQuota() {
        river.sexes = 2;
        river.unseen = 2;
        assertThat(adults(
                        whatIf("'changes':{'harvest':{'rate':1,'sex':'male'}}").forecast(), 1))
                .isCloseTo(10_000 * SURVIVAL, withinPercentage(0.5));
        assertThat(adults(whatIf("'changes':{'harvest':{'fishPerYear':5000}}").forecast(), 1))
                .isCloseTo(15_000 * SURVIVAL, withinPercentage(0.5));
        river.sexes = 1;
        assertThatThrownBy(() -> whatIf("'changes':{'harvest':{'rate':1,'sex':'male'}}"))
                .hasMessageContaining("sexes");
    }

    @Test
    void theSafeHarvestAndItsTableAgree() {
        river.recruits = 1100;
        river.unseen = 2;
        Forecast forecast = forecast("");
        double safe = forecast.safeHarvest().rate();
        // 1,100 recruits make about 1,000 adults a year, which could replace a harvest of 500 besides natural deaths.
        // The fish that the nets never meet double the adults, and add nothing to that.
        assertThat(safe).isBetween(0.005, 0.025);
        assertThat(forecast.safeHarvest().fishPerYear()).isCloseTo(safe * 20_000, withinPercentage(0.01));
        assertThat(forecast.harvestTable())
                .allSatisfy(row -> assertThat(row.probabilityOfDecline() <= 0.1).isEqualTo(row.rate() <= safe))
                .extracting(HarvestRow::probabilityOfDecline)
                .isSorted();
    }

    /** A few strong year classes once led to a harvest that shrank half the rivers that got one. */
    @Test
    void noHarvestRestsOnStrongYearClassesImmigrantsOrPlans() {
        river.recruits = 700;
        river.recentRecruits = 300;
        river.recruitTrend = 0.05;
        river.immigrants = 600;
        Forecast forecast = Forecaster.forecast(river.rates(
                "", "'cohorts':[{'year':2021,'yearClass':2021,'stocked':1000000,'meanLengthMm':200,'planned':true}]"));
        assertThat(forecast.probabilityOfDecline()).isZero();
        assertThat(forecast.safeHarvest().rate()).isZero();
    }

    @Test
    void aFitThatFailedItsChecksAdvisesNothing() {
        river.recruits = 2000;
        river.passed = false;
        assertThat(forecast("").safeHarvest().reason()).contains("checks");
        assertThat(forecast("").harvestTable()).isNull();
    }

    @Test
    void helpForTheYoungReachesTheAdultsAGenerationLater() {
        river.recruits = 500;
        WhatIfForecast helped = whatIf("'changes':{'rates':[{'rate':'young-of-year-survival','change':1}]}");
        // Ten years to the first class, and three through the juvenile ones.
        assertThat(adults(helped.forecast(), 12))
                .isEqualTo(helped.baseline().adults().get(12).estimate());
        assertThat(adults(helped.forecast(), 40))
                .isGreaterThan(1.5 * helped.baseline().adults().get(40).estimate());
    }

    @Test
    void stockedFishAreAddedOnce() {
        river.mortality = 1e-6;
        // At 164.4 mm half reach age 1, and the draws have half of those reach the first class.
        WhatIfForecast stocked =
                whatIf("'changes':{'stocking':{'fishPerYear':8000,'meanLengthMm':164.41,'lastYear':2020}}");
        assertThat(stocked.forecast().model()).isEqualTo(Model.FITTED);
        assertThat(adults(stocked.forecast(), 30)).isCloseTo(12_000, withinPercentage(0.5));
    }

    @Test
    void findsTheLeastStockingThatReachesTheTarget() {
        var solved = whatIf("'solveFor':{'byYear':2080,'stocking':{'meanLengthMm':164.41}}");
        long fish = solved.required().fishPerYear();
        assertThat(solved.forecast().adults().get(60).probabilityAtTarget()).isGreaterThanOrEqualTo(0.95);
        assertThat(whatIf("'changes':{'stocking':{'fishPerYear':%d,'meanLengthMm':164.41}}".formatted(fish * 97 / 100))
                        .forecast()
                        .adults()
                        .get(60)
                        .probabilityAtTarget())
                .isLessThan(0.95);
    }

    @Test
    void aCapacityLevelsTheRiverOff() {
        river.recruits = 900;
        assertThat(adults(forecast(",'adultCapacity':20000"), 100)).isBetween(16_000.0, 24_000.0);
    }

    @Test
    void anUnchangedWhatIfAndAnyThreadCountRepeatTheForecast() {
        river.recruits = 600;
        VitalRates rates = river.rates("");
        String forecast = Json.text(Forecaster.forecast(rates));
        assertThat(Json.text(whatIf("'changes':{}").forecast())).isEqualTo(forecast);
        assertThat(new ForkJoinPool(5)
                        .submit(() -> Json.text(Forecaster.forecast(rates)))
                        .join())
                .isEqualTo(forecast);
    }

    @Test
    void theLimitsAndTheAdviceCarryTheDrawsDoubt() {
        river.recruits = 1100;
        double sure = forecast("").safeHarvest().rate();
        river.doubtOfFish = 0.3;
        river.doubtOfMortality = 0.4;
        Forecast doubtful = forecast("");
        assertThat(doubtful.adults().get(0).upper()).isCloseTo(10_000 * Math.exp(1.96 * 0.3), withinPercentage(1));
        assertThat(doubtful.adults().get(0).lower()).isCloseTo(10_000 / Math.exp(1.96 * 0.3), withinPercentage(1));
        assertThat(doubtful.safeHarvest().rate()).isLessThan(sure);
    }

    @Test
    void deathsSinceTheLastSurveyComeOffOnceWhateverIsPlanned() {
        double spared = adults(forecast(""), 2);
        river.killed = List.of(new FittedRiver.Killed(0, 0, 0), new FittedRiver.Killed(2000, 0, 0));
        assertThat(spared - adults(forecast(""), 2)).isCloseTo(2000 * SURVIVAL, withinPercentage(3));
        assertThat(spared - adults(whatIf("'changes':{'harvest':{'rate':0}}").forecast(), 2))
                .isCloseTo(2000 * SURVIVAL, withinPercentage(3));
    }

    /** A juvenile of the last class is an adult a year later, if it lives. */
    @Test
    void aFisheryThatGoesBySizeTakesItsOwnClasses() {
        river.recruits = 1000;
        double spared = adults(forecast(""), 1);
        river.deathRates = new double[] {0, 0, 0, 0, 0, 0, 0, 0.1};
        assertThat(spared - adults(forecast(""), 1)).isCloseTo(1000 * SURVIVAL, withinPercentage(3));

        river.killed = List.of(new FittedRiver.Killed(0, 0, 0, List.of(0.0, 0.0, 300.0, 0.0, 0.0, 0.0, 0.0, 0.0)));
        assertThat(spared - adults(forecast(""), 1)).isCloseTo(300 * SURVIVAL, withinPercentage(3));
    }

    /** The recruits of the next year are adults three years later. */
    @Test
    void anIndexOfYoungFishMovesTheRecruitsThatItHasMet() {
        river.recruits = 1000;
        river.comingRecruits = List.of(1.0);
        Forecast usual = forecast("");
        river.comingRecruits = List.of(0.0, 1.0);
        Forecast failed = forecast("");

        assertThat(adults(failed, 3)).isCloseTo(adults(usual, 3), withinPercentage(0.1));
        assertThat(adults(usual, 4) - adults(failed, 4)).isCloseTo(1000 * Math.pow(SURVIVAL, 3), withinPercentage(20));
    }

    /** A hundred a year would keep up 2,000 adults for ever. */
    @Test
    void immigrantsKeepNoDyingRiverAlive() {
        river.immigrants = 100;
        assertThat(adults(forecast(""), 100)).isLessThan(10_000 * Math.exp(100 * (0.01 - 0.05)));
    }

    @Test
    void stockedFishThatNoSurveyHasMetAllowNoHarvest() {
        river.recruits = 500;
        double wild = forecast("").safeHarvest().rate();
        assertThat(Forecaster.forecast(
                                river.rates(
                                        "",
                                        "'cohorts':[{'year':2019,'yearClass':2019,'stocked':100000,'meanLengthMm':200,'planned':false}]"))
                        .safeHarvest()
                        .rate())
                .isEqualTo(wild);
        river.recruits = 1100;
        double met = forecast("").safeHarvest().rate();
        river.unmetShares = List.of(1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        assertThat(forecast("").safeHarvest().rate()).isLessThan(met);
    }

    @Test
    void aRateAndItsFishAgreeWithTheAdultsThatAreSet() {
        river.recruits = 1100;
        assertThat(forecast(",'adults':50000").harvestTable())
                .allSatisfy(row -> assertThat(row.fishPerYear()).isCloseTo(50_000 * row.rate(), within(1e-6)));
    }

    /** The 5,000 oldest juveniles become adults next year, at their own survival. */
    @Test
    void aSetAdultSurvivalLeavesTheJuveniles() {
        river.recruits = 5000;
        assertThat(adults(forecast(",'adultSurvival':0.8"), 1)).isCloseTo(8000 + 5000 * SURVIVAL, withinPercentage(2));
    }

    @Test
    void drawsOpenWithNoLayoutAndWithOneThatHasMoreParts() {
        FittedRiver now = river.rates("").fitted();
        RiverDraw first = now.decodedDraws().get(0);
        List<RiverDraw.Layout.Part> parts = new ArrayList<>(now.layout().parts());
        parts.add(new RiverDraw.Layout.Part("later", 33));
        assertThat(withLayout(now, null).decodedDraws())
                .hasSize(1000)
                .first()
                .usingRecursiveComparison()
                .isEqualTo(first);
        assertThat(withLayout(now, new RiverDraw.Layout(2, parts)).decodedDraws())
                .hasSize(500)
                .element(1)
                .usingRecursiveComparison()
                .isEqualTo(now.decodedDraws().get(2));
    }

    private static FittedRiver withLayout(FittedRiver one, RiverDraw.Layout layout) {
        return new FittedRiver(
                2020,
                2020,
                1,
                3,
                one.classFromMm(),
                10,
                one.immigrantShares(),
                one.fit(),
                one.draws(),
                layout,
                null,
                null,
                null);
    }

    private Forecast forecast(String settings) {
        return Forecaster.forecast(river.rates(settings));
    }

    private WhatIfForecast whatIf(String request) {
        return WhatIf.forecast(
                Requests.of("'population':'river'," + request, WhatIfRequest.class), id -> river.rates(""), 2020);
    }

    private static double adults(Forecast forecast, int yearsOn) {
        return forecast.adults().get(yearsOn).estimate();
    }
}
