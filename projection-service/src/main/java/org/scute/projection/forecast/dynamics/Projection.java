package org.scute.projection.forecast.dynamics;

import org.scute.projection.forecast.Forecast.ModelOutlook;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.simulation.Runs;

/** The runs of one model under one scenario, and what they show. */
public record Projection(ModelOutlook outlook, Runs runs) {
    /** The share of runs with fewer adults 20 years after the start than at it. */
    public double probabilityOfDecline() {
        return runs.shareFallen(FittedFuture.DECISION_YEARS);
    }
}
