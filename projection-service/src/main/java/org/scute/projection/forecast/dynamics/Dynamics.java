package org.scute.projection.forecast.dynamics;

import java.util.function.ToDoubleFunction;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Harvest;

/** One published model of how a population moves from year to year. Making one refuses where the model does not apply. */
interface Dynamics {
    String description();

    /** For each of the model's classes, the share of its fish that a harvest may take. */
    double[] exposure(Harvest harvest);

    int replicates();

    /** One possible truth about today's fish and their rates. A replicate is the same in every scenario. */
    Stock start(int replicate);

    /** Today's fish and their rates, at the estimates. */
    Stock central();

    /**
     * The growth rate, with the limits that the model's doubts give it.
     *
     * @param growth the growth rate of one stock under the scenario
     */
    Estimate lambda(ToDoubleFunction<Stock> growth);

    /** The fish of one replicate. */
    interface Stock {
        /** The numbers in each class; the caller may take fish out. */
        double[] fish();

        double adults();

        /** The seven mean rates before any change. */
        double[] rates();

        /** Moves on to {@code year}, counted from the start, with the variation that {@code bits} picks. */
        void step(double[] meanRates, long bits, int year);

        /** The growth rate at these rates, when the share {@code spared} of each class escapes harvest. */
        double lambda(double[] meanRates, double[] spared);
    }
}
