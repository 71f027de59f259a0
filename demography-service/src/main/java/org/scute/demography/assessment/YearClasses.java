package org.scute.demography.assessment;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.demography.yearclass.YearClass;

/** The strength of each year class, and the diagnosis of density dependence on it. */
final class YearClasses {
    private YearClasses() {}

    /**
     * Counts by calendar year of capture minus age, of the fish aged at {@code firstAge} or older. A year class with no fish is a
     * zero only where some year's ageing could have found it; otherwise it is missing.
     */
    static List<YearClass> counts(List<Fish> fish, int firstAge) {
        Map<Integer, Double> counts = new HashMap<>();
        Set<Integer> surveys = new HashSet<>();
        int oldestAge = firstAge;
        for (Fish one : fish) {
            Sighting aged = one.aged().orElse(null);
            if (aged != null && aged.calendarYear() != null && aged.age() != null && aged.age() >= firstAge) {
                counts.merge(aged.calendarYear() - aged.age(), 1.0, Double::sum);
                surveys.add(aged.calendarYear());
                oldestAge = Math.max(oldestAge, aged.age());
            }
        }
        if (counts.isEmpty()) {
            return List.of();
        }
        int oldest = oldestAge;
        return IntStream.rangeClosed(Collections.min(counts.keySet()), Collections.max(counts.keySet()))
                .mapToObj(born -> new YearClass(
                        born,
                        surveys.stream().anyMatch(year -> year - born >= firstAge && year - born <= oldest)
                                ? counts.getOrDefault(born, 0.0)
                                : null))
                .toList();
    }

    /**
     * Year classes that reached {@code firstAge} after the first year of ageing were counted in fewer years than the others.
     * Their tapering counts look like positive autocorrelation and hide crowding, so they are left out where enough remain.
     */
    static List<YearClass> evenlySampled(List<YearClass> counts, List<Fish> fish, int firstAge, Findings findings) {
        int firstSurvey = fish.stream()
                .flatMap(one -> one.aged().map(Sighting::calendarYear).stream())
                .min(Comparator.naturalOrder())
                .orElse(0);
        List<YearClass> even = counts.stream()
                .filter(one -> one.year() + firstAge <= firstSurvey)
                .toList();
        if (known(even) >= DensityDependence.LEAST_YEAR_CLASSES) {
            return even;
        }
        if (known(counts) >= DensityDependence.LEAST_YEAR_CLASSES) {
            findings.caution(
                    "year-classes-unevenly-sampled",
                    "The youngest year classes were sampled in fewer years than the rest, which can hide density dependence.");
        }
        return counts;
    }

    private static long known(List<YearClass> counts) {
        return counts.stream().filter(one -> one.count() != null).count();
    }
}
