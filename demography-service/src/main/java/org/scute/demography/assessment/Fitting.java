package org.scute.demography.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Fish;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverFit;
import org.scute.demography.fitted.RiverRecords;
import org.scute.events.FittedRiver;
import org.scute.events.PopulationSettings;
import org.scute.events.VitalRates;
import org.scute.events.Yearlings;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.Finding;

/**
 * An assessment's attempt at the fitted model.
 *
 * @param river null where there is nothing to fit, or the fit is pending
 */
record Fitting(@Nullable FittedRiver river, List<Finding> findings, boolean settled) {
    static Fitting of(
            FieldData data,
            List<Fish> fish,
            VitalRates.SizeSurvival sizeSurvival,
            List<YearlyDeaths> allocatedDeaths,
            SlowAnalyses slow) {
        PopulationSettings settings = data.population().settings();
        List<VitalRates.Cohort> released = ForecastInputs.cohorts(data).stream()
                .filter(cohort -> !cohort.planned())
                .toList();
        Outcome<Evidence> read = Outcome.of(() -> Evidence.of(new RiverRecords(
                fish,
                settings.adultFromMm(),
                settings.surveyedShare(),
                Yearlings.of(released, sizeSurvival),
                allocatedDeaths)));
        Outcome<RiverFit> outcome = read.result() == null
                ? new Outcome<>(null, read.reason())
                : slow.fit(data.population().id(), read.result());
        RiverFit fit = outcome.result();
        if (fit != null) {
            return new Fitting(fit.river(), fit.findings(), true);
        }
        String reason = outcome.reason();
        boolean recaptured = fish.stream().anyMatch(one -> one.years().size() > 1);
        return new Fitting(
                null,
                recaptured && reason != null ? List.of(Finding.serious("not-fitted", reason)) : List.of(),
                reason != null);
    }
}
