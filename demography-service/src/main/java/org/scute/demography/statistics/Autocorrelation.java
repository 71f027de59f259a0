package org.scute.demography.statistics;

/** @deprecated Use {@link org.scute.numerics.Autocorrelation}. */
@Deprecated
public final class Autocorrelation {
    private Autocorrelation() {}

    public static double[] of(double[] series, int lags) {
        return org.scute.numerics.Autocorrelation.of(series, lags);
    }
}
