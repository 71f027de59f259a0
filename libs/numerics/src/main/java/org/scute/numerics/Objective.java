package org.scute.numerics;

import java.util.List;

/** A smooth function to minimise, such as a negative log-likelihood. Its parameters should be of order one. */
@FunctionalInterface
public interface Objective {
    /** The value at a point, which it must leave unchanged. NaN or infinity says that the point is out of bounds. */
    double value(double[] point);

    /** The gradient, by central differences unless overridden. */
    default double[] gradient(double[] point) {
        double[] moved = point.clone();
        double[] gradient = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double step = 1e-5 * Math.max(1, Math.abs(point[i]));
            moved[i] = point[i] + step;
            double above = value(moved);
            moved[i] = point[i] - step;
            gradient[i] = (above - value(moved)) / (2 * step);
            moved[i] = point[i];
        }
        return gradient;
    }

    /** The gradient at each of many points. An objective may share them among threads. */
    default List<double[]> gradients(List<double[]> points) {
        return points.stream().map(this::gradient).toList();
    }
}
