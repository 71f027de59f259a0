package org.scute.genetics.statistics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;

/** Summaries of bootstrap, simulated or posterior draws. */
public final class Draws {
    private Draws() {}

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** The sample variance; NaN for a single value. */
    public static double variance(double[] values) {
        double mean = mean(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return squares / (values.length - 1);
    }

    /** An estimate with the draws' standard deviation and their 2.5% and 97.5% points. */
    public static Estimate around(double estimate, double[] draws) {
        if (draws.length < 2) {
            return Estimate.exact(estimate);
        }
        return Quantiles.of(draws).around(estimate);
    }

    public static Estimate summary(double[] draws) {
        return around(mean(draws), draws);
    }

    public static double[] column(double[][] rows, int index) {
        double[] column = new double[rows.length];
        Arrays.setAll(column, row -> rows[row][index]);
        return column;
    }

    /** The index of the largest value; the first where several tie. */
    public static int largest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** Scales the values, in place, to sum to one. */
    public static double[] normalise(double[] values) {
        double sum = mean(values) * values.length;
        for (int i = 0; i < values.length; i++) {
            values[i] /= sum;
        }
        return values;
    }

    /** A draw from the Dirichlet distribution whose parameters are {@code prior} plus each count. */
    public static double[] dirichlet(UniformRandomProvider random, double prior, int[] counts) {
        double[] shares = new double[counts.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = AhrensDieterMarsagliaTsangGammaSampler.of(random, prior + counts[i], 1)
                    .sample();
        }
        return normalise(shares);
    }
}
