package org.scute.projection.forecast;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.scute.projection.lifehistory.Rate;

/**
 * The forecast under a request's changes. Its own fields stand at the top level of the JSON.
 *
 * @param baseline the same model, and the same good and bad years, with nothing changed
 * @param required the answer to {@code solveFor}; where it is reachable, the forecast includes it
 * @param harvest null where the changes have none
 */
public record WhatIfForecast(
        @JsonUnwrapped Forecast forecast,
        Forecast.ModelOutlook baseline,
        @Nullable RequiredChange required,
        @Nullable HarvestOutcome harvest) {
    /** @deprecated It lacks {@code harvest}. */
    @Deprecated
    public WhatIfForecast(Forecast forecast, Forecast.ModelOutlook baseline, @Nullable RequiredChange required) {
        this(forecast, baseline, required, null);
    }

    /**
     * The least that gives a 95% chance of being at the target in {@code byYear}. It is zero where nothing is needed.
     *
     * @param change proportional, where a rate was asked for
     * @param value that rate after the change
     * @param probabilityAtTarget in that year: with the change, or with the most that was tried where none is enough
     */
    public record RequiredChange(
            boolean reachable,
            int byYear,
            @Nullable Rate rate,
            @Nullable Double change,
            @Nullable Double value,
            @Nullable Long fishPerYear,
            double probabilityAtTarget) {}
}
