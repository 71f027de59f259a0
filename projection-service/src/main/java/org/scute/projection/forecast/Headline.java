package org.scute.projection.forecast;

import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.numerics.Estimate;

/**
 * The few figures by which forecasts are compared.
 *
 * @param adults in {@code startYear}
 * @param lastYear the horizon's row
 * @param direction null, like the components after it, in the changes that an earlier release stored
 */
public record Headline(
        Model model,
        Estimate lambda,
        int startYear,
        Input adults,
        double target,
        @Nullable Integer yearsToRecovery,
        @Nullable Integer recoveryYear,
        Forecast.AdultsInYear lastYear,
        @Nullable TrendDirection direction,
        @Nullable Double probabilityOfDecline,
        @Nullable SafeHarvest safeHarvest,
        @Nullable Quota quota) {

    /** @deprecated It lacks {@code direction} and the components after it. */
    @Deprecated
    public Headline(
            Model model,
            Estimate lambda,
            int startYear,
            Input adults,
            double target,
            @Nullable Integer yearsToRecovery,
            @Nullable Integer recoveryYear,
            Forecast.AdultsInYear lastYear) {
        this(model, lambda, startYear, adults, target, yearsToRecovery, recoveryYear, lastYear, null, null, null, null);
    }

    public static Headline of(Forecast forecast) {
        return new Headline(
                forecast.model(),
                forecast.lambda(),
                forecast.startYear(),
                forecast.inputs().adults(),
                forecast.target(),
                forecast.yearsToRecovery(),
                forecast.recoveryYear(),
                forecast.adults().get(forecast.adults().size() - 1),
                forecast.direction(),
                forecast.probabilityOfDecline(),
                forecast.safeHarvest(),
                forecast.quota());
    }
}
