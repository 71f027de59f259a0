package org.scute.projection.runs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.scute.events.RunFits.Variant;
import org.scute.events.VitalRates;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.Forecaster;
import org.scute.projection.forecast.Source;
import org.scute.projection.simulation.Warnings;

/**
 * How far a population's answer moves with each of the usual changes to its assumptions.
 *
 * @param complete false, with no rows, until it is first computed
 * @param sentence what the answer rests on
 * @param base the population's own figures
 * @param rows the largest change in the adults first
 * @param notRun the changes that leave no number of adults to compare
 */
public record Sensitivity(
        List<String> submissions,
        boolean complete,
        String sentence,
        @Nullable Row base,
        List<Row> rows,
        List<NotRun> notRun) {
    public static final Sensitivity UNDER_WAY =
            new Sensitivity(List.of(), false, "The runs are under way.", null, List.of(), List.of());

    /** A smaller change than this share is not remarked on. */
    private static final double SLIGHT = 0.1;

    /**
     * @param adults now
     * @param quota in fish a year; null where the adults are not counted, so that it is a share only
     */
    public record Row(
            String name,
            double adults,
            double lambda,
            @Nullable Double quota,
            boolean checksPassed) {
        static Row of(String name, Forecast forecast) {
            return new Row(
                    name,
                    forecast.inputs().adults().estimate(),
                    forecast.lambda().estimate(),
                    forecast.quota() == null ? null : forecast.quota().fishPerYear(),
                    requireNonNull(forecast.fit()).checks().passed());
        }
    }

    public record NotRun(String name, String reason) {}

    /**
     * @param variants the population's own first
     * @throws Refusal where its own forecast is not the fit's
     */
    public static Sensitivity of(List<Variant> variants) {
        VitalRates own = RunSummary.ratesOf(variants.get(0));
        if (!own.population().settings().allowsFit()) {
            throw Refusal.unusable(
                    "The forecast does not use the fit, so these changes would do nothing. Remove lambda and model from the settings.");
        }
        Forecast assessed = Forecaster.withoutSlowParts(own);
        List<Row> rows = new ArrayList<>();
        List<NotRun> notRun = new ArrayList<>();
        for (Variant variant : variants.subList(1, variants.size())) {
            try {
                Forecast forecast = Forecaster.withoutSlowParts(RunSummary.ratesOf(variant));
                if (counts(assessed) && !counts(forecast)) {
                    throw Refusal.unusable("The other records give a trend, but no number of fish.");
                }
                rows.add(Row.of(variant.name(), forecast));
            } catch (Refusal refusal) {
                notRun.add(new NotRun(variant.name(), refusal.reason()));
            }
        }
        return of(own.submissions(), Row.of(variants.get(0).name(), assessed), rows, notRun);
    }

    static Sensitivity of(List<String> submissions, Row base, List<Row> rows, List<NotRun> notRun) {
        List<Row> sorted = rows.stream()
                .sorted(Comparator.comparingDouble((Row row) -> change(base, row, Row::adults))
                        .thenComparingDouble(row -> change(base, row, Row::lambda))
                        .reversed())
                .toList();
        return new Sensitivity(submissions, true, sentence(base, sorted, notRun), base, sorted, List.copyOf(notRun));
    }

    private static boolean counts(Forecast forecast) {
        return !requireNonNull(forecast.fit()).relative()
                || forecast.inputs().adults().source() == Source.SETTING;
    }

    /** As a logarithm, so that halving counts as much as doubling. */
    private static double change(Row base, Row row, ToDoubleFunction<Row> figure) {
        return Math.abs(Math.log(figure.applyAsDouble(row) / figure.applyAsDouble(base)));
    }

    private static String sentence(Row base, List<Row> rows, List<NotRun> notRun) {
        List<String> parts = new ArrayList<>();
        notRun.stream().findFirst().ifPresent(none -> parts.add(none.name + " there is no number of adults"));
        rows.stream()
                .findFirst()
                .map(row -> change(base, row, Row::adults) < Math.log1p(SLIGHT)
                        ? "no " + (notRun.isEmpty() ? "" : "other ") + "change moves the adults by as much as a tenth"
                        : Warnings.sentence(
                                "the adults move most %s, from %,.0f to %,.0f",
                                inASentence(row), base.adults, row.adults))
                .ifPresent(parts::add);
        Double quota = base.quota;
        if (quota != null) {
            rows.stream()
                    .filter(row -> row.quota != null)
                    .max(Comparator.comparingDouble(row -> Math.abs(requireNonNull(row.quota) - quota)))
                    .filter(row -> Math.abs(requireNonNull(row.quota) - quota) >= Math.max(1, SLIGHT * quota))
                    .ifPresent(row -> parts.add(Warnings.sentence(
                            "the quota moves most %s, from %,.0f to %,.0f a year",
                            inASentence(row), quota, requireNonNull(row.quota))));
        }
        String all = parts.isEmpty() ? "no change could be tried" : String.join("; ", parts);
        return all.substring(0, 1).toUpperCase(Locale.ROOT) + all.substring(1) + ".";
    }

    private static String inASentence(Row row) {
        return row.name.substring(0, 1).toLowerCase(Locale.ROOT) + row.name.substring(1);
    }
}
