package org.scute.demography.yearclass;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.scute.numerics.Autocorrelation;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;

/**
 * Regresses log(count + 0.5) on year, and asks whether the residuals' autocorrelations at lags 1 to 4 sum to less than
 * chance allows. Each permutation of the residuals is detrended again, as detrending alone makes them a little negative.
 *
 * @param p one-sided
 * @param autocorrelations the residuals', at lags 1 to 10
 */
public record PermutationTest(double statistic, double p, int permutations, List<Double> autocorrelations) {
    private static final int LAGS = 4;
    private static final int LAGS_SHOWN = 10;
    private static final int PERMUTATIONS = 9999;

    static PermutationTest of(YearClassSeries series, Seed seed) {
        int[] at = series.observed();
        int span = series.counts().length;
        double meanYear = Arrays.stream(at).average().orElseThrow();
        double[] years = Arrays.stream(at).mapToDouble(t -> t - meanYear).toArray();
        double[] residuals = detrended(
                Arrays.stream(at)
                        .mapToDouble(t -> Math.log(series.counts()[t] + 0.5))
                        .toArray(),
                years);
        Require.that(
                Arrays.stream(residuals).anyMatch(residual -> Math.abs(residual) > 1e-9),
                "The counts change at a constant rate, so there is no variation to test. Check them.");
        double statistic = statistic(inPlace(residuals, at, span));
        UniformRandomProvider random = seed.stream(0);
        double[] shuffled = residuals.clone();
        int asLow = 1;
        for (int n = 0; n < PERMUTATIONS; n++) {
            ArraySampler.shuffle(random, shuffled);
            asLow += statistic(inPlace(detrended(shuffled, years), at, span)) <= statistic + 1e-12 ? 1 : 0;
        }
        List<Double> shown = Arrays.stream(Autocorrelation.of(inPlace(residuals, at, span), LAGS_SHOWN))
                .boxed()
                .toList();
        return new PermutationTest(statistic, asLow / (PERMUTATIONS + 1.0), PERMUTATIONS, shown);
    }

    private static double statistic(double[] residuals) {
        double sum = 0;
        for (double correlation : Autocorrelation.of(residuals, LAGS)) {
            sum += correlation;
        }
        return sum;
    }

    /** {@code years} sum to zero. */
    private static double[] detrended(double[] values, double[] years) {
        double sum = 0;
        double products = 0;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i];
            products += values[i] * years[i];
            squares += years[i] * years[i];
        }
        double mean = sum / values.length;
        double slope = products / squares;
        double[] residuals = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            residuals[i] = values[i] - mean - slope * years[i];
        }
        return residuals;
    }

    /** Spreads the residuals over the span of years. A missing year takes their mean, zero, and so adds to no sum. */
    private static double[] inPlace(double[] residuals, int[] at, int span) {
        double[] spread = new double[span];
        for (int i = 0; i < at.length; i++) {
            spread[at[i]] = residuals[i];
        }
        return spread;
    }
}
