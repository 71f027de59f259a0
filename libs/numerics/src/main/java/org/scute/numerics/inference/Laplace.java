package org.scute.numerics.inference;

import java.util.function.UnaryOperator;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;

/**
 * The better end of two searches.
 *
 * @param rivalGap how much lower the log posterior is where the worse of two searches ended
 * @param rivalDistance how far apart the two searches ended, in deviations
 * @deprecated Its second search starts too near the first to find another peak. Use {@link Peak}.
 */
@Deprecated
public record Laplace(double[] mode, double[][] axes, double remainingSlope, double rivalGap, double rivalDistance) {
    public static Laplace fit(Objective posterior, double[] scales, int iterations, Seed seed) {
        Peak first = Peak.find(posterior, scales, iterations);
        double[] second = first.climb(posterior, first.draws(double[]::clone, 1, 0.7, seed)[0], iterations);
        double gap = posterior.value(second) - first.depth();
        Peak best = gap < 0 ? Peak.near(posterior, second, iterations) : first;
        return new Laplace(best.mode(), best.axes(), best.remainingSlope(), Math.abs(gap), first.distanceTo(second));
    }

    public boolean converged() {
        return peak().converged();
    }

    public double[] deviations() {
        return peak().deviations();
    }

    public double[][] draws(UnaryOperator<double[]> functions, int count, double widening, Seed seed) {
        return peak().draws(functions, count, widening, seed);
    }

    private Peak peak() {
        return new Peak(mode, Double.NaN, axes, remainingSlope, false);
    }
}
