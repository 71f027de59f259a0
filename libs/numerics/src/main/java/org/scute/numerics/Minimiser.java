package org.scute.numerics;

import java.util.Arrays;

/**
 * The BFGS quasi-Newton method with a backtracking line search. It has no bounds:
 * put bounded parameters on a log or logit scale. Commons Math has no quasi-Newton method.
 *
 * @param tolerance it stops once three steps in a row each gain less than this × (1 + |value|), or no step gains at all
 */
public record Minimiser(int maxIterations, double tolerance) {
    public static final Minimiser DEFAULT = new Minimiser(1000, 1e-13);

    /** No parameter moves further in one step, so that a logit is not thrown out to where its gradient vanishes. */
    private static final double LONGEST_STEP = 2;

    /** A gradient this small beside the value is level, however fine the tolerance: rounding allows no better. */
    private static final double LEVEL = 1e-3;

    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int SMALL_GAINS_TO_STOP = 3;

    /** The best point found. It is a local minimum only where {@code converged} says that the gradient is small. */
    public record Minimum(double[] point, double value, boolean converged) {}

    private record Step(double[] point, double value) {}

    public Minimum minimise(Objective objective, double[] start) {
        return minimise(objective, start, 0);
    }

    /** @param smallSlope it also stops, converged, once no part of the gradient is as steep as this */
    public Minimum minimise(Objective objective, double[] start, double smallSlope) {
        Step at = new Step(start.clone(), objective.value(start));
        if (start.length == 0 || !Double.isFinite(at.value())) {
            return new Minimum(at.point(), at.value(), Double.isFinite(at.value()));
        }
        double[] gradient = objective.gradient(at.point());
        double[][] inverseHessian = identity(start.length);
        boolean fresh = true;
        int smallGains = 0;
        for (int iteration = 0; iteration < maxIterations; iteration++) {
            Abandoned.check();
            if (!Double.isFinite(dot(gradient, gradient))) {
                break;
            }
            if (largest(gradient) < smallSlope) {
                return new Minimum(at.point(), at.value(), true);
            }
            Step next = descend(objective, at, gradient, times(inverseHessian, gradient));
            boolean stuck = !(next.value() < at.value());
            smallGains = at.value() - next.value() <= tolerance * (1 + Math.abs(at.value())) ? smallGains + 1 : 0;
            if ((stuck && fresh) || smallGains == SMALL_GAINS_TO_STOP) {
                return new Minimum(next.point(), next.value(), level(next, objective.gradient(next.point())));
            }
            if (stuck) {
                inverseHessian = identity(start.length);
            } else {
                double[] nextGradient = objective.gradient(next.point());
                update(inverseHessian, minus(next.point(), at.point()), minus(nextGradient, gradient));
                gradient = nextGradient;
            }
            fresh = stuck;
            at = next;
        }
        return new Minimum(at.point(), at.value(), false);
    }

    /** A search also stops where it is stuck, as at a kink or a wall, so the gradient decides whether it converged. */
    private boolean level(Step at, double[] gradient) {
        return largest(gradient) <= Math.max(LEVEL, Math.cbrt(tolerance)) * (1 + Math.abs(at.value()));
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double part : vector) {
            largest = Math.max(largest, Math.abs(part));
        }
        return largest;
    }

    /** Moves against {@code uphill} until Armijo's condition holds, or stays put where it never does. */
    private static Step descend(Objective objective, Step from, double[] gradient, double[] uphill) {
        double slope = dot(gradient, uphill);
        double longest = largest(uphill);
        double length = Math.min(1, LONGEST_STEP / longest);
        while (slope > 0 && length * longest > 1e-12) {
            double[] point = from.point().clone();
            for (int i = 0; i < point.length; i++) {
                point[i] -= length * uphill[i];
            }
            double value = objective.value(point);
            if (Double.isFinite(value) && value <= from.value() - SUFFICIENT_DECREASE * length * slope) {
                return new Step(point, value);
            }
            double parabola = slope * length / (2 * (value - from.value() + slope * length));
            length *= Double.isFinite(parabola) ? Math.max(0.1, Math.min(0.5, parabola)) : 0.1;
        }
        return from;
    }

    /** Skips a step along which the function was not convex, which keeps the matrix positive definite. */
    private static void update(double[][] inverseHessian, double[] step, double[] change) {
        double curvature = dot(step, change);
        if (!(curvature > 0)) {
            return;
        }
        double[] mapped = times(inverseHessian, change);
        double stretch = 1 + dot(change, mapped) / curvature;
        for (int i = 0; i < step.length; i++) {
            double[] row = inverseHessian[i];
            double ofStep = (stretch * step[i] - mapped[i]) / curvature;
            double ofMapped = step[i] / curvature;
            for (int j = 0; j < step.length; j++) {
                row[j] += ofStep * step[j] - ofMapped * mapped[j];
            }
        }
    }

    private static double[][] identity(int size) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = 1;
        }
        return matrix;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, i -> dot(matrix[i], vector));
        return product;
    }

    private static double[] minus(double[] left, double[] right) {
        double[] difference = new double[left.length];
        Arrays.setAll(difference, i -> left[i] - right[i]);
        return difference;
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
