package org.scute.projection.forecast.dynamics;

import org.scute.projection.forecast.Forecast.ModelOutlook;

/**
 * What the runs of one model under one scenario show.
 *
 * @param probabilityOfDecline the share of runs with fewer adults 20 years after the start than at it
 */
public record Projection(ModelOutlook outlook, double probabilityOfDecline) {
    public static final int DECLINE_YEARS = 20;
}
