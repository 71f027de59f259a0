package org.scute.numerics;

/** Sample autocorrelations about the mean. A gap is NaN, and adds nothing to any sum. */
public final class Autocorrelation {
    private Autocorrelation() {}

    /** At lags 1 to {@code lags}. */
    public static double[] of(double[] series, int lags) {
        double sum = 0;
        int observed = 0;
        for (double value : series) {
            if (!Double.isNaN(value)) {
                sum += value;
                observed++;
            }
        }
        double[] centred = new double[series.length];
        for (int t = 0; t < series.length; t++) {
            centred[t] = Double.isNaN(series[t]) ? 0 : series[t] - sum / observed;
        }
        double squares = products(centred, 0);
        double[] correlations = new double[lags];
        for (int lag = 1; lag <= lags; lag++) {
            correlations[lag - 1] = products(centred, lag) / squares;
        }
        return correlations;
    }

    private static double products(double[] centred, int lag) {
        double sum = 0;
        for (int t = lag; t < centred.length; t++) {
            sum += centred[t] * centred[t - lag];
        }
        return sum;
    }
}
