package org.scute.gateway.web.forecast;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Readings.Adults;
import org.scute.events.Readings.Stress;
import org.scute.events.Readings.Trial;
import org.scute.events.Readings.Tried;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** How would a harvest rule do on this river? Each field's name ends in the number of its rule. */
final class RuleTrials extends Enquiry {
    /** Scute's own makes the sixth. */
    private static final int MOST_RULES = 5;

    private static final String SCUTES = "scutesRule";
    private static final List<String> PARTS =
            List.of("rulePercent", "ruleOf", "closedBelow", "fullAbove", "shortestMm", "longestMm");

    private final Forecast forecast;

    RuleTrials(Services services, Forecast forecast) {
        super("rule-trial", "A trial of harvest rules", services);
        this.forecast = forecast;
    }

    @Override
    Block introduction() {
        if (forecast.failedACheck()) {
            return Decisions.withheld("A trial of rules");
        }
        if (forecast.isFitted() && !forecast.hasTarget()) {
            return Text.absent("A trial judges harm by the target. " + Findings.NO_TARGET);
        }
        return isPossible()
                ? Text.plain(
                        "Each rule manages this river for 40 years, as the fit finds it, with a new survey every five. Nothing is stored.")
                : Text.absent(Decisions.needsFit(forecast, "A trial of rules"));
    }

    @Override
    boolean isPossible() {
        return forecast.isFitted() && !forecast.failedACheck() && forecast.hasTarget();
    }

    @Override
    Typed suggestion() {
        return new Typed(Map.of(SCUTES, "yes", "rulePercent1", "1.2", "rulePercent2", "5"));
    }

    /** It offers one rule more than is filled in. */
    @Override
    Form form(String action, Typed typed) {
        List<Integer> given = given(typed);
        int shown = Math.min(MOST_RULES, 1 + given.stream().reduce(0, Math::max));
        List<Field> fields = new ArrayList<>(
                List.of(Field.text(SCUTES, "Try Scute’s rule", "").as("checkbox")));
        for (int rule = 1; rule <= shown; rule++) {
            String path = "rules\\[" + given.indexOf(rule) + "]\\.";
            fields.add(Field.heading("Rule " + rule, ""));
            fields.add(Field.number("rulePercent" + rule, "Percent a year", "").mentionedAs(path + "rate"));
            fields.add(Field.choice("ruleOf" + rule, "Of", "The estimate", "low", "five-year-mean")
                    .mentionedAs(path + "of"));
            fields.add(Field.number("closedBelow" + rule, "Closed below (adults)", "")
                    .mentionedAs(path + "closedBelow"));
            fields.add(Field.number("fullAbove" + rule, "Full rate above (adults)", "")
                    .mentionedAs(path + "fullAbove"));
            fields.add(Field.number("shortestMm" + rule, "Shortest legal (mm)", "")
                    .mentionedAs(path + "legalSize(\\.minimumLengthMm)?"));
            fields.add(Field.number("longestMm" + rule, "Longest legal (mm)", "")
                    .mentionedAs(path + "legalSize\\.maximumLengthMm"));
        }
        return Form.get(action, "Try the rules", fields);
    }

    @Override
    List<Block> answer(Typed typed) {
        ObjectNode request = Json.mapper().createObjectNode().put("population", forecast.population());
        ArrayNode rules = request.putArray("rules");
        given(typed).forEach(rule -> rules.add(rule(typed, rule)));
        if (typed.has(SCUTES)) {
            rules.addObject().put("name", "Scute’s rule");
        }
        Trial trial = analyse("rule-trial", request, Trial.class);
        return List.of(outcomes(trial), catchAgainstHarm(trial), adults(trial), stresses(trial));
    }

    private static Table outcomes(Trial trial) {
        return Table.of(
                        "What each rule would do, from " + trial.firstYear(),
                        List.of(
                                "Rule",
                                "Catch a year",
                                "Years harmed",
                                "Adults after " + trial.years() + " years",
                                "Chance of being at target",
                                "Swing in the quota"),
                        trial.rules(),
                        rule -> Table.row(
                                rule.name(),
                                Cell.fish(rule.meanCatch()),
                                harmed(rule.yearsHarmed()),
                                Cell.fish(rule.adultsAtEnd()),
                                Words.chance(rule.probabilityAtTarget()),
                                rule.catchSwing() == null ? null : Words.wholePercent(rule.catchSwing())))
                .explained(
                        "A year is harmed where the adults are under 40% of what they would be with no harvest, or under both 80% of that and the target. The swing is the usual change from one quota to the next. Small figures are 95% limits.");
    }

    private static Block catchAgainstHarm(Trial trial) {
        Chart chart = new Chart("Catch against harm", "Years harmed (%)", "Catch (fish a year)").ofFish();
        for (int i = 0; i < trial.rules().size(); i++) {
            Tried rule = trial.rules().get(i);
            Estimate fish = rule.meanCatch();
            chart.dots(
                    rule.name(),
                    Chart.STYLES.get(i),
                    List.of(new Chart.Point(100 * rule.yearsHarmed(), fish.estimate(), fish.lower(), fish.upper())));
        }
        // The axis then starts at no harm, and has a width where no rule does any.
        return chart.spanning(0, 10).draw("Higher and further left is better. Whiskers hold 95% of the runs.");
    }

    private static Block adults(Trial trial) {
        Chart chart = new Chart("Adults under each rule", "Year", "Adults (fish)")
                .ofFish()
                .line("No harvest", "ink", points(trial.unfished()));
        for (int i = 0; i < trial.rules().size(); i++) {
            chart.line(
                    trial.rules().get(i).name(),
                    Chart.STYLES.get(i),
                    points(trial.rules().get(i).adults()));
        }
        return chart.level("Target, " + Words.count(trial.target()), trial.target())
                .draw("Medians of the runs.");
    }

    private static Table stresses(Trial trial) {
        List<Stress> kinds = trial.rules().get(0).stresses();
        return Table.of(
                        "Years harmed when something goes wrong",
                        Stream.concat(Stream.of("Rule"), kinds.stream().map(RuleTrials::title))
                                .toList(),
                        trial.rules(),
                        rule -> Stream.concat(
                                        Stream.of(Cell.of(rule.name())),
                                        rule.stresses().stream().map(stress -> harmed(stress.yearsHarmed())))
                                .toList())
                .explained(kinds.stream()
                        .map(stress -> title(stress) + ": " + stress.description())
                        .collect(Collectors.joining(" ")));
    }

    private static String title(Stress stress) {
        return Words.label(stress.code()).replace("Die off", "Die-off");
    }

    private static Cell harmed(double share) {
        return Cell.of(Words.percent(share)).withBar(share, share, share);
    }

    private static List<Chart.Point> points(List<Adults> years) {
        return years.stream()
                .map(year -> Chart.Point.at(year.year(), year.estimate()))
                .toList();
    }

    private static List<Integer> given(Typed typed) {
        return IntStream.rangeClosed(1, MOST_RULES)
                .filter(rule -> PARTS.stream().anyMatch(name -> typed.has(name + rule)))
                .boxed()
                .toList();
    }

    private static ObjectNode rule(Typed typed, int number) {
        double rate = typed.share("rulePercent" + number, 0, 100);
        ObjectNode rule =
                Json.mapper().createObjectNode().put("rate", rate).put("of", typed.optional("ruleOf" + number));
        Stream.of("closedBelow", "fullAbove")
                .filter(name -> typed.has(name + number))
                .forEach(name -> rule.put(name, typed.number(name + number)));
        Map.of("shortestMm", "minimumLengthMm", "longestMm", "maximumLengthMm").forEach((field, name) -> {
            if (typed.has(field + number)) {
                rule.withObjectProperty("legalSize").put(name, typed.number(field + number));
            }
        });
        return rule.put(
                "name",
                "Rule %d: %s%s%s"
                        .formatted(
                                number,
                                Rounding.percentAtMost(rate),
                                rule.has("legalSize") ? " of legal fish" : "",
                                rule.has("closedBelow")
                                        ? ", closed below "
                                                + Words.count(
                                                        rule.path("closedBelow").asDouble())
                                        : ""));
    }
}
