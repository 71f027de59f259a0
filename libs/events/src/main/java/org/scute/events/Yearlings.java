package org.scute.events;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.scute.events.VitalRates.Cohort;

/** The fish of a stocked year class that are expected to reach age 1. */
public record Yearlings(int yearClass, double fish) {
    /** By year class. A release with no length takes the mean of the others, and where none has one all are left out. */
    public static List<Yearlings> of(List<Cohort> cohorts, VitalRates.SizeSurvival survival) {
        Double usualLengthMm = usualLengthMm(cohorts);
        Map<Integer, Double> byYearClass = new TreeMap<>();
        for (Cohort cohort : cohorts) {
            Double lengthMm = cohort.meanLengthMm() != null ? cohort.meanLengthMm() : usualLengthMm;
            if (lengthMm != null) {
                byYearClass.merge(cohort.yearClass(), cohort.stocked() * survival.at(lengthMm), Double::sum);
            }
        }
        return byYearClass.entrySet().stream()
                .map(each -> new Yearlings(each.getKey(), each.getValue()))
                .toList();
    }

    /** The mean length of the stocked fish whose length is known. */
    public static @Nullable Double usualLengthMm(List<Cohort> cohorts) {
        double fish = 0;
        double lengths = 0;
        for (Cohort cohort : cohorts) {
            if (cohort.meanLengthMm() != null) {
                fish += cohort.stocked();
                lengths += cohort.stocked() * cohort.meanLengthMm();
            }
        }
        return fish > 0 ? lengths / fish : null;
    }
}
