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
        @Nullable SafeHarvest safeHarvest) {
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
