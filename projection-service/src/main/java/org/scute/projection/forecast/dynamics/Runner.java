package org.scute.projection.forecast.dynamics;

import org.scute.numerics.Estimate;
import org.scute.projection.simulation.Runs;

/** Runs one model under one scenario. A replicate meets the same good and bad years in every scenario. */
interface Runner {
    String description();

    /** The adults of each replicate, from the forecast's first year. */
    Runs runs(int years);

    /** The growth rate under the scenario, with its limits. */
    Estimate lambda();

    /** The seven mean rates at the estimates, before the scenario changes them. */
    double[] rates();

    boolean harvestFindsFish();
}
