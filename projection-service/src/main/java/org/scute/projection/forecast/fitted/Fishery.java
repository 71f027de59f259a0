package org.scute.projection.forecast.fitted;

import org.scute.projection.forecast.Harvest;

/** What one run meets from its management's first year on, where that depends on how the run has gone. Years count from then. */
interface Fishery {
    /**
     * @param adults now, before the harvest
     * @param legal the fish that the management's harvest may take
     */
    Harvest harvest(int year, double adults, double legal);

    /** The share of all the fish that a die-off in this year leaves. */
    double spared(int year);
}
