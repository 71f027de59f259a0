package org.scute.demography.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.demography.acoustic.Tracks;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.SeasonStart;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverFit;
import org.scute.demography.fitted.RiverRecords;
import org.scute.events.FittedRiver;
import org.scute.events.Harvests;
import org.scute.events.Population;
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
    static Fitting of(Population population, RiverRecords records, Outcome<Evidence> read, SlowAnalyses slow) {
        Outcome<RiverFit> outcome =
                read.result() == null ? new Outcome<>(null, read.reason()) : slow.fit(population.id(), read.result());
        RiverFit fit = outcome.result();
        if (fit != null) {
            return new Fitting(fit.river(), fit.findings(), true);
        }
        String reason = outcome.reason();
        boolean hoped = !records.counts().isEmpty()
                || !records.reports().returns().isEmpty()
                || records.fish().stream().anyMatch(one -> one.years().size() > 1);
        return new Fitting(
                null,
                hoped && reason != null ? List.of(Finding.serious("not-fitted", reason)) : List.of(),
                reason != null);
    }

    static RiverRecords records(
            FieldData data, Census census, VitalRates.SizeSurvival sizeSurvival, List<YearlyDeaths> allocatedDeaths) {
        PopulationSettings settings = data.population().settings();
        SeasonStart seasons = census.seasonStart();
        FieldData.Monitoring monitoring = data.monitoring();
        return new RiverRecords(
                census.fish(),
                settings.adultFromMm(),
                settings.surveyedShare(),
                Yearlings.of(
                        ForecastInputs.cohorts(data).stream()
                                .filter(cohort -> !cohort.planned())
                                .toList(),
                        sizeSurvival),
                allocatedDeaths,
                monitoring.harvests().stream()
                        .map(row -> inSeason(row, seasons))
                        .toList(),
                monitoring.counts(),
                Habitat.netting(data, seasons),
                Tracks.of(census.fish(), monitoring.hearings(), seasons),
                settings.spawningRun(),
                settings.spawningPeriodicity(),
                data.captureFiles(),
                new RiverRecords.Reports(
                        data.returns(), data.elsewhere(), settings.fullReward(), settings.reportingRate()));
    }

    private static Harvests.Harvested inSeason(Harvests.Harvested row, SeasonStart seasons) {
        return row.date() == null
                ? row
                : new Harvests.Harvested(
                        row.date(),
                        seasons.seasonOf(row.date()),
                        row.harvested(),
                        row.sex(),
                        row.checked(),
                        row.tagged(),
                        row.minimumLengthMm(),
                        row.maximumLengthMm());
    }
}
