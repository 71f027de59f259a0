package org.scute.demography.arima;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.demography.statistics.Distributions;
import org.scute.numerics.Autocorrelation;
import org.scute.numerics.Estimate;

/**
 * Whether a model's residuals look like noise.
 *
 * @param autocorrelations from lag 1 on
 * @param noiseLimit noise keeps 95% of them within this distance of zero
 */
public record ResidualCheck(List<Double> autocorrelations, double noiseLimit, LjungBox ljungBox) {
    private static final int LAGS_SHOWN = 20;

    /** Q = n(n + 2) Σ rₖ² / (n − k), against chi-square. */
    public record LjungBox(double statistic, int lags, int degreesOfFreedom, double p) {}

    static ResidualCheck of(double[] residuals, int terms) {
        int n = Series.observed(residuals).length;
        int lags = Math.min(n - 1, Math.max(terms + 3, Math.min(10, n / 5)));
        double[] correlations = Autocorrelation.of(residuals, Math.max(lags, Math.min(LAGS_SHOWN, n - 1)));
        double statistic = IntStream.range(0, lags)
                .mapToDouble(i -> n * (n + 2.0) * correlations[i] * correlations[i] / (n - i - 1))
                .sum();
        return new ResidualCheck(
                Arrays.stream(correlations).boxed().toList(),
                Estimate.Z95 / Math.sqrt(n),
                new LjungBox(statistic, lags, lags - terms, Distributions.chiSquareTail(statistic, lags - terms)));
    }
}
