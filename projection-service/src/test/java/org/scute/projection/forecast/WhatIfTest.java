package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scute.projection.forecast.Populations.rates;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;
import org.scute.projection.Requests;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.dynamics.Simulation;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.whatif.LeastChange;
import org.scute.projection.forecast.whatif.WhatIfScenario;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.RateChange;
import org.scute.projection.lifehistory.SizeRange;
import org.scute.projection.simulation.Findings;

class WhatIfTest {
    private static final VitalRates RIVER = rates("'designatableUnit':'6','adults':1000,'target':3000,'lambda':1");
    /** Every adult survives, and none is replaced for 24 years, so the adults follow plain arithmetic. */
    private static final VitalRates STILL =
            rates("'designatableUnit':'6','adults':0,'target':3000,'adultSurvival':1,'juvenileSurvival':0.9");

    @Test
    void theBaselineIsTheStoredForecastAndChangesWaitForTheirYear() {
        WhatIfForecast answer =
                ask(RIVER, "'changes':{'fromYear':2030,'catastrophe':{'annualProbability':1,'severity':0.5}}");

        assertThat(answer.baseline().adults())
                .isEqualTo(Forecaster.outlook(RIVER, Model.STAGE).adults());
        assertThat(answer.forecast().adults().get(10))
                .isEqualTo(answer.baseline().adults().get(10));
        assertThat(answer.forecast().adults().get(13).estimate())
                .isCloseTo(answer.baseline().adults().get(13).estimate() / 8, within(1e-9));
        assertThat(answer.forecast().adults().get(100).probabilityOfQuasiExtinction())
                .isEqualTo(1);
        assertThat(Json.text(answer)).startsWith("{\"population\":\"river\"").doesNotContain("\"forecast\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stage", "age"})
    void harvestingAShareOfAdultsIsTheSameAsCuttingTheirSurvival(String model) {
        String cuts =
                "'rates':[{'rate':'early-adult-survival','change':-0.05},{'rate':'late-adult-survival','change':-0.05}]";

        assertThat(lambda(model, "'harvest':{'rate':0.05}"))
                .isLessThan(1)
                .isCloseTo(lambda(model, cuts), within(1e-12));
        assertThat(lambda(model, "'harvest':{'fishPerYear':50}")).isCloseTo(lambda(model, cuts), within(1e-12));
        assertThat(lambda(model, "'rates':[]")).isCloseTo(1, within(1e-12));
    }

    @Test
    void aSlotLimitExposesTheAgesThatGrowThroughIt() {
        LifeHistory life = Basis.of(RIVER, Seed.of(null), false).life();
        SizeRange slot = new SizeRange(1545.7 * -Math.expm1(-0.067 * 20), 1545.7 * -Math.expm1(-0.067 * 30));

        assertThat(new Harvest(0.1, null, slot).exposure(life, new int[] {0, 1, 13, 24, 35, 45}))
                .containsExactly(new double[] {0, 0, 4 / 11.0, 6 / 11.0, 0}, within(1e-9));
    }

    @Test
    void droppingThePlanKeepsPastReleases() {
        Basis basis = Populations.basis(
                "'designatableUnit':'6'",
                "'cohorts':[{'year':2015,'yearClass':2015,'stocked':10,'planned':false},{'year':2025,'yearClass':2025,'stocked':10,'planned':true}]");
        WhatIfRequest.WhatIfChanges changes = Requests.of(
                "'dropPlannedStocking':true,'stocking':{'fishPerYear':5,'meanLengthMm':150,'lastYear':2021}",
                WhatIfRequest.WhatIfChanges.class);

        assertThat(WhatIfScenario.of(basis, Model.AGE, changes).cohorts())
                .extracting(VitalRates.Cohort::year)
                .containsExactly(2015, 2020, 2021);
    }

    @Test
    void adultsFollowANewCapacityInProportion() {
        Basis basis = Basis.of(RIVER, Seed.of(null), false);
        Basis set = Populations.basis("'designatableUnit':'6','adults':1000,'lambda':1,'juvenileCapacity':20000", "");
        Scenario doubled = new Scenario(2020, List.of(), null, List.of(), 40_000.0, null);

        assertThat(last(basis, Scenario.unchanged(basis))).isCloseTo(1000, withinPercentage(8));
        assertThat(last(set, doubled) / last(set, Scenario.unchanged(set))).isCloseTo(2, withinPercentage(3));
    }

    @Test
    void theLeastStockingIsWhatArithmeticGives() {
        WhatIfForecast answer = ask(STILL, "'solveFor':{'byYear':2045,'stocking':{'meanLengthMm':200}}");
        // The year classes of 2020 and 2021 are adult by 2045.
        double adultsPerFish = 2 * Math.pow(0.9, 23) / (1 + Math.exp(5.59 - 0.034 * 200));

        assertThat((double) answer.required().fishPerYear())
                .isBetween(3000 / adultsPerFish, 1.006 * 3000 / adultsPerFish);
        assertThat(answer.forecast().model()).isEqualTo(Model.AGE);
        assertThat(answer.forecast().recoveryYear()).isEqualTo(2045);
    }

    @Test
    void theLeastRiseReachesTheTargetAndOnePercentLessDoesNot() {
        WhatIfForecast answer = ask(RIVER, "'solveFor':{'byYear':2070,'rate':'early-adult-survival'}");
        Basis basis = Basis.of(RIVER, Seed.forSubject("river"), false);
        Scenario less = Scenario.unchanged(basis)
                .andRates(List.of(RateChange.by(
                        Rate.EARLY_ADULT_SURVIVAL, 0.99 * answer.required().change())));

        assertThat(answer.forecast().adults().get(50).probabilityAtTarget()).isGreaterThanOrEqualTo(0.95);
        assertThat(new Simulation(basis, Model.STAGE, less).probabilityAtTarget(2070))
                .isLessThan(0.95);
    }

    @Test
    void aYearBeforeAnyStockedFishMaturesIsOutOfReach() {
        Basis basis = Basis.of(STILL, Seed.of(null), false);
        WhatIfRequest.RecoveryGoal goal =
                Requests.of("'byYear':2043,'stocking':{'meanLengthMm':200}", WhatIfRequest.RecoveryGoal.class);
        WhatIfForecast.RequiredChange required = LeastChange.solve(
                        basis, Model.AGE, Scenario.unchanged(basis), goal, new Findings())
                .required();

        assertThat(required.reachable()).isFalse();
        assertThat(required.fishPerYear()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'settings':{'name':'x','designatableUnit':'1'} | either population
            'changes':{'harvest':{'rate':1.5}} | changes.harvest.rate
            'changes':{'harvest':{'rate':0.1,'legalSize':{'minimumLengthMm':2000}}} | changes.harvest.legalSize
            'changes':{'rates':[{'rate':'early-adult-survival','change':0.5}]} | changes.rates[0].change
            'changes':{'rates':[{'rate':'late-adult-fertility','value':5}]} | changes.rates[0].value
            'changes':{'model':'stage','stocking':{'fishPerYear':10,'meanLengthMm':150}} | changes.model
            'changes':{'stocking':{'fishPerYear':-1,'meanLengthMm':150}} | changes.stocking.fishPerYear
            'changes':{'fromYear':1990} | changes.fromYear
            'solveFor':{'byYear':2500,'rate':'late-adult-survival'} | solveFor.byYear
            """)
    void badInputIsRefusedByName(String fields, String named) {
        assertThatThrownBy(() -> ask(RIVER, fields)).isInstanceOf(Refusal.class).hasMessageContaining(named);
    }

    private static double last(Basis basis, Scenario scenario) {
        return new Simulation(basis, Model.NURSERY, scenario)
                .outlook(100)
                .adults()
                .get(1)
                .estimate();
    }

    private static double lambda(String model, String changes) {
        Basis basis = Basis.of(RIVER, Seed.of(null), false);
        Model chosen = Model.valueOf(model.toUpperCase(Locale.ROOT));
        return new Simulation(
                        basis,
                        chosen,
                        WhatIfScenario.of(basis, chosen, Requests.of(changes, WhatIfRequest.WhatIfChanges.class)))
                .lambda()
                .estimate();
    }

    private static WhatIfForecast ask(VitalRates rates, String fields) {
        return WhatIf.forecast(Requests.of("'population':'river'," + fields, WhatIfRequest.class), id -> rates, 2020);
    }
}
