package org.scute.numerics;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.numbers.arrays.Selection;

/**
 * Quantiles of a sample, as R's default (type 7) has them: the p-quantile of n sorted values lies at place p(n − 1),
 * counted from 0, and is interpolated linearly between its neighbours. An instance is for one thread.
 */
public final class Quantiles {
    private final double[] values;

    private Quantiles(double[] values) {
        this.values = values;
    }

    /** @param values at least one, in any order, and none NaN; they are copied */
    public static Quantiles of(double... values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("An empty sample has no quantiles.");
        }
        for (double value : values) {
            if (Double.isNaN(value)) {
                throw new IllegalArgumentException("A sample that holds NaN has no quantiles.");
            }
        }
        return new Quantiles(values.clone());
    }

    /** @param probability from 0 to 1 */
    public double at(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("A probability is from 0 to 1: " + probability);
        }
        double place = probability * (values.length - 1);
        int below = (int) place;
        Selection.select(values, new int[] {below, Math.min(below + 1, values.length - 1)});
        return place == below || values[below] == values[below + 1]
                ? values[below]
                : values[below] + (place - below) * (values[below + 1] - values[below]);
    }

    public double median() {
        return at(0.5);
    }

    /** The median, the standard deviation and the central 95% of draws. */
    public Estimate estimate() {
        return around(median());
    }

    /** An estimate made some other way, with the draws' standard deviation and central 95%. One draw gives neither. */
    public Estimate around(double estimate) {
        return values.length < 2
                ? Estimate.exact(estimate)
                : new Estimate(estimate, Math.sqrt(StatUtils.variance(values)), at(0.025), at(0.975));
    }

    /** The median and the central 95%, for values too skewed for a standard deviation to describe. */
    public Estimate medianAndLimits() {
        return new Estimate(median(), null, at(0.025), at(0.975));
    }

    /** The quantile of the standard normal distribution. */
    public static double normal(double probability) {
        return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }
}
