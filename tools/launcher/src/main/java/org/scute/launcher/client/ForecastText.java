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
import org.scute.events.Fit;
import org.scute.events.ForecastIssued;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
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
            @Nullable TrendSource trendSource,
            @Nullable Double probabilityOfDecline,
            @Nullable SafeHarvest safeHarvest,
            @Nullable Quota quota,
            QuotaText.@Nullable Harvest harvest,
            @Nullable Fit fit,
            @Nullable List<DecisionText.HarvestRow> harvestTable,
            DecisionText.@Nullable Listing listing,
            @Nullable Baseline baseline,
            DecisionText.@Nullable Required required,
            @Nullable TrendDirection direction,
            @Nullable List<String> mendFirst,
            @Nullable List<Finding> findings) {
        /** Nothing is then shown of the years ahead. A trend that is assumed or set is still run, as an illustration. */
        boolean failedACheck() {
            return trendSource == TrendSource.FITTED && !isKnown(direction);
        }

        boolean hasTarget() {
            return !isAnotherSpecies(findings)
                    || requireNonNull(inputs.get("target")).source().equals("setting");
        }

        String recovery(@Nullable Integer years) {
            return hasTarget() ? years(years) : "no target";
        }
    }

    record Baseline(Estimate lambda, @Nullable Integer yearsToRecovery) {}

    /** One row for each population; those with no headline have no forecast. */
    public static String overview(List<JsonNode> populations, List<JsonNode> headlines) {
        Map<String, ForecastIssued> byId = headlines.stream()
                .map(each -> Api.JSON.convertValue(each, ForecastIssued.class))
                .collect(Collectors.toMap(ForecastIssued::population, each -> each));
        TextTable table = new TextTable(
                "Population",
                "Id",
                "Adults",
                "From",
                "Target",
                "Direction",
                "Growth a year (95%)",
                "Chance of decline",
                "Quota",
                "Years to recovery",
                "Warnings");
        StringBuilder remarks = new StringBuilder();
        for (JsonNode population : populations) {
            String id = population.path("id").asText();
            ForecastIssued its = byId.get(id);
            if (its == null) {
                table.row(population.path("name").asText(), id, "no forecast", "", "", "", "", "", "", "", "");
            } else {
                boolean known = isKnown(its.direction());
                boolean hasTarget = population.hasNonNull("target") || !isAnotherSpecies(its.findings());
                table.row(
                        its.name(),
                        id,
                        Figures.roughFish(its.adults()),
                        its.adultsSource(),
                        hasTarget ? Figures.count(its.target()) : "none set",
                        direction(its.direction(), its.trendSource()),
                        known ? Figures.growth(its.lambda()) : "unknown",
                        known && its.probabilityOfDecline() != null
                                ? Rounding.chance(its.probabilityOfDecline())
                                : "unknown",
                        its.quota() == null ? "" : QuotaText.brief(its.quota()),
                        known && hasTarget ? years(its.yearsToRecovery()) : "unknown",
                        its.warnings().size());
                if (its.trendSource() == TrendSource.FITTED) {
                    Stream.concat(mendFirst(its.mendFirst()), poorTrackRecord(its.findings()))
                            .forEach(line -> remarks.append(TextTable.plain(id + ": " + line))
                                    .append('\n'));
                }
            }
        }
        return (remarks.isEmpty() ? "" : remarks + "\n") + table
                + "\nA decline is fewer adults in 20 years. Years to recovery: until the target is reached with 95% probability."
                + "\nAssumed adults are 10% of the target, not a count.";
    }

    /** The forecast's finding of a poor track record; empty where it has none. */
    public static String trackRecordFinding(JsonNode forecast) {
        return poorTrackRecord(Api.JSON.convertValue(forecast, Forecast.class).findings())
                .collect(Collectors.joining());
    }

    public static String detail(JsonNode json) {
        Forecast forecast = Api.JSON.convertValue(json, Forecast.class);
        return detail(forecast, forecast.version() == null ? "what if" : "forecast version " + forecast.version());
    }

    public static String ofRun(String name, JsonNode json) {
        return detail(Api.JSON.convertValue(json, Forecast.class), "the run " + name);
    }

    private static String detail(Forecast forecast, String which) {
        TextTable strategies = new TextTable("Strategy", "Years to recovery" + ifRight(forecast));
        forecast.strategies()
                .forEach(each -> strategies.row(
                        each.strategy() + ". " + each.description(), forecast.recovery(each.yearsToRecovery())));
        return TextTable.plain(Stream.of(
                        answers(forecast, which),
                        adults(forecast),
                        DecisionText.harvests(forecast.harvestTable()),
                        forecast.failedACheck() ? "" : DecisionText.listing(forecast.listing()),
                        inputs(forecast),
                        forecast.failedACheck() ? "" : strategies.toString(),
                        forecast.warnings().stream()
                                .map(warning -> "Warning: " + warning)
                                .collect(Collectors.joining("\n")))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n")));
    }

    private static String answers(Forecast forecast, String which) {
        Fit fit = forecast.trendSource() == TrendSource.FITTED ? forecast.fit() : null;
        Input adults = requireNonNull(forecast.inputs().get("adults"));
        List<String> lines = new ArrayList<>();
        lines.add("%s: %s, %s model".formatted(forecast.name(), which, forecast.model()));
        mendFirst(forecast.mendFirst()).forEach(lines::add);
        if (forecast.required() != null && !forecast.failedACheck()) {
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
                        adults.source().equals("assumed")
                                ? ", assumed and not a count"
                                : forecast.failedACheck() ? ", which may be far off" : "",
                        forecast.hasTarget()
                                ? Figures.count(forecast.target())
                                : "none. This species needs the setting target"));
        boolean known = isKnown(forecast.direction());
        lines.add("Direction: " + direction(forecast.direction(), forecast.trendSource()) + ".");
        // A what-if on a trend that is not measured still compares two illustrations.
        boolean compares = forecast.baseline() != null && !forecast.failedACheck();
        if (known || compares) {
            lines.add("Growth a year: %s, %s. Years to recovery: %s."
                    .formatted(
                            Figures.growth(forecast.lambda()),
                            known ? "fitted" : "as an illustration",
                            forecast.recovery(forecast.yearsToRecovery())));
        }
        if (compares && forecast.baseline() != null) {
            lines.add("With no change: %s. Years to recovery: %s."
                    .formatted(
                            Figures.growth(forecast.baseline().lambda()),
                            forecast.recovery(forecast.baseline().yearsToRecovery())));
        }
        if (known && forecast.probabilityOfDecline() != null) {
            lines.add("Chance of fewer adults in 20 years: " + Rounding.chance(forecast.probabilityOfDecline()) + ".");
        }
        lines.addAll(advice(forecast));
        if (fit != null) {
            lines.add("The fit " + (fit.checks().passed() ? "passed" : "failed") + " its checks.");
            fit.series()
                    .forEach(each -> lines.add(
                            "It " + (each.agrees() ? "agrees" : "disagrees") + " with: " + each.name() + "."));
        }
        poorTrackRecord(forecast.findings()).forEach(lines::add);
        return String.join("\n", lines);
    }

    private static List<String> advice(Forecast forecast) {
        return Stream.of(
                        Stream.ofNullable(forecast.quota()).map(QuotaText::lines),
                        Stream.ofNullable(forecast.harvest())
                                .map(harvest -> harvest.sentence(
                                        forecast.quota() == null || QuotaText.hasRunOut(forecast.quota()))),
                        Stream.ofNullable(forecast.safeHarvest()).map(DecisionText::sentence))
                .flatMap(lines -> lines)
                .toList();
    }

    private static String adults(Forecast forecast) {
        if (forecast.failedACheck()) {
            return "";
        }
        TextTable years =
                new TextTable("Year", "Adults (95% limits)" + ifRight(forecast), "Chance of being at the target");
        if (forecast.fit() != null) {
            List<Fit.Year> past = forecast.fit().adults();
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
                        forecast.hasTarget() ? Rounding.chance(row.probabilityAtTarget()) : "no target"));
        return years.toString();
    }

    private static String inputs(Forecast forecast) {
        TextTable inputs = new TextTable("Input", "Value (95% limits)", "Source");
        forecast.inputs().forEach((name, input) -> {
            if (input != null
                    && (forecast.hasTarget() || !name.equals("target"))
                    && !(forecast.failedACheck() && name.equals("baseLambda"))) {
                inputs.row(
                        name,
                        name.equals("adults") ? Figures.fish(input.value()) : Figures.number(input.value()),
                        input.source());
            }
        });
        return inputs.toString();
    }

    /** Such a one is never measured against a target from the lake sturgeon's equations. */
    private static boolean isAnotherSpecies(@Nullable List<Finding> findings) {
        return findings != null
                && findings.stream().anyMatch(each -> each.code().equals("other-species"));
    }

    private static boolean isKnown(@Nullable TrendDirection direction) {
        return direction != null && direction != TrendDirection.UNKNOWN;
    }

    /** A version from a release that named no source fitted no trend. */
    private static String whyUnknown(@Nullable TrendSource source) {
        return source == TrendSource.FITTED ? "failed a check" : source == TrendSource.SETTING ? "set" : "assumed";
    }

    private static String direction(@Nullable TrendDirection direction, @Nullable TrendSource source) {
        return isKnown(direction) ? Api.JSON.convertValue(direction, String.class) : "unknown, " + whyUnknown(source);
    }

    private static String ifRight(Forecast forecast) {
        return isKnown(forecast.direction()) ? "" : ", as an illustration";
    }

    private static Stream<String> mendFirst(@Nullable List<String> remedies) {
        return Stream.ofNullable(remedies).flatMap(List::stream).map(remedy -> "Mend first: " + remedy);
    }

    private static Stream<String> poorTrackRecord(@Nullable List<Finding> findings) {
        return Stream.ofNullable(findings)
                .flatMap(List::stream)
                .filter(each -> each.code().equals("poor-track-record"))
                .map(each -> "Poor track record: " + each.message());
    }

    private static String years(@Nullable Integer years) {
        return years == null ? "not within 100" : years.toString();
    }
}
