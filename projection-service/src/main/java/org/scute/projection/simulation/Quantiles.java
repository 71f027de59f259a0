package org.scute.projection.simulation;

import java.util.Arrays;
import org.scute.numerics.Estimate;

/** @deprecated Use {@link org.scute.numerics.Quantiles}. */
@Deprecated
public final class Quantiles {
    private final org.scute.numerics.Quantiles quantiles;

    /** Values that are NaN are left out. */
    public Quantiles(double[] values) {
        quantiles = org.scute.numerics.Quantiles.of(
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray());
    }

    public double at(double probability) {
        return quantiles.at(probability);
    }

    public Estimate medianAndLimits() {
        return quantiles.medianAndLimits();
    }

    public static double normal(double probability) {
        return org.scute.numerics.Quantiles.normal(probability);
    }
}
