package org.scute.genetics.likelihood;

import java.util.Arrays;
import org.scute.genetics.statistics.Draws;

/**
 * The shares of greatest likelihood, by EM with SQUAREM's extrapolation. The log-likelihood is
 * concave, so its gradient bounds how far it lies below its maximum, and that bound is the rule for stopping.
 */
public record ShareFit(double[] shares, double logLikelihood, boolean converged) {
    /** A share of exactly zero could never grow again. */
    private static final double LEAST_SHARE = 1e-14;

    private static final double REPORTED_AS_ZERO = 1e-10;

    /**
     * One step of EM.
     *
     * @param logLikelihood at {@code from}, without the fish's scales
     * @param shortfall the most by which that can lie below the maximum
     */
    private record Step(double[] from, double[] to, double logLikelihood, double shortfall) {}

    /** Within 10⁻⁵ of the greatest log-likelihood. */
    public static ShareFit precise(Likelihoods likelihoods, int[] fish) {
        int cycles = (int) Math.max(200, Math.min(20_000, 2e9 / likelihoods.steps(fish)));
        return fit(likelihoods, fish, 1e-5, cycles);
    }

    /**
     * Within 0.01 of the greatest log-likelihood, for one of many resamples.
     *
     * @param fish may repeat
     */
    public static ShareFit quick(Likelihoods likelihoods, int[] fish) {
        return fit(likelihoods, fish, 1e-2, 500);
    }

    private static ShareFit fit(Likelihoods likelihoods, int[] fish, double tolerance, int cycles) {
        double[] even = new double[likelihoods.populationCount()];
        Arrays.fill(even, 1.0 / even.length);
        Step at = step(likelihoods, fish, even);
        double longest = 4;
        for (int cycle = 0; cycle < cycles && at.shortfall() > tolerance; cycle++) {
            Step second = step(likelihoods, fish, at.to());
            if (second.shortfall() <= tolerance) {
                at = second;
                break;
            }
            double length = Math.min(longest, leapLength(at, second));
            Step leap = step(likelihoods, fish, leap(at, second, length));
            Step settled = step(likelihoods, fish, leap.to());
            if (settled.logLikelihood() >= second.logLikelihood()) {
                at = settled;
                longest = Math.max(longest, 4 * length);
            } else {
                at = second;
                longest = Math.max(1, length / 4);
            }
        }
        double scales = Arrays.stream(fish).mapToDouble(likelihoods::logScale).sum();
        double[] shares = Arrays.stream(at.to())
                .map(share -> share < REPORTED_AS_ZERO ? 0 : share)
                .toArray();
        return new ShareFit(Draws.normalise(shares), at.logLikelihood() + scales, at.shortfall() <= tolerance);
    }

    private static Step step(Likelihoods likelihoods, int[] fish, double[] shares) {
        double[] gradient = new double[shares.length];
        double logLikelihood = 0;
        double product = 1;
        for (int one : fish) {
            int[] where = likelihoods.populations(one);
            double[] values = likelihoods.scaled(one);
            double total = 0;
            for (int k = 0; k < where.length; k++) {
                total += shares[where[k]] * values[k];
            }
            double weight = 1 / total;
            for (int k = 0; k < where.length; k++) {
                gradient[where[k]] += values[k] * weight;
            }
            product *= total;
            if (product < 1e-250) {
                logLikelihood += Math.log(product);
                product = 1;
            }
        }
        double[] next = new double[shares.length];
        for (int p = 0; p < next.length; p++) {
            next[p] = Math.max(LEAST_SHARE, shares[p] * gradient[p] / fish.length);
        }
        return new Step(
                shares, next, logLikelihood + Math.log(product), gradient[Draws.largest(gradient)] - fish.length);
    }

    private static double leapLength(Step first, Step second) {
        double change = 0;
        double bend = 0;
        for (int p = 0; p < first.from().length; p++) {
            double r = first.to()[p] - first.from()[p];
            double v = second.to()[p] - first.to()[p] - r;
            change += r * r;
            bend += v * v;
        }
        return bend > 0 ? Math.max(1, Math.sqrt(change / bend)) : 1;
    }

    /** No share falls below a tenth of where EM took it, so none is thrown out of bounds. */
    private static double[] leap(Step first, Step second, double length) {
        double[] shares = new double[first.from().length];
        for (int p = 0; p < shares.length; p++) {
            double r = first.to()[p] - first.from()[p];
            double v = second.to()[p] - first.to()[p] - r;
            shares[p] = Math.max(second.to()[p] / 10, first.from()[p] + 2 * length * r + length * length * v);
        }
        return Draws.normalise(shares);
    }
}
