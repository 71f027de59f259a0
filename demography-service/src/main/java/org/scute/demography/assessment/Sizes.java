package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.growth.LengthWeight;
import org.scute.demography.sizes.LengthComparison;
import org.scute.demography.statistics.Distributions;
import org.scute.numerics.Estimate;
import org.scute.numerics.Require;

/**
 * The lengths, ages and condition of the fish caught.
 *
 * @param lengths of every fish, at its first measurement
 * @param years each fish once a year
 */
public record Sizes(
        int binMm,
        List<LengthBin> lengths,
        List<SizesInYear> years,
        LengthComparison.@Nullable LengthComparisonResult betweenYears,
        LengthComparison.@Nullable LengthComparisonResult betweenSites) {
    static final int BIN_MM = 50;

    private static final int GROUPS_COMPARED = 20;

    public record LengthBin(int fromMm, int fish) {}

    public record AgeBin(int age, int fish) {}

    /** @param condition the geometric mean of weight over the weight that the population's regression gives */
    public record SizesInYear(
            int year,
            int fish,
            List<LengthBin> lengths,
            List<AgeBin> ages,
            @Nullable Estimate condition) {}

    static Sizes of(List<Fish> fish, Optional<LengthWeight.LengthWeightResult> weights, Findings findings) {
        Map<Integer, List<Fish>> byYear = new TreeMap<>();
        fish.forEach(one -> one.years()
                .forEach(year ->
                        byYear.computeIfAbsent(year, any -> new ArrayList<>()).add(one)));
        List<SizesInYear> years = new ArrayList<>();
        List<LengthComparison.LengthGroup> yearGroups = new ArrayList<>();
        byYear.forEach((year, caught) -> {
            List<Double> lengths = lengths(caught.stream().flatMap(one -> one.measuredIn(year).stream()));
            List<AgeBin> ages = tally(caught.stream().flatMap(one -> one.ageIn(year).stream()), AgeBin::new);
            years.add(new SizesInYear(
                    year,
                    caught.size(),
                    binned(lengths),
                    ages,
                    weights.map(fit -> condition(caught, year, fit)).orElse(null)));
            yearGroups.add(new LengthComparison.LengthGroup(String.valueOf(year), lengths));
        });
        return new Sizes(
                BIN_MM,
                binned(lengths(fish.stream()
                        .flatMap(one -> one.first(capture -> capture.lengthMm() != null).stream()))),
                years,
                findings.attempt("sizes.betweenYears", () -> compare(yearGroups, "years", findings))
                        .orElse(null),
                findings.attempt("sizes.betweenSites", () -> compare(siteGroups(fish), "sites", findings))
                        .orElse(null));
    }

    private static List<Double> lengths(Stream<Sighting> measured) {
        return measured.map(one -> requireNonNull(one.lengthMm())).toList();
    }

    private static List<LengthBin> binned(List<Double> lengths) {
        return tally(lengths.stream().map(mm -> BIN_MM * (int) (mm / BIN_MM)), LengthBin::new);
    }

    private static <T> List<T> tally(Stream<Integer> values, BiFunction<Integer, Integer, T> row) {
        Map<Integer, Integer> counts =
                values.collect(Collectors.toMap(value -> value, value -> 1, Integer::sum, TreeMap::new));
        return counts.entrySet().stream()
                .map(count -> row.apply(count.getKey(), count.getValue()))
                .toList();
    }

    private static @Nullable Estimate condition(List<Fish> caught, int year, LengthWeight.LengthWeightResult fit) {
        double[] logs = caught.stream()
                .flatMap(one -> one.first(capture -> capture.in(year) && Bodies.weighed(capture)).stream())
                .mapToDouble(one -> Math.log(
                        requireNonNull(one.capture().weightKg()) / fit.weightKg(requireNonNull(one.lengthMm()))))
                .toArray();
        if (logs.length < 2) {
            return null;
        }
        double mean = Math.exp(StatUtils.mean(logs));
        double logSe = Math.sqrt(StatUtils.variance(logs) / logs.length);
        double reach = Math.exp(Distributions.t95(logs.length - 1) * logSe);
        return new Estimate(mean, mean * logSe, mean / reach, mean * reach);
    }

    /** Each fish once a site. */
    private static List<LengthComparison.LengthGroup> siteGroups(List<Fish> fish) {
        Map<String, List<Double>> bySite = new TreeMap<>();
        for (Fish one : fish) {
            Set<String> seenAt = new HashSet<>();
            for (Sighting sighting : one.sightings()) {
                String site = sighting.capture().site();
                if (site != null && sighting.lengthMm() != null && seenAt.add(site)) {
                    bySite.computeIfAbsent(site, any -> new ArrayList<>()).add(sighting.lengthMm());
                }
            }
        }
        return bySite.entrySet().stream()
                .map(site -> new LengthComparison.LengthGroup(site.getKey(), site.getValue()))
                .toList();
    }

    private static LengthComparison.LengthComparisonResult compare(
            List<LengthComparison.LengthGroup> all, String kind, Findings findings) {
        List<LengthComparison.LengthGroup> enough = all.stream()
                .filter(group -> group.lengthsMm().size() >= LengthComparison.FEW_FISH)
                .toList();
        Require.that(
                enough.size() >= 2,
                "Comparing lengths needs two %s, each with %s measured fish."
                        .formatted(kind, LengthComparison.FEW_FISH));
        if (enough.size() > GROUPS_COMPARED) {
            findings.note(
                    "lengths-compared-in-part",
                    "Lengths are compared only between the %s %s with the most fish.".formatted(GROUPS_COMPARED, kind));
        }
        List<LengthComparison.LengthGroup> largest = enough.stream()
                .sorted(Comparator.comparingInt(group -> -group.lengthsMm().size()))
                .limit(GROUPS_COMPARED)
                .sorted(Comparator.comparing(LengthComparison.LengthGroup::name))
                .toList();
        return LengthComparison.compare(new LengthComparison.LengthComparisonRequest(largest, null));
    }
}
