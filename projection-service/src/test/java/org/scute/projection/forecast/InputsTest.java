package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scute.projection.forecast.Populations.basis;
import static org.scute.projection.forecast.Populations.growth;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.numerics.Finding;
import org.scute.projection.forecast.findings.InputCautions;
import org.scute.projection.forecast.findings.TrendCautions;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.inputs.Biology;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.RandomRates;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.simulation.Findings;

class InputsTest {
    private static final String UNIT = "'designatableUnit':'6'";
    private static final String SURVEY = "'catchCurveSurvival':{'estimate':0.9},"
            + "'mixedWaterAdults':[{'year':2019,'recaptures':8,'abundance':{'estimate':300}}]," + growth(1700, 0.06);

    @Test
    void eachInputTakesTheFirstSourceThatExists() {
        Inputs surveyed = basis(UNIT, SURVEY).inputs();
        Inputs set = basis(
                        UNIT
                                + ",'asymptoticLengthMm':1500,'k':0.05,'adultSurvival':0.93,'adults':50,'target':700,'targetRule':'unit'",
                        SURVEY)
                .inputs();

        assertThat(Stream.of(
                                surveyed.k(),
                                surveyed.t0(),
                                surveyed.adultSurvival(),
                                surveyed.adults(),
                                surveyed.target())
                        .map(Input::source))
                .containsExactly(Source.SURVEY, Source.SURVEY, Source.CATCH_CURVE, Source.MIXTURE, Source.LOCATION);
        assertThat(List.of(set.k(), set.adultSurvival(), set.adults(), set.target()))
                .allMatch(input -> input.source() == Source.SETTING);
        assertThat(set.t0()).isEqualTo(Input.exact(0, Source.LOCATION));
    }

    @Test
    void theUnitsTargetIsItsSpawningFemalesAsAdults() {
        assertThat(basis(UNIT + ",'targetRule':'unit'", "").target())
                .isCloseTo(413 / (0.5 * 153 / 700.0), within(1e-6));
    }

    @Test
    void measuredSurvivalMovesOnlyTheAdultStagesUntilLambdaMax() {
        double[] before = basis(UNIT, "").life().matrix().rates();
        double[] after = basis(UNIT + ",'model':'stage','adultSurvival':0.9", "")
                .life()
                .matrix()
                .rates();
        Biology fast = basis(UNIT + ",'model':'stage','k':0.15,'asymptoticLengthMm':1545,'adultSurvival':1", "")
                .biology();
        LifeHistory held = fast.life();

        assertThat(after).containsExactly(before[0], before[1], before[2], 0.9, 0.9, before[5], before[6]);
        assertThat(held.matrix().lambda()).isCloseTo(held.lambdaMax(), within(1e-12));
        assertThat(held.matrix().rates()[0])
                .isLessThan(fast.unmeasured().matrix().rates()[0]);
    }

    @Test
    void theGrowthCurveDoesNotGiveAwayTheExactPlace() {
        Inputs inputs = basis("'latitude':48.44321,'longitude':-92.27654,'status':'threatened'", "")
                .inputs();

        assertThat((322.88 - inputs.asymptoticLengthMm().estimate() / 10) / 3.47)
                .isCloseTo(48.4, within(1e-9));
        assertThat(inputs)
                .isEqualTo(basis("'latitude':48.36,'longitude':-92.34,'status':'threatened'", "")
                        .inputs());
    }

    @Test
    void yearlyVariationAddsNoTrendToAnyRate() {
        Basis basis = basis(UNIT + ",'adultSurvival':0.97", "");
        RandomRates.Centred variation = basis.random().centred();
        double[] means = basis.life().matrix().rates();
        double[] rates = new double[Rate.COUNT];
        double[] ratios = new double[Rate.COUNT];
        Random random = new Random(1);
        for (int year = 0; year < 200_000; year++) {
            variation.draw(random.nextLong(), means, rates);
            Arrays.setAll(ratios, rate -> ratios[rate] + rates[rate] / means[rate] / 200_000);
        }

        assertThat(ratios).containsExactly(new double[] {1, 1, 1, 1, 1, 1, 1}, within(0.004));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', emptyValue = "", textBlock = """
            'species':'white sturgeon','eggsPerKg':6000 | "" | growth, weight, age at maturity, years between spawnings, and
            'model':'stage','k':0.15,'asymptoticLengthMm':1545,'adultSurvival':1 | "" | lowered to hold it
            'adultLengthMm':600 | "" | reaches at age 7
            'k':0.05 | "" | different sources
            'targetRule':'viability' | "" | needs a catastrophe
            'model':'stage' | 'growth':{'asymptoticLengthMm':{'estimate':900},'k':{'estimate':0.4},'t0':{'estimate':0}} | over 0.3
            'model':'stage' | 'growth':{'asymptoticLengthMm':{'estimate':90000},'k':{'estimate':0.002},'t0':{'estimate':0}} | no workable life history
            'model':'stage' | 'lengthWeight':{'intercept':{'estimate':-8.5},'slope':{'estimate':3.1},'fish':50,'shortestMm':200,'longestMm':700} | fish of 200 to 700 mm
            'model':'stage' | 'adults':[{'year':2005,'recaptures':4,'abundance':{'estimate':300}}] | from 2005
            """)
    void whatCouldMisleadIsWarnedOf(String settings, String estimates, String words) {
        assertThat(cautions(basis(UNIT + "," + settings, estimates))).contains(words);
        assertThat(cautions(basis(UNIT + ",'species':'Lake Sturgeon'", ""))).doesNotContain(words);
    }

    private static String cautions(Basis basis) {
        Findings findings = new Findings();
        TrendCautions.add(basis, basis.preferredModel(), findings);
        InputCautions.add(basis, findings);
        return String.join(" ", Finding.messages(findings.list()));
    }
}
