package org.scute.numerics.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.numerics.Curvature;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;

/**
 * A peak of a posterior, with the normal distribution that has the same curvature there: the Laplace approximation. The
 * coordinates are those of {@link Priors}.
 *
 * @param depth the negative log posterior at the mode
 * @param axes row i is a principal axis of the normal, one deviation long
 * @param remainingSlope the steepest slope left at the mode, for each deviation along an axis
 * @param saddle whether the posterior still rises along some axis, though it is level here
 */
public record Peak(double[] mode, double depth, double[][] axes, double remainingSlope, boolean saddle) {
    static final double SMALL_SLOPE = 0.05;

    /** Where the posterior is flatter than this, or curves the wrong way, it is taken as a little wider than the prior. */
    private static final double LEAST_CURVATURE = 0.7;

    private static final int ROUNDS = 4;

    /** After this many steps the curvature is taken, and guides the rest. */
    private static final int ROUGH_ITERATIONS = 60;

    /** The step, in deviations, by which a flat axis is tried for a way further up. */
    private static final double PROBE = 0.3;

    /**
     * Climbs from the priors' centres.
     *
     * @param scales each coordinate's rough posterior deviation, which only guides the first steps
     * @param iterations the most that one leg of a search may take
     */
    public static Peak find(Objective posterior, double[] scales, int iterations) {
        double[] rough = roughly(posterior, new double[scales.length], scales, iterations);
        return near(
                posterior,
                new Along(posterior, rough, axesAt(posterior, rough)).lowest(iterations, SMALL_SLOPE / 5),
                iterations);
    }

    /** The peak at or near a point where a search has ended. It climbs on from a slope, or off a saddle. */
    public static Peak near(Objective posterior, double[] point, int iterations) {
        double[] mode = point;
        for (int round = 1; ; round++) {
            double[][] axes = axesAt(posterior, mode);
            double slope = new Along(posterior, mode, axes).steepestSlope();
            Optional<double[]> higher = slope < SMALL_SLOPE ? offSaddle(posterior, mode, axes) : Optional.empty();
            var peak = new Peak(mode, posterior.value(mode), axes, slope, higher.isPresent());
            if (peak.converged() || round == ROUNDS) {
                return peak;
            }
            mode = new Along(posterior, higher.orElse(mode), axes).lowest(iterations, SMALL_SLOPE / 5);
        }
    }

    /** Where a search of this or a like posterior ends from another start. It is quick, as these axes guide it. */
    public double[] climb(Objective posterior, double[] start, int iterations) {
        return new Along(posterior, start, axes).lowest(iterations, SMALL_SLOPE);
    }

    /** The same from a start so far off that these axes are no guide at first. */
    public double[] climbFromAfar(Objective posterior, double[] start, double[] scales, int iterations) {
        return climb(posterior, roughly(posterior, start, scales, iterations), iterations);
    }

    public boolean converged() {
        return remainingSlope < SMALL_SLOPE && !saddle;
    }

    /** Each coordinate's posterior deviation, as a share of its prior's. */
    public double[] deviations() {
        return IntStream.range(0, mode.length)
                .mapToDouble(i -> Math.sqrt(Arrays.stream(axes)
                        .mapToDouble(axis -> axis[i] * axis[i])
                        .sum()))
                .toArray();
    }

    /** The posterior deviation of one function of the parameters. */
    public double deviationOf(Objective quantity) {
        double[] slopes = new Along(quantity, mode, axes).gradient(new double[mode.length]);
        return Math.sqrt(Along.dot(slopes, slopes));
    }

    /** How far a point is from the mode, in deviations. */
    public double distanceTo(double[] point) {
        double[] steps = stepsTo(point);
        return Math.sqrt(Along.dot(steps, steps));
    }

    /** The same along each axis. */
    double[] stepsTo(double[] point) {
        double[] between = moved(point, -1, mode);
        return Arrays.stream(axes)
                .mapToDouble(axis -> Along.dot(axis, between) / Along.dot(axis, axis))
                .toArray();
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
            double[] there = functions.apply(moved(mode, step, axes[i]));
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
                    Along.addMultiple(away, normal.sample(), slope);
                }
            }
            draws[draw] = moved(centre, draw % 2 == 0 ? 1 : -1, away);
        }
        return draws;
    }

    private static double[] roughly(Objective posterior, double[] start, double[] scales, int iterations) {
        return new Along(posterior, start, Along.diagonal(scales))
                .lowest(Math.min(iterations, ROUGH_ITERATIONS), SMALL_SLOPE);
    }

    /** Only an axis that was given the least curvature can curve the wrong way. */
    private static Optional<double[]> offSaddle(Objective posterior, double[] point, double[][] axes) {
        double here = posterior.value(point);
        return Arrays.stream(axes)
                .filter(axis -> Along.dot(axis, axis) * LEAST_CURVATURE > 1 - 1e-9)
                .flatMap(axis -> Stream.of(moved(point, PROBE, axis), moved(point, -PROBE, axis)))
                .filter(there -> posterior.value(there) < here - PROBE * SMALL_SLOPE)
                .findFirst();
    }

    private static double[][] axesAt(Objective posterior, double[] point) {
        return Curvature.axes(Curvature.hessianOfExactGradient(posterior, point), LEAST_CURVATURE);
    }

    private static double[] moved(double[] point, double multiple, double[] direction) {
        double[] moved = point.clone();
        Along.addMultiple(moved, multiple, direction);
        return moved;
    }
}
