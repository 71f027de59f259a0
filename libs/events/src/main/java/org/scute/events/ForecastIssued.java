package org.scute.events;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/**
 * The headline of a new forecast version; webhooks post it.
 *
 * @param startYear the year of {@code adults}, from which the years to recovery count
 * @param yearsToRecovery null where the target is not reached within the horizon
 * @param findings null, like the components after it, for a version issued by a release that had none
 * @param direction where it is unknown, {@code lambda} and {@code probabilityOfDecline} are no answers
 * @param mendFirst why the direction is unknown, and what to do; empty where it is known
 * @param lastSurvey the last season that measured the stock; null where nothing is fitted
 * @param quota what may be taken, and until when
 */
public record ForecastIssued(
        String population,
        String name,
        int version,
        Instant issuedAt,
        List<String> submissions,
        PopulationSettings.Model model,
        Estimate lambda,
        Estimate adults,
        String adultsSource,
        double target,
        @Nullable Integer startYear,
        @Nullable Integer yearsToRecovery,
        List<String> warnings,
        @Nullable List<Finding> findings,
        @Nullable TrendSource trendSource,
        @Nullable Double probabilityOfDecline,
        @Nullable SafeHarvest safeHarvest,
        @Nullable TrendDirection direction,
        @Nullable List<String> mendFirst,
        @Nullable Integer lastSurvey,
        @Nullable Quota quota) {
    /** One that was issued without a direction gets it by the same rule. */
    public ForecastIssued {
        if (direction == null || mendFirst == null) {
            mendFirst = TrendDirection.mendFirst(trendSource, null, findings);
            direction = TrendDirection.of(probabilityOfDecline, mendFirst);
        }
    }

    /** @deprecated It lacks {@code direction} and the components after it. */
    @Deprecated
    public ForecastIssued(
            String population,
            String name,
            int version,
            Instant issuedAt,
            List<String> submissions,
            PopulationSettings.Model model,
            Estimate lambda,
            Estimate adults,
            String adultsSource,
            double target,
            @Nullable Integer startYear,
            @Nullable Integer yearsToRecovery,
            List<String> warnings,
            @Nullable List<Finding> findings,
            @Nullable TrendSource trendSource,
            @Nullable Double probabilityOfDecline,
            @Nullable SafeHarvest safeHarvest) {
        this(
                population,
                name,
                version,
                issuedAt,
                submissions,
                model,
                lambda,
                adults,
                adultsSource,
                target,
                startYear,
                yearsToRecovery,
                warnings,
                findings,
                trendSource,
                probabilityOfDecline,
                safeHarvest,
                null,
                null,
                null,
                null);
    }

    /** @deprecated It lacks {@code findings} and the components after it. */
    @Deprecated
    public ForecastIssued(
            String population,
            String name,
            int version,
            Instant issuedAt,
            List<String> submissions,
            PopulationSettings.Model model,
            Estimate lambda,
            Estimate adults,
            String adultsSource,
            double target,
            @Nullable Integer startYear,
            @Nullable Integer yearsToRecovery,
            List<String> warnings) {
        this(
                population,
                name,
                version,
                issuedAt,
                submissions,
                model,
                lambda,
                adults,
                adultsSource,
                target,
                startYear,
                yearsToRecovery,
                warnings,
                null,
                null,
                null,
                null);
    }
}
