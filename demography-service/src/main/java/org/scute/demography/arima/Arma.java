package org.scute.demography.arima;

import java.util.Arrays;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.scute.numerics.Require;

/**
 * wₜ = Σ φᵢwₜ₋ᵢ + εₜ + Σ θⱼεₜ₋ⱼ, with unit variance of ε. In state-space form the first state is wₜ, and
 * state i moves to φᵢ₊₁ × state 0 + state (i + 1) + θᵢε, where θ₀ = 1.
 */
record Arma(double[] ar, double[] ma) {
    /** Partial autocorrelations between −1 and 1 give every stationary model, and no other (Durbin-Levinson). */
    static double[] arFromPartials(double[] partials) {
        double[] ar = new double[partials.length];
        for (int order = 0; order < ar.length; order++) {
            extend(ar, order, partials[order]);
        }
        return ar;
    }

    private static void extend(double[] ar, int order, double partial) {
        for (int low = 0, high = order - 1; low <= high; low++, high--) {
            double first = ar[low];
            double last = ar[high];
            ar[low] = first - partial * last;
            ar[high] = last - partial * first;
        }
        ar[order] = partial;
    }

    int states() {
        return Math.max(ar.length, ma.length + 1);
    }

    /** φ₁, φ₂, …, padded with zeros to the number of states. */
    double[] feedback() {
        return Arrays.copyOf(ar, states());
    }

    /** 1, θ₁, θ₂, …, padded likewise. */
    double[] shock() {
        double[] shock = new double[states()];
        shock[0] = 1;
        System.arraycopy(ma, 0, shock, 1, ma.length);
        return shock;
    }

    /** The stationary covariance of each state with the first, and a zero after them. NaN where it is not stationary. */
    double[] covarianceWithSeries() {
        double[] theta = shock();
        double[] gamma = autocovariances(theta);
        double[] psi = theta.clone();
        for (int j = 1; j <= ma.length; j++) {
            for (int i = 1; i <= Math.min(j, ar.length); i++) {
                psi[j] += ar[i - 1] * psi[j - i];
            }
        }
        double[] covariance = new double[theta.length + 1];
        for (int i = 0; i < theta.length; i++) {
            for (int j = i; j < ar.length; j++) {
                covariance[i] += ar[j] * gamma[j - i + 1];
            }
            for (int j = i; j <= ma.length; j++) {
                covariance[i] += theta[j] * psi[j - i];
            }
        }
        return covariance;
    }

    /** At lags 0 to p: those of the autoregression, passed through the moving average. */
    private double[] autocovariances(double[] theta) {
        double[] ofAr = arAutocovariances(ar.length + ma.length);
        double[] gamma = new double[ar.length + 1];
        for (int shift = 0; shift <= ma.length; shift++) {
            double weight = 0;
            for (int j = shift; j <= ma.length; j++) {
                weight += theta[j] * theta[j - shift];
            }
            for (int lag = 0; lag < gamma.length; lag++) {
                gamma[lag] += weight * (shift == 0 ? ofAr[lag] : ofAr[lag + shift] + ofAr[Math.abs(lag - shift)]);
            }
        }
        return gamma;
    }

    private double[] arAutocovariances(int lastLag) {
        double[] partials = partials();
        double[] gamma = new double[lastLag + 1];
        gamma[0] = 1;
        for (double partial : partials) {
            gamma[0] /= Math.abs(partial) < 1 ? 1 - partial * partial : Double.NaN;
        }
        double[] predictor = new double[ar.length];
        for (int lag = 1; lag <= lastLag; lag++) {
            if (lag <= ar.length) {
                extend(predictor, lag - 1, partials[lag - 1]);
            }
            for (int i = 0; i < Math.min(lag, ar.length); i++) {
                gamma[lag] += predictor[i] * gamma[lag - 1 - i];
            }
        }
        return gamma;
    }

    private double[] partials() {
        double[] partials = ar.clone();
        for (int order = ar.length - 1; order > 0; order--) {
            double partial = partials[order];
            extend(partials, order, -partial);
            partials[order] = partial;
            double scale = 1 / (1 - partial * partial);
            for (int i = 0; i < order; i++) {
                partials[i] *= scale;
            }
        }
        return partials;
    }

    /** The moving average with the same likelihood whose polynomial has no root inside the unit circle. */
    static double[] invertible(double[] ma) {
        if (Arrays.stream(ma).map(Math::abs).sum() <= 1) {
            return ma;
        }
        var companion = new DMatrixRMaj(ma.length, ma.length);
        for (int j = 0; j < ma.length; j++) {
            companion.set(0, j, -ma[j]);
            if (j > 0) {
                companion.set(j, j - 1, 1);
            }
        }
        var eigen = DecompositionFactory_DDRM.eig(ma.length, false);
        Require.that(eigen.decompose(companion), "The moving average did not converge. Try a lower order.");
        double[] real = new double[ma.length + 1];
        double[] imaginary = new double[ma.length + 1];
        real[0] = 1;
        boolean flipped = false;
        for (int n = 0; n < ma.length; n++) {
            Complex_F64 inverseRoot = eigen.getEigenvalue(n);
            double shrink = Math.max(1, inverseRoot.getMagnitude2());
            flipped |= shrink > 1;
            for (int j = n + 1; j > 0; j--) {
                real[j] -= (inverseRoot.real * real[j - 1] - inverseRoot.imaginary * imaginary[j - 1]) / shrink;
                imaginary[j] -= (inverseRoot.real * imaginary[j - 1] + inverseRoot.imaginary * real[j - 1]) / shrink;
            }
        }
        return flipped ? Arrays.copyOfRange(real, 1, real.length) : ma;
    }
}
