package org.scute.gateway.web.forecast;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scute.events.Fit;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Problem;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** The what-if form, and the request that it makes. Percentages are typed; the API takes shares. */
final class Scenario {
    private static final List<String> RATES = List.of(
            "young-of-year-survival",
            "early-juvenile-survival",
            "late-juvenile-survival",
            "early-adult-survival",
            "late-adult-survival",
            "early-adult-fertility",
            "late-adult-fertility");
    private static final Field RATE_CHANGE = Field.number("ratePercent", "Change (%)", "");
    private static final Pattern CHANGE_PATH = Pattern.compile("changes\\.rates\\[\\d+]\\.change");

    static final List<Field> FIELDS = List.of(
            Field.heading(
                    "Harvest",
                    "Give fish or a percentage. A fitted forecast takes them in place of the reported deaths; any other, on top of today’s deaths."),
            Field.number("harvestFish", "Fish harvested a year", "").mentionedAs("harvest(\\.fishPerYear)?"),
            Field.number("harvestPercent", "Or percent a year", "").mentionedAs("harvest\\.rate"),
            Field.number("minimumLengthMm", "Shortest legal (mm)", "").mentionedAs("legalSize"),
            Field.number("maximumLengthMm", "Longest legal (mm)", ""),
            Field.choice("harvestSex", "Sex harvested", "Both", "female", "male")
                    .mentionedAs("harvest\\.sex"),
            Field.number("femalesPerYear", "Or females a year", ""),
            Field.number("malesPerYear", "And males a year", ""),
            Field.heading("Stocking", ""),
            Field.number("stockedFish", "Fish stocked a year", "").mentionedAs("stocking\\.fishPerYear"),
            Field.number("meanLengthMm", "Mean length (mm)", ""),
            Field.number("firstYear", "First year", ""),
            Field.number("lastYear", "Last year", ""),
            Field.text("dropPlannedStocking", "Leave out the planned releases on file", "")
                    .as("checkbox"),
            Field.heading("Habitat", "Change a rate, or the room for juveniles."),
            Field.choice("vitalRate", "Rate", "None", RATES.toArray(String[]::new)),
            RATE_CHANGE.mentionedAs("rates(\\[\\d+].*)?"),
            Field.number("juvenileCapacity", "Juvenile capacity (fish)", ""),
            Field.heading("Catastrophes", "Such as a spill or a die-off."),
            Field.number("catastrophePercent", "Chance a year (%)", "").mentionedAs("annualProbability"),
            Field.number("killedPercent", "Fish killed (%)", "").mentionedAs("severity"),
            Field.heading(
                    "Timing",
                    "With a year to recover by, leave the fish stocked or the change blank, and Scute finds the least that would do."),
            Field.number("fromYear", "Changes begin in", ""),
            Field.number("byYear", "Recover by", ""));

    private Scenario() {}

    /** Those that can work for this forecast, and any that an address has filled in. */
    static List<Field> fields(Forecast forecast, Typed typed) {
        Set<String> idle =
                new HashSet<>(hasSexes(forecast) ? List.of() : List.of("harvestSex", "femalesPerYear", "malesPerYear"));
        if (!forecast.hasTarget()) {
            idle.add("byYear");
        }
        return FIELDS.stream()
                .filter(field -> typed.has(field.name()) || !idle.contains(field.name()))
                .toList();
    }

    private static boolean hasSexes(Forecast forecast) {
        Fit fit = forecast.fit();
        return forecast.model().equals("fitted")
                && fit != null
                && fit.yearsBetweenSpawnings().stream().anyMatch(each -> each.sex() != null);
    }

    static boolean isGiven(Typed typed) {
        return FIELDS.stream().anyMatch(field -> typed.has(field.name()));
    }

    static ObjectNode request(String population, Typed typed) {
        ObjectNode request = Json.mapper().createObjectNode().put("population", population);
        ObjectNode changes = request.putObject("changes");
        harvest(typed, changes);
        if (Stream.of("stockedFish", "meanLengthMm", "firstYear", "lastYear").anyMatch(typed::has)) {
            ObjectNode stocking = typed.has("byYear") && !typed.has("stockedFish")
                    ? request.withObjectProperty("solveFor").putObject("stocking")
                    : changes.putObject("stocking").put("fishPerYear", typed.whole("stockedFish"));
            stocking.put("meanLengthMm", typed.number("meanLengthMm"));
            Stream.of("firstYear", "lastYear")
                    .filter(typed::has)
                    .forEach(name -> stocking.put(name, typed.whole(name)));
        }
        if (typed.has("vitalRate") && typed.has("byYear") && !typed.has("ratePercent")) {
            request.withObjectProperty("solveFor").put("rate", typed.text("vitalRate"));
        } else if (typed.has("vitalRate") || typed.has("ratePercent")) {
            changes.putArray("rates")
                    .addObject()
                    .put("rate", typed.required("vitalRate"))
                    .put("change", typed.share("ratePercent", -100, 1000));
        }
        if (typed.has("byYear")) {
            Require.field(
                    request.has("solveFor"),
                    "byYear",
                    "is a goal, and needs something to find. Choose a rate with no change, or a stocked length with no number.");
            request.withObjectProperty("solveFor").put("byYear", typed.whole("byYear"));
        }
        if (typed.has("catastrophePercent") || typed.has("killedPercent")) {
            changes.putObject("catastrophe")
                    .put("annualProbability", typed.share("catastrophePercent", 0, 100))
                    .put("severity", typed.share("killedPercent", 0, 100));
        }
        if (typed.has("juvenileCapacity")) {
            changes.put("juvenileCapacity", typed.number("juvenileCapacity"));
        }
        if (typed.has("fromYear")) {
            changes.put("fromYear", typed.whole("fromYear"));
        }
        if (typed.has("dropPlannedStocking")) {
            changes.put("dropPlannedStocking", true);
        }
        return request;
    }

    /** The API advises on a rate's change as a share, but this form takes it in percent. */
    static Problem inPercent(Problem problem) {
        Double most = problem.most();
        if (most == null
                || !CHANGE_PATH.matcher(requireNonNullElse(problem.field(), "")).matches()) {
            return problem;
        }
        String percent = BigDecimal.valueOf(most).movePointRight(2).toPlainString();
        return Problem.of(Refusal.outOfRange(
                RATE_CHANGE.name(),
                "is too large for this rate. Give a change of " + percent + "% at most.",
                100 * most));
    }

    private static void harvest(Typed typed, ObjectNode changes) {
        if (Stream.of(
                        "harvestFish",
                        "harvestPercent",
                        "harvestSex",
                        "femalesPerYear",
                        "malesPerYear",
                        "minimumLengthMm",
                        "maximumLengthMm")
                .noneMatch(typed::has)) {
            return;
        }
        Require.field(
                !typed.has("harvestFish") || !typed.has("harvestPercent"),
                "harvestPercent",
                "is given beside a number of fish. Give only one of the two.");
        ObjectNode harvest = changes.putObject("harvest");
        Stream.of("femalesPerYear", "malesPerYear")
                .filter(typed::has)
                .forEach(name -> harvest.put(name, typed.number(name)));
        if (typed.has("harvestPercent")) {
            harvest.put("rate", typed.share("harvestPercent", 0, 100));
        } else if (harvest.isEmpty() || typed.has("harvestFish")) {
            harvest.put("fishPerYear", typed.number("harvestFish"));
        }
        if (typed.has("harvestSex")) {
            harvest.put("sex", typed.text("harvestSex"));
        }
        legalSize(typed, harvest);
    }

    static void legalSize(Typed typed, ObjectNode owner) {
        Stream.of("minimumLengthMm", "maximumLengthMm")
                .filter(typed::has)
                .forEach(name -> owner.withObjectProperty("legalSize").put(name, typed.number(name)));
    }
}
