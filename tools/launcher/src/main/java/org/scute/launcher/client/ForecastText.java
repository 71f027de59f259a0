package org.scute.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Forecasts in words and columns. */
public final class ForecastText {
    private static final Set<Integer> YEARS_SHOWN = Set.of(0, 5, 10, 20, 30, 50, 75, 100);

    private ForecastText() {}

    record Figure(
            double estimate,
            @Nullable Double lower,
            @Nullable Double upper,
            @Nullable String source) {
        String with(Function<Double, String> format) {
            return format.apply(estimate)
                    + (lower == null || upper == null
                            ? ""
                            : " (" + format.apply(lower) + " to " + format.apply(upper) + ")");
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
            Figure lambda,
            Figure adults,
            String adultsSource,
            double target,
            @Nullable Integer yearsToRecovery,
            List<String> warnings) {}

    record Forecast(
            String name,
            int version,
            String model,
            int startYear,
            Map<String, Figure> inputs,
            Figure lambda,
            double target,
            @Nullable Integer yearsToRecovery,
            List<Year> adults,
            List<Strategy> strategies,
            List<String> warnings,
            @Nullable String trendSource,
            @Nullable SafeHarvest safeHarvest) {}

    record SafeHarvest(
            double rate, double fishPerYear, @Nullable String reason) {}

    /** One row for each population; those with no headline have no forecast. */
    public static String overview(List<JsonNode> populations, List<JsonNode> headlines) {
        Map<String, Headline> byId = headlines.stream()
                .map(each -> Api.JSON.convertValue(each, Headline.class))
                .collect(Collectors.toMap(Headline::population, each -> each));
        TextTable table = new TextTable(
                "Population", "Id", "Adults", "From", "Target", "Growth a year (95%)", "Years to recovery", "Warnings");
        for (JsonNode population : populations) {
            String id = population.path("id").asText();
            Headline its = byId.get(id);
            if (its == null) {
                table.row(population.path("name").asText(), id, "no forecast", "", "", "", "", "");
            } else {
                table.row(
                        its.name(),
                        id,
                        fish(its.adults().estimate()),
                        its.adultsSource(),
                        fish(its.target()),
                        its.lambda().with(ForecastText::percent),
                        years(its.yearsToRecovery()),
                        its.warnings().size());
            }
        }
        return table
                + "\nYears to recovery: until the target is reached with 95% probability. Assumed adults are 10% of the target, not a count.";
    }

    public static String detail(JsonNode json) {
        Forecast forecast = Api.JSON.convertValue(json, Forecast.class);
        TextTable years = new TextTable("Year", "Adults (95% limits)", "Chance of being at the target");
        forecast.adults().stream()
                .filter(row -> YEARS_SHOWN.contains(row.year() - forecast.startYear()))
                .forEach(row -> years.row(
                        row.year(),
                        new Figure(row.estimate(), row.lower(), row.upper(), null).with(ForecastText::fish),
                        Math.round(100 * row.probabilityAtTarget()) + "%"));
        TextTable inputs = new TextTable("Input", "Value (95% limits)", "Source");
        forecast.inputs().forEach((name, figure) -> {
            if (figure != null) {
                inputs.row(
                        name,
                        figure.with(value -> Math.abs(value) >= 100
                                ? fish(value)
                                : new BigDecimal(String.format(Locale.ROOT, "%.3f", value))
                                        .stripTrailingZeros()
                                        .toPlainString()),
                        String.valueOf(figure.source()));
            }
        });
        TextTable strategies = new TextTable("Strategy", "Years to recovery");
        forecast.strategies()
                .forEach(each ->
                        strategies.row(each.strategy() + ". " + each.description(), years(each.yearsToRecovery())));
        String head =
                "%s: forecast version %s, %s model\nGrowth a year: %s. Target: %s adults. Years to recovery from %s: %s."
                        .formatted(
                                forecast.name(),
                                forecast.version(),
                                forecast.model(),
                                forecast.lambda().with(ForecastText::percent),
                                fish(forecast.target()),
                                forecast.startYear(),
                                years(forecast.yearsToRecovery()));
        return TextTable.plain(String.join(
                        "\n\n",
                        head + advice(forecast),
                        years.toString(),
                        inputs.toString(),
                        strategies.toString(),
                        forecast.warnings().stream()
                                .map(warning -> "Warning: " + warning)
                                .collect(Collectors.joining("\n")))
                .strip());
    }

    /** Empty for a version stored by a release that gave none. */
    private static String advice(Forecast forecast) {
        SafeHarvest harvest = forecast.safeHarvest();
        if (harvest == null) {
            return "";
        }
        return "\nSource of the trend: " + forecast.trendSource() + ". Safe harvest: "
                + (harvest.rate() == 0
                        ? "none. " + harvest.reason()
                        : String.format(
                                Locale.ROOT,
                                "%.1f%% of adults, or %s a year.",
                                Math.floor(1000 * harvest.rate() + 1e-9) / 10,
                                fish(Math.floor(harvest.fishPerYear()))));
    }

    private static String fish(double count) {
        return String.format(Locale.ROOT, count < 1e10 ? "%,.0f" : "%.1e", count);
    }

    private static String percent(double lambda) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * (lambda - 1));
    }

    private static String years(@Nullable Integer years) {
        return years == null ? "not within 100" : years.toString();
    }
}
