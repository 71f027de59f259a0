package org.scute.gateway.web.forecast;

import java.util.List;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Words;

/** A forecast's inputs and their sources, in plain words. */
final class InputWords {
    private static final List<Meaning> ALL = List.of(
            new Meaning("adults", "Adults", "Both sexes, at the start", 0),
            new Meaning("adultSurvival", "Adult survival", "The share that live through a year", 3),
            new Meaning("target", "Recovery target", "The adults that count as recovered", 0),
            new Meaning(
                    "baseLambda", "Base growth rate", "The yearly multiplier of the published models; 1 is steady", 3),
            new Meaning("asymptoticLengthMm", "Greatest mean length, L∞ (mm)", "The length that old fish approach", 0),
            new Meaning("k", "Growth coefficient, k (a year)", "How fast they approach it", 4),
            new Meaning("t0", "Age at zero length, t₀ (years)", "Where the growth curve starts", 2),
            new Meaning("weightIntercept", "Weight intercept", "Of log₁₀ kg on log₁₀ mm", 3),
            new Meaning("weightSlope", "Weight slope", "About 3 where fish keep their shape as they grow", 3),
            new Meaning("maturityAge", "Age at maturity (years)", "When females first spawn", 0),
            new Meaning("maximumAge", "Maximum age (years)", "The oldest in the model", 0),
            new Meaning("eggsPerKg", "Eggs per kg", "Of a spawning female", 0),
            new Meaning("femaleFraction", "Share of females", "Among adults", 2),
            new Meaning("spawningPeriodicity", "Years between spawnings", "For one female", 1),
            new Meaning(
                    "extinctionAdults", "Quasi-extinction (adults)", "Below this, the population counts as lost", 0));

    private InputWords() {}

    record Meaning(String key, String name, String words, int places) {
        Cell value(Forecast.Input input) {
            Cell cell = key.equals("adults")
                    ? Cell.fish(input.value())
                    : Cell.of(input.value(), number -> Words.fixed(number, places));
            return input.isAssumed() ? cell.noted("assumed").styled("assumed") : cell;
        }
    }

    static Meaning of(String key) {
        return ALL.stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseGet(() -> new Meaning(key, Words.label(key), "", 3));
    }

    static Table table(Forecast forecast) {
        return Table.of(
                        "What the forecast rests on",
                        List.of("Input", "Value", "Source", "Meaning"),
                        ALL.stream()
                                .filter(each ->
                                        forecast.hasTarget() || !each.key().equals("target"))
                                .filter(each ->
                                        !(forecast.failedACheck() && each.key().equals("baseLambda")))
                                .toList(),
                        each -> Table.row(
                                each.name(),
                                each.value(forecast.input(each.key())),
                                source(forecast.input(each.key()).source()),
                                each.words()))
                .explained("Small figures are 95% limits.");
    }

    static String source(String source) {
        return switch (source) {
            case "setting" -> "Set by an admin";
            case "survey" -> "Fitted to surveys";
            case "mark-recapture" -> "Mark-recapture";
            case "mixture" -> "Share of mixed waters";
            case "location" -> "Regional default";
            case "unit" -> "Its designatable unit";
            case "viability" -> "Viability analysis";
            default -> Words.label(source);
        };
    }
}
