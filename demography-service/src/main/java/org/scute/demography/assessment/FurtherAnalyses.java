package org.scute.demography.assessment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.demography.abundance.CountTrend;
import org.scute.demography.fish.Fish;
import org.scute.demography.growth.TagGrowth;
import org.scute.demography.survival.Popan;
import org.scute.demography.survival.RobustDesign;
import org.scute.demography.survival.TagLoss;
import org.scute.events.Counts;

/**
 * The standard analyses that a population's records allow, as second opinions beside its fit. One that is null has its
 * reason in {@code notEstimated}.
 *
 * @param years the occasions of {@code popan}: the seasons in which tagged adults were caught
 * @param robustYears the primary occasions of {@code robustDesign}: those of them with two or more days of catches
 * @param tagLoss its first type is a fish's PIT tag, where it has one
 */
public record FurtherAnalyses(
        String population,
        List<String> submissions,
        List<Integer> years,
        Popan.@Nullable PopanResult popan,
        List<Integer> robustYears,
        RobustDesign.@Nullable RobustResult robustDesign,
        TagLoss.@Nullable TagLossResult tagLoss,
        TagGrowth.@Nullable TagGrowthResult tagGrowth,
        List<SeriesTrend> countTrends,
        List<NotEstimated> notEstimated) {

    public record SeriesTrend(
            String series, Counts.Of of, int firstYear, int lastYear, CountTrend.CountTrendResult trend) {}

    public static FurtherAnalyses of(FieldData data) {
        var findings = new Findings();
        List<Fish> fish = data.census().fish().stream()
                .filter(one -> one.tagged() && !one.allocated())
                .toList();
        var adults = new AdultHistories(fish, data.population().settings().adultFromMm());
        return new FurtherAnalyses(
                data.population().id(),
                data.vitalSubmissions(),
                adults.years(),
                findings.attempt("popan", () -> Popan.estimate(adults.popan())).orElse(null),
                adults.robustYears(),
                findings.attempt("robustDesign", () -> RobustDesign.estimate(adults.robust()))
                        .orElse(null),
                findings.attempt("tagLoss", () -> TagLoss.estimate(TagReturns.losses(fish)))
                        .orElse(null),
                findings.attempt("tagGrowth", () -> TagGrowth.estimate(TagReturns.increments(fish)))
                        .orElse(null),
                trends(data.monitoring().counts(), findings),
                findings.notEstimated());
    }

    private static List<SeriesTrend> trends(List<Counts.Count> counts, Findings findings) {
        Map<String, List<Counts.Count>> bySeries = counts.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        row -> name(row) + (" of " + row.of() + ", " + row.scale()).toLowerCase(Locale.ROOT),
                        TreeMap::new,
                        Collectors.toList()));
        if (bySeries.isEmpty()) {
            findings.skip("countTrends", "A trend of counts needs five years of them. Send a file of kind counts.");
        }
        List<SeriesTrend> trends = new ArrayList<>();
        bySeries.forEach((key, rows) -> {
            var years = rows.stream().mapToInt(Counts.Count::year).summaryStatistics();
            findings.attempt(
                            "countTrends." + key,
                            () -> CountTrend.estimate(new CountTrend.CountTrendRequest(
                                    rows.stream()
                                            .map(row -> new CountTrend.YearCount(row.year(), row.count(), row.se()))
                                            .toList(),
                                    null)))
                    .ifPresent(trend -> trends.add(new SeriesTrend(
                            name(rows.get(0)), rows.get(0).of(), years.getMin(), years.getMax(), trend)));
        });
        return trends;
    }

    private static String name(Counts.Count row) {
        return requireNonNullElse(row.series(), "counts");
    }
}
