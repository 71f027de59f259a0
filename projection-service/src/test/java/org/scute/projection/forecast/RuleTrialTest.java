package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.numerics.Refusal;
import org.scute.projection.Requests;
import org.scute.projection.forecast.trial.RuleTrial;
import org.scute.projection.forecast.trial.RuleTrialRequest;
import org.scute.projection.forecast.trial.RuleTrialResult;
import org.scute.projection.forecast.trial.RuleTrialResult.TriedRule;

class RuleTrialTest {
    private final FittedRivers river = new FittedRivers();

    /**
     * With no births or deaths and an exact survey, 2% set each year leaves 0.98ᵗ of the twin. That is under 80% from the
     * 12th year, and under 40% only from the 46th. Overestimated by half, 0.97ᵗ is under 40% from the 31st.
     */
    @Test
    void harmAndCatchFollowTheArithmetic() {
        river.mortality = 1e-6;
        river.doubtOfFish = 0;
        String rule = "'everyYears':1,'rules':[{'name':'a','rate':0.02}]";
        TriedRule aboveTarget = trial(",'target':1", rule).rules().get(0);

        assertThat(aboveTarget.adultsAtEnd().estimate()).isCloseTo(10_000 * Math.pow(0.98, 40), withinPercentage(1));
        assertThat(aboveTarget.meanCatch().estimate())
                .isCloseTo(10_000 * (1 - Math.pow(0.98, 40)) / 40, withinPercentage(1));
        assertThat(aboveTarget.catchSwing()).isCloseTo(0.02, within(0.002));
        assertThat(aboveTarget.yearsHarmed()).isZero();
        assertThat(aboveTarget.probabilityAtTarget()).isEqualTo(1);
        assertThat(aboveTarget.stresses().get(2).yearsHarmed()).isCloseTo(10 / 40.0, within(0.02));
        assertThat(trial(",'target':20000", rule).rules().get(0).yearsHarmed()).isCloseTo(29 / 40.0, within(0.02));
    }

    /** A target of 3,000 is out of reach of 1% a year, until four fish in ten die, or the young fail. */
    @Test
    void eachStressShowsItsHarm() {
        river.mortality = 1e-6;
        river.doubtOfFish = 0;
        TriedRule dieOff = trial(",'target':6000", "'rules':[{'name':'a','rate':0.01}]")
                .rules()
                .get(0);
        river.mortality = 0.1;
        river.recruits = 1350;
        TriedRule recruits = trial(",'target':4000", "'rules':[{'name':'a','rate':0.03}]")
                .rules()
                .get(0);

        assertThat(dieOff.yearsHarmed()).isZero();
        assertThat(dieOff.stresses().get(1).yearsHarmed()).isBetween(0.4, 0.6);
        assertThat(recruits.stresses().get(0).yearsHarmed()).isGreaterThan(recruits.yearsHarmed() + 0.1);
    }

    @Test
    void theFirstQuotaIsTodaysAndEveryRuleMeetsTheSameLuck() {
        river.recruits = 900;
        river.doubtOfFish = 0.2;
        RuleTrialResult result = trial(
                ",'target':750",
                "'years':10,'everyYears':10,'rules':[{'name':'none','rate':0},{'name':'own'},{'name':'again'}]");
        TriedRule none = result.rules().get(0);

        assertThat(result.surveyError()).isCloseTo(0.2, within(0.005));
        assertThat(none.adults()).isEqualTo(result.unfished()).hasSize(11);
        assertThat(none.catchSwing()).isNull();
        assertThat(none.stresses()).allMatch(stress -> stress.yearsHarmed() == 0);
        assertThat(result.rules().get(1).adults())
                .isEqualTo(result.rules().get(2).adults());
        assertThat(result.rules().get(1).meanCatch().estimate())
                .isCloseTo(
                        Forecaster.forecast(river.rates(",'target':750"))
                                .quota()
                                .fishPerYear(),
                        withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'name':'a','rate':1.5}                                     | rules[0].rate is 1.5
            {'name':'a'},{'name':'b','closedBelow':5}                   | rules[1].rate is missing
            {'name':'a','rate':0.1,'closedBelow':9,'fullAbove':5}       | rules[0].fullAbove
            {'name':'a','rate':0.1,'shares':{'x':0.5,'y':0.4}}          | rules[0].shares
            {'name':'a','rate':0.1,'legalSize':{'maximumLengthMm':150}} | rules[0].legalSize
            {'name':'a'},{'name':'a'}                                   | rules[1].name
            {'name':' '}                                                | rules[0].name
            ""                                                          | rules is empty
            {'name':'1'},{'name':'2'},{'name':'3'},{'name':'4'},{'name':'5'},{'name':'6'},{'name':'7'} | limit of 6
            """)
    void aBadRuleIsRefusedByItsField(String rules, String message) {
        assertThatThrownBy(() -> trial("", "'rules':[" + rules + "]"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRiverWithNoSoundNumberIsRefused() {
        String rules = "'rules':[{'name':'a'}]";

        assertThatThrownBy(() -> trial(",'lambda':1", rules)).hasMessageContaining("needs a fitted forecast");
        river.passed = false;
        assertThatThrownBy(() -> trial("", rules)).hasMessageContaining("failed its checks");
        river.relative = true;
        assertThatThrownBy(() -> trial("", rules)).hasMessageContaining("an index gives none");
    }

    private RuleTrialResult trial(String settings, String request) {
        return RuleTrial.of(
                Requests.of("'population':'river'," + request, RuleTrialRequest.class), id -> river.rates(settings));
    }
}
