package org.scute.events;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/**
 * All that a forecast needs from the field. It carries the settings that it was computed under, so a forecast never
 * mixes new settings with old estimates. Each estimate is present only where the data meet its rule.
 *
 * @param markRecaptureSurvival apparent annual survival of adults
 * @param catchCurveSurvival Chapman-Robson survival, given 50 fish and 15 distinct ages from its first age on
 * @param adults the Schnabel estimates of adults, by year
 * @param mixedWaterAdults an area's adults times this population's share: a lower bound
 * @param densityDependent the year-class test's verdict, where there are enough year classes
 * @param warnings what a reader of the forecast should know about these estimates
 * @param findings the warnings with their codes; null in the events of a release that had none
 * @param fitted null where there is nothing to fit
 * @param seriesDigest set where the fit's series are left out, and travel as the {@link FitSeries} of this digest
 */
public record VitalRates(
        Population population,
        List<String> submissions,
        @Nullable Growth growth,
        @Nullable LengthWeight lengthWeight,
        @Nullable Estimate markRecaptureSurvival,
        @Nullable Estimate catchCurveSurvival,
        List<Abundance> adults,
        List<Abundance> mixedWaterAdults,
        List<Cohort> cohorts,
        SizeSurvival sizeSurvival,
        List<YearlyDeaths> reportedDeaths,
        List<YearlyDeaths> allocatedDeaths,
        List<RecruitmentTrend> recruitmentTrends,
        @Nullable Boolean densityDependent,
        List<String> warnings,
        @Nullable List<Finding> findings,
        @Nullable FittedRiver fitted,
        @Nullable String seriesDigest) {
    /** With no series apart. */
    public VitalRates(
            Population population,
            List<String> submissions,
            @Nullable Growth growth,
            @Nullable LengthWeight lengthWeight,
            @Nullable Estimate markRecaptureSurvival,
            @Nullable Estimate catchCurveSurvival,
            List<Abundance> adults,
            List<Abundance> mixedWaterAdults,
            List<Cohort> cohorts,
            SizeSurvival sizeSurvival,
            List<YearlyDeaths> reportedDeaths,
            List<YearlyDeaths> allocatedDeaths,
            List<RecruitmentTrend> recruitmentTrends,
            @Nullable Boolean densityDependent,
            List<String> warnings,
            @Nullable List<Finding> findings,
            @Nullable FittedRiver fitted) {
        this(
                population,
                submissions,
                growth,
                lengthWeight,
                markRecaptureSurvival,
                catchCurveSurvival,
                adults,
                mixedWaterAdults,
                cohorts,
                sizeSurvival,
                reportedDeaths,
                allocatedDeaths,
                recruitmentTrends,
                densityDependent,
                warnings,
                findings,
                fitted,
                null);
    }

    /** @deprecated It lacks {@code findings} and {@code fitted}. */
    @Deprecated
    public VitalRates(
            Population population,
            List<String> submissions,
            @Nullable Growth growth,
            @Nullable LengthWeight lengthWeight,
            @Nullable Estimate markRecaptureSurvival,
            @Nullable Estimate catchCurveSurvival,
            List<Abundance> adults,
            List<Abundance> mixedWaterAdults,
            List<Cohort> cohorts,
            SizeSurvival sizeSurvival,
            List<YearlyDeaths> reportedDeaths,
            List<YearlyDeaths> allocatedDeaths,
            List<RecruitmentTrend> recruitmentTrends,
            @Nullable Boolean densityDependent,
            List<String> warnings) {
        this(
                population,
                submissions,
                growth,
                lengthWeight,
                markRecaptureSurvival,
                catchCurveSurvival,
                adults,
                mixedWaterAdults,
                cohorts,
                sizeSurvival,
                reportedDeaths,
                allocatedDeaths,
                recruitmentTrends,
                densityDependent,
                warnings,
                null,
                null);
    }

    public VitalRates withFitted(@Nullable FittedRiver river) {
        return with(river, seriesDigest);
    }

    /** The same, with these series in its fit and none apart. */
    public VitalRates withSeries(List<Fit.Series> series) {
        return with(fitted == null ? null : fitted.withFit(fitted.fit().withSeries(series)), null);
    }

    /** The same, with a digest in the place of its fit's series. */
    public VitalRates withSeriesApart(String digest) {
        return with(withSeries(List.of()).fitted, digest);
    }

    private VitalRates with(@Nullable FittedRiver river, @Nullable String digest) {
        return new VitalRates(
                population,
                submissions,
                growth,
                lengthWeight,
                markRecaptureSurvival,
                catchCurveSurvival,
                adults,
                mixedWaterAdults,
                cohorts,
                sizeSurvival,
                reportedDeaths,
                allocatedDeaths,
                recruitmentTrends,
                densityDependent,
                warnings,
                findings,
                river,
                digest);
    }

    public record Growth(Estimate asymptoticLengthMm, Estimate k, Estimate t0) {}

    /** Log₁₀ kg on log₁₀ mm, with the range of lengths that it was fitted on. */
    public record LengthWeight(Estimate intercept, Estimate slope, int fish, double shortestMm, double longestMm) {}

    public record Abundance(int year, Estimate abundance, int recaptures) {}

    /** Hatchery fish released, or to be released, in {@code year}; both sexes. */
    public record Cohort(
            int year, int yearClass, long stocked, @Nullable Double meanLengthMm, boolean planned) {}

    /**
     * First-year survival of stocked fish: logit = intercept + slope × mean length in mm.
     *
     * @param own whether it was fitted to this population's cohorts
     */
    public record SizeSurvival(double intercept, double slope, boolean own) {
        /** Fitted to the published table of Black Lake's cohorts; the default. */
        public static final SizeSurvival BLACK_LAKE = new SizeSurvival(-5.59, 0.0340, false);

        public double at(double meanLengthMm) {
            return 1 / (1 + Math.exp(-intercept - slope * meanLengthMm));
        }
    }

    /** The yearly change in log recruitment, as seen in one area's mixture. */
    public record RecruitmentTrend(String area, Estimate trend) {}
}
