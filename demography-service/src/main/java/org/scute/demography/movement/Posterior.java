package org.scute.demography.movement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.Curvature;
import org.scute.numerics.Estimate;
import org.scute.numerics.Minimiser;
import org.scute.numerics.Objective;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Mixing;

/**
 * Draws of each σ and of c under flat priors, by the independence Metropolis-Hastings sampler. It proposes
 * their logarithms around the posterior's peak, with the peak's curvature, and mixes the better the more data there are.
 *
 * @param draws for each parameter, its logarithm at each step of the chain
 */
record Posterior(double[][] draws, double acceptance) {
    private static final int BURN_IN = 50;
    private static final double MIXES_WELL = 0.25;
    private static final String NO_PEAK =
            "The movement model did not converge: these positions cannot tell movement from error. Add longer tracks.";

    static Posterior sample(Tracks tracks, int length, Seed seed) {
        Objective negativeLog = point -> -Proposer.logPosterior(tracks, point);
        Minimiser.Minimum peak = new Minimiser(300, 1e-11)
                .minimise(point -> negativeLog.value(point) / tracks.positions(), tracks.roughLogScales());
        Require.that(peak.converged(), NO_PEAK);
        double[][] covariance = Curvature.inverse(Curvature.hessian(negativeLog, peak.point()))
                .orElseThrow(() -> Refusal.unusable(NO_PEAK));
        Posterior first = chain(new Proposer(tracks, peak.point(), covariance, true), length, seed);
        return first.effectiveDraws() >= MIXES_WELL * length ? first : first.again(tracks, seed.child("again"));
    }

    /**
     * A scale that may be zero, as c is where fish move far between positions, has a long tail on the log scale that the
     * peak's curvature misses. This chain then serves as a pilot for one that proposes the scales themselves,
     * and those that lie near zero around zero.
     */
    private Posterior again(Tracks tracks, Seed seed) {
        double[][] scales = Arrays.stream(draws)
                .map(logs -> Arrays.stream(logs).map(Math::exp).toArray())
                .toArray(double[][]::new);
        double[][] covariance = new Covariance(new Array2DRowRealMatrix(scales, false).transpose())
                .getCovarianceMatrix()
                .getData();

        double[] centre = Arrays.stream(scales).mapToDouble(StatUtils::mean).toArray();
        for (int i = 0; i < centre.length; i++) {
            covariance[i][i] *= 1.5;
            if (centre[i] < 2 * Math.sqrt(covariance[i][i])) {
                for (int j = 0; j < centre.length; j++) {
                    covariance[i][j] = 0;
                    covariance[j][i] = 0;
                }
                covariance[i][i] = StatUtils.sumSq(scales[i]) / scales[i].length;
                centre[i] = 0;
            }
        }
        if (Curvature.inverse(covariance).isEmpty()) {
            return this;
        }
        return chain(new Proposer(tracks, centre, covariance, false), draws[0].length, seed);
    }

    /** Proposals do not depend on the chain's state, so they are weighed in parallel. */
    private static Posterior chain(Proposer proposer, int length, Seed seed) {
        List<Proposer.Proposal> proposals = IntStream.range(0, BURN_IN + length)
                .parallel()
                .mapToObj(n -> proposer.draw(seed.stream(n)))
                .toList();
        UniformRandomProvider random = seed.child("acceptance").stream(0);
        Proposer.Proposal current = proposer.atCentre();
        double[][] draws = new double[current.logScales().length][length];
        int accepted = 0;
        for (int n = 0; n < proposals.size(); n++) {
            if (Math.log(random.nextDouble()) < proposals.get(n).logWeight() - current.logWeight()) {
                current = proposals.get(n);
                accepted++;
            }
            for (int i = 0; n >= BURN_IN && i < draws.length; i++) {
                draws[i][n - BURN_IN] = current.logScales()[i];
            }
        }
        return new Posterior(draws, (double) accepted / proposals.size());
    }

    /** The median, standard deviation and central 95% interval of a parameter times a factor. */
    Estimate summary(int parameter, double factor) {
        double[] values = Arrays.stream(draws[parameter])
                .map(log -> factor * Math.exp(log))
                .toArray();
        return Quantiles.of(values).estimate();
    }

    /** The independent draws that the chain is worth, for its worst parameter. */
    int effectiveDraws() {
        return (int) Arrays.stream(draws)
                .mapToDouble(Mixing::effectiveSizeOfOne)
                .min()
                .orElseThrow();
    }
}
