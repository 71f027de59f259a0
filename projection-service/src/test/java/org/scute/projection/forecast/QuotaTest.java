package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.FittedRiver;
import org.scute.events.Quota;
import org.scute.numerics.Finding;
import org.scute.projection.Requests;
import org.scute.projection.forecast.fitted.HarvestRow;

/** The river has 10,000 adults in 2020, with a mortality of 0.05. Its 2,000 recruits a year make it grow fast. */
class QuotaTest {
    /** The greatest share of natural mortality that the rule takes. */
    private static final double FULL = 0.8;

    /** 15% of the new adults. They lie between the 2,000 e^(−0.05) of the first years and a mean year class, which is 1.17 times the median one. */
    private static final double FEWEST = 0.15 * 1902;

    private static final double MOST = 0.15 * 2340;

    /** The standard normal's 20th percentile. */
    private static final double Z20 = -0.8416;

    private final FittedRivers river = new FittedRivers();

    QuotaTest() {
        river.recruits = 2000;
    }

    @Test
    void aThrivingRiverGivesTheMostThatItsMortalityAllowsOfALowEstimate() {
        river.doubtOfFish = 0.2;
        Quota quota = quota(",'target':750");

        assertThat(quota.fishPerYear()).isCloseTo(FULL * 0.05 * 10_000 * Math.exp(0.2 * Z20), within(1.5));
        assertThat(quota.fishPerYear() % 1).isZero();
        assertThat(quota.rate() * 10_000).isCloseTo(quota.fishPerYear(), within(1.0));
        assertThat(quota.rule()).isEqualTo(Quota.SetBy.DEFAULT);
        assertThat(List.of(quota.firstYear(), quota.lastYear())).containsExactly(2021, 2025);
        assertThat(quota.expiredIn(2025)).isFalse();
        assertThat(quota.expiredIn(2026)).isTrue();
        assertThat(quota.reason()).contains("4% of 8,45", "its most");
    }

    @Test
    void aRiverFarBelowItsTargetGivesTheLeastShare() {
        Quota quota = quota(",'target':100000");

        assertThat(quota.fishPerYear()).isBetween(FEWEST, MOST);
        assertThat(quota.reason()).contains("takes 15% of", "are 10% of the target");
    }

    @Test
    void aCloserSurveyEarnsMore() {
        assertThat(DoubleStream.of(0.6, 0.3, 0.1, 0.02).map(doubt -> {
                    river.doubtOfFish = doubt;
                    return quota(",'target':5000").fishPerYear();
                }))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aHarvestSinceTheSurveyComesOffFirst() {
        river.doubtOfFish = 0;
        river.killed = List.of(new FittedRiver.Killed(1500, 0, 0), new FittedRiver.Killed(500, 0, 0));

        assertThat(quota(",'target':750").fishPerYear()).isCloseTo(FULL * 0.05 * 8000, within(1.0));
        assertThat(quota(",'target':750").reason()).contains("2,000 reported dead");
        assertThat(quota(",'harvestRule':{'rate':0.05}").fishPerYear()).isEqualTo(400);
    }

    @Test
    void aSlotsDeadComeOffTheirOwnSizes() {
        river.doubtOfFish = 0;
        river.killed = List.of(new FittedRiver.Killed(0, 0, 0, List.of(100.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2000.0)));

        assertThat(quota(",'harvestRule':{'rate':0.1}").fishPerYear()).isEqualTo(800);
        assertThat(quota(",'harvestRule':{'rate':0.1,'legalSize':{'maximumLengthMm':800}}")
                        .fishPerYear())
                .isEqualTo(190);
    }

    @Test
    void stockedFishCountOnlyOnceTheNetsHaveMetThem() {
        river.doubtOfFish = 0;
        river.unmetShares = List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.25);

        assertThat(quota(",'target':750").fishPerYear()).isCloseTo(FULL * 0.05 * 7500, within(1.0));
    }

    @Test
    void anotherSpeciesHasNoRoomUntilItsTargetIsSet() {
        river.doubtOfFish = 0;

        assertThat(quota(",'species':'paddlefish'").fishPerYear()).isBetween(FEWEST, MOST);
        assertThat(quota(",'species':'paddlefish'").reason()).contains("until a target is set");
        assertThat(quota(",'species':'paddlefish','target':750").fishPerYear())
                .isCloseTo(FULL * 0.05 * 10_000, within(1.0));
    }

    @Test
    void thereIsNoneWithoutRecruitsAFitItsChecksOrWhenEndangered() {
        none(quota(",'status':'endangered'"), Quota.Bar.ENDANGERED, "endangered");
        none(quota(",'lambda':1.05"), Quota.Bar.NOT_FITTED, "Remove lambda");
        none(
                Forecaster.forecast(Populations.rates("'designatableUnit':'8A'"))
                        .quota(),
                Quota.Bar.NOT_FITTED,
                "assumed");
        river.passed = false;
        none(quota(""), Quota.Bar.FAILED_CHECK, "failed a check");
        river.passed = true;
        river.recruits = 0;
        none(quota(",'target':750"), null, "Even with no harvest");
    }

    @Test
    void anIndexGivesARateButNoFish() {
        river.relative = true;

        assertThat(quota("").fishPerYear()).isNull();
        assertThat(quota("").rate()).isBetween(FEWEST / 10_000, MOST / 10_000);
        assertThat(quota(",'harvestRule':{'rate':0.05}").fishPerYear()).isNull();
        assertThat(quota(",'harvestRule':{'rate':0.05}").rate()).isCloseTo(0.05, within(1e-9));
        assertThat(quota(",'harvestRule':{'rate':0.05,'closedBelow':1}").fishPerYear())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'rate':0.029                                           | 290
            'rate':0.04,'closedBelow':5000,'fullAbove':25000       | 100
            'rate':0.04,'fullAbove':20000                          | 200
            'rate':0.04,'closedBelow':9000                         | 400
            'rate':0.04,'closedBelow':11000                        | 0
            'rate':0.1,'legalSize':{'maximumLengthMm':850}         | 300
            """)
    void anAgencysRuleIsFollowed(String rule, double fish) {
        river.doubtOfFish = 0;
        Quota quota = quota(",'harvestRule':{" + rule + "}");

        assertThat(quota.rule()).isEqualTo(Quota.SetBy.SETTING);
        assertThat(quota.fishPerYear()).isEqualTo(fish);
        assertThat(quota.rate()).isCloseTo(fish / 10_000, within(1e-9));
    }

    @Test
    void theAgencysQuotaIsSplitAndShownWhereScutesIsNone() {
        river.doubtOfFish = 0.2;
        river.sexes = 2;
        Forecast forecast = Forecaster.forecast(river.rates(
                ",'status':'endangered','harvestRule':{'rate':0.05,'of':'low','shares':{'tribes':0.25,'state':0.75}}"));
        Quota quota = forecast.quota();

        // 5% of 10,000 e^(−0.2 × 0.8416) is 422.5.
        assertThat(quota.fishPerYear()).isEqualTo(422);
        assertThat(List.of(quota.femalesPerYear(), quota.malesPerYear())).containsExactly(211.0, 211.0);
        assertThat(quota.shares())
                .containsExactly(
                        new Quota.PartyShare("state", 0.75, 316.0), new Quota.PartyShare("tribes", 0.25, 105.0));
        assertThat(quota.defaultFishPerYear()).isZero();
        assertThat(quota.reason()).contains("Scute's own rule gives none", "endangered");
        assertThat(forecast.findings()).extracting(Finding::code).contains("rule-above-default");
    }

    @Test
    void withNoFitTheAgencysRuleTakesTheMeanOfTheLastFiveYearsEstimates() {
        String estimates = Stream.of("2014:9000", "2017:1000", "2020:2000")
                .map(each ->
                        "{'year':%s,'abundance':{'estimate':%s},'recaptures':9}".formatted((Object[]) each.split(":")))
                .collect(Collectors.joining(",", "'adults':[", "]"));

        assertThat(Forecaster.forecast(Populations.rates(
                                "'designatableUnit':'8A','harvestRule':{'rate':0.02,'of':'five-year-mean'}", estimates))
                        .quota()
                        .fishPerYear())
                .isEqualTo(30);
    }

    @Test
    void reportedDeathsAreSetBesideTheQuota() {
        river.doubtOfFish = 0;
        river.deathRate = 0.03;

        assertThat(codes(Forecaster.forecast(river.rates(",'harvestRule':{'rate':0.03}"))))
                .doesNotContain("deaths-above-safe");
        assertThat(codes(Forecaster.forecast(river.rates(",'harvestRule':{'rate':0.029}"))))
                .contains("deaths-above-safe");
    }

    @Test
    void partOfAFishIsNoDeath() {
        Function<Double, Forecast> withDeaths = fish -> Forecaster.forecast(Populations.rates(
                "'designatableUnit':'8A','adults':500,'lambda':0.97",
                "'allocatedDeaths':[{'year':2020,'fish':" + fish + "}]"));

        assertThat(codes(withDeaths.apply(0.04))).doesNotContain("deaths-above-allowable");
        assertThat(codes(withDeaths.apply(1.0))).contains("deaths-above-allowable");
    }

    @Test
    void aWhatIfIsSetBesideTheQuotaAndGivesTheTablesChance() {
        river.recruits = 900;
        river.deathRate = 0.2;
        WhatIfForecast heavy = whatIf("'harvest':{'rate':0.05}");
        HarvestRow row = heavy.forecast().harvestTable().get(5);

        assertThat(row.probabilityOfDecline()).isPositive();
        assertThat(heavy.harvest())
                .isEqualTo(new HarvestOutcome(2020, row.fishPerYear(), true, row.probabilityOfDecline()));
        assertThat(codes(heavy.forecast())).contains("harvest-above-quota", "harvest-begins");
        assertThat(codes(whatIf("'harvest':{'rate':0}").forecast()))
                .doesNotContain("harvest-above-quota", "deaths-above-safe");
    }

    @Test
    void aWhatIfTakesEachSexAtOnce() {
        river.recruits = 0;
        river.sexes = 2;

        // Only 5,000 females are there to be taken.
        assertThat(whatIf("'harvest':{'femalesPerYear':9000,'malesPerYear':1000}")
                        .forecast()
                        .adults()
                        .get(1)
                        .estimate())
                .isCloseTo(4000 * Math.exp(-0.05), withinPercentage(1));
        assertThatThrownBy(() -> whatIf("'harvest':{'femalesPerYear':1,'rate':0.1}"))
                .hasMessageContaining("changes.harvest gives the fish of each sex");
        river.sexes = 1;
        assertThatThrownBy(() -> whatIf("'harvest':{'femalesPerYear':1}")).hasMessageContaining("sexes");
    }

    /** No fish matures for two years, so the adults dip by a tenth, though there are far more in the twentieth year. */
    @Test
    void noHarvestIsSafeThroughADip() {
        river.recruits = 2000;
        river.unmetShares = List.of(0.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0);
        Forecast forecast = Forecaster.forecast(river.rates(""));

        assertThat(forecast.harvestTable().get(0).adultsIn20Years().lower()).isGreaterThan(10_000);
        assertThat(forecast.safeHarvest().rate()).isZero();
    }

    /** With no births or deaths, 500 fish a year take all 10,000 in 20 years, where 5% a year would leave 3,585. */
    @Test
    void theTableTakesItsNumberOfFishAndNotItsRate() {
        river.recruits = 0;
        river.mortality = 1e-6;
        river.doubtOfFish = 0;
        List<HarvestRow> table = Forecaster.forecast(river.rates("")).harvestTable();

        assertThat(table.get(3).adultsIn20Years().estimate()).isCloseTo(10_000 - 20 * 200, withinPercentage(1));
        assertThat(table.get(5).adultsIn20Years().estimate()).isLessThan(100);
    }

    private static void none(Quota quota, Quota.Bar bar, String words) {
        assertThat(quota.fishPerYear()).isZero();
        assertThat(quota.rate()).isZero();
        assertThat(quota.barred()).isEqualTo(bar);
        assertThat(quota.reason()).contains(words);
    }

    private static List<String> codes(Forecast forecast) {
        return forecast.findings().stream().map(Finding::code).toList();
    }

    private Quota quota(String settings) {
        return Forecaster.forecast(river.rates(settings)).quota();
    }

    private WhatIfForecast whatIf(String changes) {
        return WhatIf.forecast(
                Requests.of("'population':'river','changes':{" + changes + "}", WhatIfRequest.class),
                id -> river.rates(""),
                2020);
    }
}
