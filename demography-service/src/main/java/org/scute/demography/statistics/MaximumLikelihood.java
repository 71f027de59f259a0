package org.scute.demography.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.scute.numerics.Curvature;
import org.scute.numerics.Estimate;
import org.scute.numerics.Minimiser;
import org.scute.numerics.Objective;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * A likelihood's maximum, with errors from its Hessian by the delta method. Bounded parameters are on a log or logit
 * scale. One that runs off to its bound is held there, and has no error.
 */
public final class MaximumLikelihood {
    /** A logarithm or a logit this far out stands for the bound itself. */
    private static final double AT_BOUND = 34;

    /** A quantity that is this far out on its scale is there because of a bound. */
    private static final double NEAR_BOUND = 22;

    /** Only a parameter that has gone this far is tried at its bound. */
    private static final double ON_ITS_WAY = 3;

    private static final double NO_WORSE = 1e-6;
    private static final Minimiser SEARCH = new Minimiser(3000, 1e-14);

    private final Objective misfit;
    private final double[] point;
    private final boolean[] held;
    private final boolean converged;
    private double[][] covariance = {};

    private MaximumLikelihood(Objective misfit, double[] start, IntPredicate bounded) {
        this.misfit = misfit;
        point = start.clone();
        held = new boolean[start.length];
        boolean found = search();
        while (holdAtBounds(bounded)) {
            found = search();
        }
        converged = found;
    }

    /**
     * The best of the searches from each start.
     *
     * @param misfit the negative log-likelihood
     * @param bounded which parameters are logarithms or logits
     * @param remedy ends the refusal where there is no single maximum
     */
    public static MaximumLikelihood of(Objective misfit, List<double[]> starts, IntPredicate bounded, String remedy) {
        MaximumLikelihood best = starts.stream()
                .map(start -> new MaximumLikelihood(misfit, start, bounded))
                .filter(fit -> fit.converged)
                .max(Comparator.comparingDouble(MaximumLikelihood::logLikelihood))
                .orElseThrow(() -> Refusal.unusable("The search for the best fit did not converge. " + remedy));
        var inverse = Curvature.inverse(Curvature.hessian(best.ofFree(misfit::value), best.free()));
        Require.that(inverse.isPresent(), "These data cannot tell the model's parameters apart. " + remedy);
        best.covariance = inverse.orElseThrow();
        return best;
    }

    public double logLikelihood() {
        return -misfit.value(point);
    }

    public double value(ToDoubleFunction<double[]> quantity) {
        return quantity.applyAsDouble(point);
    }

    /** What a result's warnings say of any parameters at their bounds. */
    public List<String> boundWarnings() {
        return IntStream.range(0, held.length).anyMatch(i -> held[i])
                ? List.of(
                        "Some estimates lie at a bound, such as 0 or 1. They have no errors or limits, and are held fixed for the others, whose limits may then be too narrow.")
                : List.of();
    }

    /** With limits at 1.96 errors on each side. */
    public Estimate plain(ToDoubleFunction<double[]> quantity) {
        return Estimate.normal(value(quantity), error(quantity));
    }

    /** With limits on the log scale. */
    public Estimate positive(ToDoubleFunction<double[]> quantity) {
        return positive(quantity, 0);
    }

    /** @param ownVariance that which the quantity would have even if the parameters were known */
    public Estimate positive(ToDoubleFunction<double[]> quantity, double ownVariance) {
        double estimate = value(quantity);
        if (estimate < Math.exp(-NEAR_BOUND)) {
            return Estimate.exact(0);
        }
        double se = Math.hypot(error(quantity), Math.sqrt(ownVariance));
        double reach = Math.exp(Estimate.Z95 * se / estimate);
        return se < 1e-9 * estimate
                ? Estimate.exact(estimate)
                : new Estimate(estimate, se, estimate / reach, estimate * reach);
    }

    /** The chance whose logit is this parameter. */
    public Estimate chance(int parameter) {
        return held[parameter]
                ? Estimate.exact(point[parameter] > 0 ? 1 : 0)
                : Logit.probability(point[parameter], error(at -> at[parameter]), Estimate.Z95);
    }

    private double error(ToDoubleFunction<double[]> quantity) {
        double[] slope = ofFree(quantity).gradient(free());
        double variance = 0;
        for (int i = 0; i < slope.length; i++) {
            for (int j = 0; j < slope.length; j++) {
                variance += slope[i] * covariance[i][j] * slope[j];
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    private boolean search() {
        Minimiser.Minimum found = SEARCH.minimise(ofFree(misfit::value), free());
        System.arraycopy(whole(found.point()), 0, point, 0, point.length);
        return found.converged();
    }

    /** Returns whether it has found any more parameters that fit no worse at their bounds. */
    private boolean holdAtBounds(IntPredicate bounded) {
        boolean any = false;
        for (int i = 0; i < point.length; i++) {
            if (!held[i] && bounded.test(i) && Math.abs(point[i]) > ON_ITS_WAY) {
                double[] moved = point.clone();
                moved[i] = Math.signum(point[i]) * AT_BOUND;
                held[i] = misfit.value(moved) <= misfit.value(point) + NO_WORSE;
                point[i] = held[i] ? moved[i] : point[i];
                any |= held[i];
            }
        }
        return any;
    }

    private double[] free() {
        return IntStream.range(0, point.length)
                .filter(i -> !held[i])
                .mapToDouble(i -> point[i])
                .toArray();
    }

    private Objective ofFree(ToDoubleFunction<double[]> function) {
        return free -> function.applyAsDouble(whole(free));
    }

    private double[] whole(double[] free) {
        double[] whole = Arrays.copyOf(point, point.length);
        int next = 0;
        for (int i = 0; i < whole.length; i++) {
            whole[i] = held[i] ? whole[i] : free[next++];
        }
        return whole;
    }
}
