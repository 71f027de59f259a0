package org.scute.gateway.web.forecast;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Readings.Comparison;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;

/** Which survey would tell us most? Each field's name ends in the number of its plan. */
final class SurveyPlans extends Enquiry {
    private static final int PLANS = 3;

    private final Forecast forecast;

    SurveyPlans(Services services, Forecast forecast) {
        super("next-survey", "The next survey", services);
        this.forecast = forecast;
    }

    @Override
    Block introduction() {
        return isPossible()
                ? Text.plain("Compare up to three plans by how much each would tell you. It takes a few seconds.")
                : Text.absent(Decisions.needsFit(forecast, "Survey plans"));
    }

    @Override
    boolean isPossible() {
        return forecast.isFitted();
    }

    @Override
    Typed suggestion() {
        return new Typed(Map.of(
                "years1",
                "5",
                "effort1",
                "1",
                "years2",
                "5",
                "effort2",
                "2",
                "years3",
                "5",
                "effort3",
                "1",
                "transmittersPerYear3",
                "20"));
    }

    @Override
    Form form(String action, Typed typed) {
        List<Field> fields = new ArrayList<>();
        for (int plan = 1; plan <= PLANS; plan++) {
            String path = "plans\\[" + given(typed).indexOf(plan) + "]\\.";
            fields.add(Field.heading("Plan " + plan, ""));
            fields.add(Field.number("years" + plan, "Years", "").mentionedAs(path + "years"));
            fields.add(Field.number("effort" + plan, "Netting", "1 is as lately; 2 is twice that")
                    .mentionedAs(path + "effort"));
            fields.add(Field.number("transmittersPerYear" + plan, "Transmitters a year", "")
                    .mentionedAs(path + "transmittersPerYear"));
            fields.add(Field.number("countError" + plan, "A yearly count’s error (%)", "Blank for no count")
                    .mentionedAs(path + "countCv"));
            fields.add(Field.number("rewardShare" + plan, "Tags with a full reward (%)", "Only where anglers fish")
                    .mentionedAs(path + "rewardShare"));
            fields.add(
                    Field.number("trawlError" + plan, "A yearly trawl’s error (%)", "Blank for no trawl of young fish")
                            .mentionedAs(path + "youngIndexCv"));
            fields.add(
                    Field.text("doubleTags" + plan, "Two tags on each fish", "").as("checkbox"));
        }
        return Form.get(action, "Compare the plans", fields);
    }

    @Override
    List<Block> answer(Typed typed) {
        ObjectNode request = Json.mapper().createObjectNode().put("population", forecast.population());
        ArrayNode plans = request.putArray("plans");
        given(typed).forEach(plan -> plans.add(plan(typed, plan)));
        Comparison comparison = analyse("survey-plan", request, Comparison.class);
        return List.of(
                Table.of(
                                "What each plan would tell you, by its last year",
                                List.of(
                                        "Plan",
                                        "Error of the adults",
                                        "Error of the trend",
                                        "Chance of seeing a decline",
                                        "Latest year class met"),
                                Stream.concat(Stream.of(comparison.today()), comparison.plans().stream())
                                        .toList(),
                                each -> Table.row(
                                        each.equals(comparison.today()) ? "The records in hand" : each.name(),
                                        Words.percent(each.adultsCv()),
                                        Words.percent(each.lambdaSe()) + " a year",
                                        Decisions.chance(each.chanceOfDetectingDecline()),
                                        String.valueOf(each.latestYearClass())))
                        .explained(
                                "These are standard errors: 95% limits reach about twice as far each way. The decline is one in which recruits have fallen by 5% a year throughout. A failure of spawning after the latest year class would go unseen."),
                Notes.warnings(comparison.warnings()));
    }

    private static List<Integer> given(Typed typed) {
        return IntStream.rangeClosed(1, PLANS)
                .filter(plan -> Stream.of(
                                "years",
                                "effort",
                                "transmittersPerYear",
                                "countError",
                                "rewardShare",
                                "trawlError",
                                "doubleTags")
                        .anyMatch(name -> typed.has(name + plan)))
                .boxed()
                .toList();
    }

    private static ObjectNode plan(Typed typed, int number) {
        int years = typed.whole("years" + number);
        double effort = typed.number("effort" + number);
        ObjectNode plan = Json.mapper().createObjectNode().put("years", years).put("effort", effort);
        String name = "%d: %s, %s × the netting".formatted(number, Words.plural(years, "year"), Words.number(effort));
        if (typed.has("transmittersPerYear" + number)) {
            int transmitters = typed.whole("transmittersPerYear" + number);
            plan.put("transmittersPerYear", transmitters);
            name += ", " + Words.plural(transmitters, "transmitter") + " a year";
        }
        if (typed.has("countError" + number)) {
            double error = typed.share("countError" + number, 1, 100);
            plan.put("countCv", error);
            name += ", a count good to " + Words.wholePercent(error);
        }
        if (typed.has("rewardShare" + number)) {
            double share = typed.share("rewardShare" + number, 0, 100);
            plan.put("rewardShare", share);
            name += ", a full reward on " + Words.wholePercent(share) + " of the tags";
        }
        if (typed.has("trawlError" + number)) {
            double error = typed.share("trawlError" + number, 1, 100);
            plan.put("youngIndexCv", error);
            name += ", a trawl good to " + Words.wholePercent(error);
        }
        if (typed.has("doubleTags" + number)) {
            plan.put("doubleTags", true);
            name += ", two tags";
        }
        return plan.put("name", name);
    }
}
