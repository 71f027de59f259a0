package org.scute.demography.arima;

/**
 * The one-step prediction errors v of a series, with variances σ²F, summed up for the likelihood.
 *
 * @param squares Σ v²/F
 * @param logVariances Σ log F
 */
record Innovations(int count, double squares, double logVariances) {
    /**
     * The Kalman filter of a stationary series without gaps, in the Chandrasekhar form.
     * The state's covariance changes by rank one at each step, so a step costs a vector's work and not a matrix's.
     */
    static Innovations of(Arma model, double mean, double[] series) {
        double[] phi = model.feedback();
        int states = phi.length;
        double[] covariance = model.covarianceWithSeries();
        double variance = covariance[0];
        double[] gain = new double[states + 1];
        for (int i = 0; i < states; i++) {
            gain[i] = phi[i] * variance + covariance[i + 1];
        }
        double[] change = gain.clone();
        double[] state = new double[states + 1];
        double squares = 0;
        double logVariances = 0;
        double product = 1;
        for (double value : series) {
            double precision = 1 / variance;
            double predicted = state[0];
            double error = value - mean - predicted;
            double weighted = error * precision;
            squares += error * weighted;
            product *= variance > 0 ? variance : Double.NaN;
            if (product > 1e100) {
                logVariances += Math.log(product);
                product = 1;
            }
            double lead = change[0];
            double share = lead * precision;
            for (int i = 0; i < states; i++) {
                double oldGain = gain[i];
                double moved = phi[i] * lead + change[i + 1];
                state[i] = phi[i] * predicted + state[i + 1] + oldGain * weighted;
                gain[i] = oldGain - moved * share;
                change[i] = moved - oldGain * share;
            }
            variance -= lead * share;
        }
        return new Innovations(series.length, squares, logVariances + Math.log(product));
    }

    /** The maximum-likelihood σ². */
    double variance() {
        return squares / count;
    }

    /** At that σ². */
    double logLikelihood() {
        return -0.5 * (count * (Math.log(2 * Math.PI * variance()) + 1) + logVariances);
    }
}
