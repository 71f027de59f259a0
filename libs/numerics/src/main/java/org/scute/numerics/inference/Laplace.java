package org.scute.numerics.inference;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.numerics.Curvature;
import org.scute.numerics.Minimiser;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;

/**
 * The normal approximation to a posterior at its mode. The coordinates are those of {@link Priors}.
 *
 * @param axes row i is a principal axis of the normal, one deviation long
 * @param remainingSlope the steepest slope left at the mode, for each deviation along an axis
 * @param rivalGap how much lower the log posterior is where the worse of two searches ended
 * @param rivalDistance how far apart the two searches ended, in deviations
 */
public record Laplace(double[] mode, double[][] axes, double remainingSlope, double rivalGap, double rivalDistance) {
    /** Where the posterior is flatter than this, or curves the wrong way, it is taken as a little wider than the prior. */
    private static final double LEAST_CURVATURE = 0.7;

    private static final double SMALL_SLOPE = 0.05;
    private static final int ROUNDS = 4;

    /** After this many steps the curvature is taken, and guides the rest. */
    private static final int ROUGH_ITERATIONS = 60;

    /**
     * Searches from the prior means, and again from a point drawn at random, and keeps the better end.
     *
     * @param scales each coordinate's rough posterior deviation, which only guides the first steps
     * @param iterations the most that one leg of a search may take
     */
    public static Laplace fit(Objective posterior, double[] scales, int iterations, Seed seed) {
        int size = scales.length;
        double[] rough =
                new Along(posterior, new double[size], diagonal(scales)).lowest(Math.min(iterations, ROUGH_ITERATIONS));
        double[][] axes = axesAt(posterior, rough);
        double[] first = new Along(posterior, rough, axes).lowest(iterations);
        double[] shift = new double[size];
        var normal = ZigguratSampler.NormalizedGaussian.of(seed.stream(0));
        Arrays.setAll(shift, any -> 0.7 * normal.sample());
        double[] second =
                new Along(posterior, new Along(posterior, first, axes).pointAt(shift), axes).lowest(iterations);
        double gap = posterior.value(second) - posterior.value(first);
        double[] mode = gap < 0 ? second : first;
        double slope = Double.NaN;
        for (int round = 0; round < ROUNDS; round++) {
            axes = axesAt(posterior, mode);
            var here = new Along(posterior, mode, axes);
            slope = Arrays.stream(here.gradient(new double[size]))
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            if (slope < SMALL_SLOPE || round == ROUNDS - 1) {
                break;
            }
            mode = here.lowest(iterations);
        }
        return new Laplace(mode, axes, slope, Math.abs(gap), distance(first, second, axes));
    }

    public boolean converged() {
        return remainingSlope < SMALL_SLOPE;
    }

    /** Each coordinate's posterior deviation, as a share of its prior's. */
    public double[] deviations() {
        double[] deviations = new double[mode.length];
        Arrays.setAll(
                deviations,
                i -> Math.sqrt(Arrays.stream(axes)
                        .mapToDouble(axis -> axis[i] * axis[i])
                        .sum()));
        return deviations;
    }

    /**
     * Draws of some functions of the parameters, by the delta method: each is taken as linear about the mode, so give
     * them on a scale, such as the logarithm, on which they are near normal. Drawing the parameters themselves would
     * fall off a curved ridge of the posterior, and overstate the doubt. The draws come in mirrored pairs.
     *
     * @param widening multiplies every deviation
     */
    public double[][] draws(UnaryOperator<double[]> functions, int count, double widening, Seed seed) {
        double[] centre = functions.apply(mode);
        double[][] slopes = new double[axes.length][];
        double step = 1e-4;
        for (int i = 0; i < axes.length; i++) {
            double[] moved = mode.clone();
            addMultiple(moved, step, axes[i]);
            double[] there = functions.apply(moved);
            Arrays.setAll(there, k -> widening * (there[k] - centre[k]) / step);
            slopes[i] = there;
        }
        var normal = ZigguratSampler.NormalizedGaussian.of(seed.stream(0));
        double[][] draws = new double[count][];
        double[] away = new double[centre.length];
        for (int draw = 0; draw < count; draw++) {
            if (draw % 2 == 0) {
                Arrays.fill(away, 0);
                for (double[] slope : slopes) {
                    addMultiple(away, normal.sample(), slope);
                }
            }
            draws[draw] = centre.clone();
            addMultiple(draws[draw], draw % 2 == 0 ? 1 : -1, away);
        }
        return draws;
    }

    private static double[][] axesAt(Objective posterior, double[] point) {
        return Curvature.axes(Curvature.hessianOfExactGradient(posterior, point), LEAST_CURVATURE);
    }

    private static double distance(double[] one, double[] other, double[][] axes) {
        double[] between = one.clone();
        addMultiple(between, -1, other);
        return Math.sqrt(Arrays.stream(axes)
                .mapToDouble(axis -> Math.pow(dot(axis, between) / dot(axis, axis), 2))
                .sum());
    }

    private static double[][] diagonal(double[] scales) {
        double[][] axes = new double[scales.length][scales.length];
        for (int i = 0; i < scales.length; i++) {
            axes[i][i] = scales[i];
        }
        return axes;
    }

    private static void addMultiple(double[] sum, double multiple, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += multiple * vector[i];
        }
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    /** The posterior in steps along some axes from an origin. Where the axes are right, it is a round bowl. */
    private record Along(Objective posterior, double[] origin, double[][] axes) implements Objective {
        double[] pointAt(double[] steps) {
            double[] point = origin.clone();
            for (int i = 0; i < steps.length; i++) {
                addMultiple(point, steps[i], axes[i]);
            }
            return point;
        }

        double[] lowest(int iterations) {
            return pointAt(new Minimiser(iterations, 1e-14)
                    .minimise(this, new double[origin.length], SMALL_SLOPE / 10)
                    .point());
        }

        @Override
        public double value(double[] steps) {
            return posterior.value(pointAt(steps));
        }

        @Override
        public double[] gradient(double[] steps) {
            double[] gradient = posterior.gradient(pointAt(steps));
            double[] along = new double[steps.length];
            Arrays.setAll(along, i -> dot(axes[i], gradient));
            return along;
        }
    }
}
