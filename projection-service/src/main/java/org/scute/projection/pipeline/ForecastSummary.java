package org.scute.projection.pipeline;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.ForecastChanges;
import org.scute.projection.forecast.Input;

/**
 * A line of a population's history.
 *
 * @param adults in {@code startYear}
 * @param changedInputs the names of the inputs that differ from the version before
 * @param trendSource null, like the components after it, for a version stored by a release that had none
 * @param direction given for every version that is served
 */
public record ForecastSummary(
        int version,
        Instant issuedAt,
        String softwareVersion,
        List<String> submissions,
        Model model,
        Estimate lambda,
        int startYear,
        Input adults,
        double target,
        @Nullable Integer yearsToRecovery,
        @Nullable Integer recoveryYear,
        List<String> changedInputs,
        @Nullable TrendSource trendSource,
        @Nullable Double probabilityOfDecline,
        @Nullable SafeHarvest safeHarvest,
        @Nullable TrendDirection direction,
        @Nullable Quota quota) {

    /** @deprecated It lacks {@code direction} and {@code quota}. */
    @Deprecated
    public ForecastSummary(
            int version,
            Instant issuedAt,
            String softwareVersion,
            List<String> submissions,
            Model model,
            Estimate lambda,
            int startYear,
            Input adults,
            double target,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<String> changedInputs,
            @Nullable TrendSource trendSource,
            @Nullable Double probabilityOfDecline,
            @Nullable SafeHarvest safeHarvest) {
        this(
                version,
                issuedAt,
                softwareVersion,
                submissions,
                model,
                lambda,
                startYear,
                adults,
                target,
                yearsToRecovery,
                recoveryYear,
                changedInputs,
                trendSource,
                probabilityOfDecline,
                safeHarvest,
                null,
                null);
    }

    /** @deprecated It lacks {@code trendSource} and the components after it. */
    @Deprecated
    public ForecastSummary(
            int version,
            Instant issuedAt,
            String softwareVersion,
            List<String> submissions,
            Model model,
            Estimate lambda,
            int startYear,
            Input adults,
            double target,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            List<String> changedInputs) {
        this(
                version,
                issuedAt,
                softwareVersion,
                submissions,
                model,
                lambda,
                startYear,
                adults,
                target,
                yearsToRecovery,
                recoveryYear,
                changedInputs,
                null,
                null,
                null);
    }

    static ForecastSummary of(
            int version,
            Instant issuedAt,
            String softwareVersion,
            Forecast forecast,
            @Nullable ForecastChanges changes) {
        return new ForecastSummary(
                version,
                issuedAt,
                softwareVersion,
                forecast.submissions(),
                forecast.model(),
                forecast.lambda(),
                forecast.startYear(),
                forecast.inputs().adults(),
                forecast.target(),
                forecast.yearsToRecovery(),
                forecast.recoveryYear(),
                changes == null
                        ? List.of()
                        : changes.inputs().stream()
                                .map(ForecastChanges.InputChange::input)
                                .toList(),
                forecast.trendSource(),
                forecast.probabilityOfDecline(),
                forecast.safeHarvest(),
                forecast.direction(),
                forecast.quota());
    }
}
