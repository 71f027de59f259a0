package org.scute.gateway.web.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Problem;
import org.scute.numerics.Refusal;

class ScenarioTest {
    @Test
    void percentagesBecomeShares() {
        assertThat(request(Map.of(
                        "vitalRate",
                        "late-juvenile-survival",
                        "ratePercent",
                        "-10",
                        "catastrophePercent",
                        "2",
                        "killedPercent",
                        "50")))
                .isEqualTo(
                        "{'population':'p','changes':{'rates':[{'rate':'late-juvenile-survival','change':-0.1}],'catastrophe':{'annualProbability':0.02,'severity':0.5}}}");
    }

    @Test
    void aGoalFindsWhatIsLeftBlank() {
        assertThat(request(Map.of("meanLengthMm", "160", "byYear", "2080")))
                .isEqualTo(
                        "{'population':'p','changes':{},'solveFor':{'stocking':{'meanLengthMm':160.0},'byYear':2080}}");
    }

    @Test
    void halfAChangeIsRefusedAndNeverDropped() {
        Map.of(
                        "minimumLengthMm",
                        "harvestFish",
                        "lastYear",
                        "stockedFish",
                        "ratePercent",
                        "vitalRate",
                        "killedPercent",
                        "catastrophePercent",
                        "byYear",
                        "byYear")
                .forEach((given, missing) ->
                        assertThatThrownBy(() -> request(Map.of(given, "50"))).hasMessageStartingWith(missing));
    }

    @Test
    void adviceOnAChangeIsGivenInPercent() {
        Problem shown = Scenario.inPercent(
                Problem.of(Refusal.outOfRange("changes.rates[0].change", "is in other words.", 0.1242)));
        assertThat(shown.detail()).endsWith("Give a change of 12.42% at most.");
        assertThat(shown.field()).isEqualTo("ratePercent");
    }

    private static String request(Map<String, String> typed) {
        return Scenario.request("p", new Typed(typed)).toString().replace('"', '\'');
    }
}
