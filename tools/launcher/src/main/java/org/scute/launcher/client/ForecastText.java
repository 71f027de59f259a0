package org.scute.launcher.client;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** Forecasts in words and columns. */
public final class ForecastText {
    private static final Set<Integer> YEARS_SHOWN = Set.of(0, 5, 10, 20, 30, 50, 75, 100);

    private ForecastText() {}

    record Input(
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper,
            String source) {
        Estimate value() {
            return new Estimate(estimate, null, lower, upper);
        }
    }

    record Year(
            int year,
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper,
            double probabilityAtTarget) {}

    record Strategy(
            int strategy, String description, @Nullable Integer yearsToRecovery) {}

    record Headline(
            String population,
            String name,
            Estimate lambda,
            Estimate adults,
            String adultsSource,
            double target,
            @Nullable Integer yearsToRecovery,
            List<String> warnings,
            @Nullable String trendSource,
            @Nullable Double probabilityOfDecline,
            DecisionText.@Nullable SafeHarvest safeHarvest) {}

    /** @param version null in a what-if, which alone has a baseline */
    record Forecast(
            String name,
            @Nullable Integer version,
            String model,
            int startYear,
            Map<String, Input> inputs,
            Estimate lambda,
            double target,
            @Nullable Integer yearsToRecovery,
            List<Year> adults,
            List<Strategy> strategies,
            List<String> warnings,
            @Nullable String trendSource,
            @Nullable Double probabilityOfDecline,
            DecisionText.@Nullable SafeHarvest safeHarvest,
            @Nullable Fit fit,
            @Nullable List<DecisionText.HarvestRow> harvestTable,
            DecisionText.@Nullable Listing listing,
            @Nullable Baseline baseline,
            DecisionText.@Nullable Required required) {}

    record Fit(List<FittedYear> adults, boolean surveyedWatersOnly, List<Series> series, Checks checks) {}

    record Series(String name, boolean agrees) {}

    record FittedYear(int year, double estimate, double lower, double upper) {}

    record Checks(boolean passed) {}

    record Baseline(Estimate lambda, @Nullable Integer yearsToRecovery) {}

    /** One row for each population; those with no headline have no forecast. */
    public static String overview(List<JsonNode> populations, List<JsonNode> headlines) {
        Map<String, Headline> byId = headlines.stream()
                .map(each -> Api.JSON.convertValue(each, Headline.class))
                .collect(Collectors.toMap(Headline::population, each -> each));
        TextTable table = new TextTable(
                "Population",
                "Id",
                "Adults",
                "From",
                "Target",
                "Growth a year (95%)",
                "Chance of decline",
                "Safe harvest",
                "Years to recovery",
                "Warnings");
        for (JsonNode population : populations) {
            String id = population.path("id").asText();
            Headline its = byId.get(id);
            if (its == null) {
                table.row(population.path("name").asText(), id, "no forecast", "", "", "", "", "", "", "");
            } else {
                boolean fitted = "fitted".equals(its.trendSource());
                table.row(
                        its.name(),
                        id,
                        Figures.roughFish(its.adults()),
                        its.adultsSource(),
                        Figures.count(its.target()),
                        fitted
                                ? Figures.growth(its.lambda())
                                : Figures.change(its.lambda().estimate()) + ", " + unfitted(its.trendSource()),
                        fitted && its.probabilityOfDecline() != null
                                ? Rounding.chance(its.probabilityOfDecline())
                                : "unknown",
                        its.safeHarvest() == null ? "" : its.safeHarvest().brief(),
                        years(its.yearsToRecovery()),
                        its.warnings().size());
            }
        }
        return table
                + "\nA decline is fewer adults in 20 years. Years to recovery: until the target is reached with 95% probability."
                + "\nAssumed adults are 10% of the target, not a count.";
    }

    public static String detail(JsonNode json) {
        Forecast forecast = Api.JSON.convertValue(json, Forecast.class);
        TextTable strategies = new TextTable("Strategy", "Years to recovery");
        forecast.strategies()
                .forEach(each ->
                        strategies.row(each.strategy() + ". " + each.description(), years(each.yearsToRecovery())));
        return TextTable.plain(Stream.of(
                        answers(forecast),
                        adults(forecast),
                        DecisionText.harvests(forecast.harvestTable()),
                        DecisionText.listing(forecast.listing()),
                        inputs(forecast),
                        strategies.toString(),
                        forecast.warnings().stream()
                                .map(warning -> "Warning: " + warning)
                                .collect(Collectors.joining("\n")))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n")));
    }

    private static String answers(Forecast forecast) {
        Fit fit = "fitted".equals(forecast.trendSource()) ? forecast.fit() : null;
        Input adults = requireNonNull(forecast.inputs().get("adults"));
        List<String> lines = new ArrayList<>();
        lines.add("%s: %s, %s model"
                .formatted(
                        forecast.name(),
                        forecast.version() == null ? "what if" : "forecast version " + forecast.version(),
                        forecast.model()));
        if (forecast.required() != null) {
            lines.add(forecast.required().sentence());
        }
        lines.add("Adults%s in %s: %s%s. Target: %s."
                .formatted(
                        fit != null
                                        && fit.surveyedWatersOnly()
                                        && !adults.source().equals("setting")
                                ? " that use the surveyed waters"
                                : "",
                        forecast.startYear(),
                        Figures.fish(adults.value()),
                        adults.source().equals("assumed") ? ", assumed and not a count" : "",
                        Figures.count(forecast.target())));
        lines.add("Growth a year: %s, %s. Years to recovery: %s."
                .formatted(
                        Figures.growth(forecast.lambda()),
                        fit == null ? unfitted(forecast.trendSource()) : "fitted",
                        years(forecast.yearsToRecovery())));
        if (forecast.baseline() != null) {
            lines.add("With no change: %s. Years to recovery: %s."
                    .formatted(
                            Figures.growth(forecast.baseline().lambda()),
                            years(forecast.baseline().yearsToRecovery())));
        }
        if (fit != null && forecast.probabilityOfDecline() != null) {
            lines.add("Chance of fewer adults in 20 years: " + Rounding.chance(forecast.probabilityOfDecline()) + ".");
        }
        if (forecast.safeHarvest() != null) {
            lines.add(forecast.safeHarvest().sentence());
        }
        if (fit != null) {
            lines.add("The fit " + (fit.checks().passed() ? "passed" : "failed") + " its checks.");
            fit.series()
                    .forEach(each -> lines.add(
                            "It " + (each.agrees() ? "agrees" : "disagrees") + " with: " + each.name() + "."));
        }
        return String.join("\n", lines);
    }

    private static String adults(Forecast forecast) {
        TextTable years = new TextTable("Year", "Adults (95% limits)", "Chance of being at the target");
        if (forecast.fit() != null) {
            List<FittedYear> past = forecast.fit().adults();
            past.stream()
                    .filter(row -> row.year() < forecast.startYear())
                    .filter(row -> row.equals(past.get(0)) || (forecast.startYear() - row.year()) % 5 == 0)
                    .forEach(row -> years.row(
                            row.year(),
                            Figures.fish(new Estimate(row.estimate(), null, row.lower(), row.upper())),
                            "(fitted past)"));
        }
        forecast.adults().stream()
                .filter(row -> YEARS_SHOWN.contains(row.year() - forecast.startYear()))
                .forEach(row -> years.row(
                        row.year(),
                        Figures.fish(new Estimate(row.estimate(), null, row.lower(), row.upper())),
                        Rounding.chance(row.probabilityAtTarget())));
        return years.toString();
    }

    private static String inputs(Forecast forecast) {
        TextTable inputs = new TextTable("Input", "Value (95% limits)", "Source");
        forecast.inputs().forEach((name, input) -> {
            if (input != null) {
                inputs.row(
                        name,
                        name.equals("adults") ? Figures.fish(input.value()) : Figures.number(input.value()),
                        input.source());
            }
        });
        return inputs.toString();
    }

    /** A version from a release that named no source fitted no trend. */
    private static String unfitted(@Nullable String source) {
        return source == null ? "not measured" : source.equals("setting") ? "set" : source;
    }

    private static String years(@Nullable Integer years) {
        return years == null ? "not within 100" : years.toString();
    }
}
