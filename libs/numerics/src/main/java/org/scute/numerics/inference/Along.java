package org.scute.numerics.inference;

import java.util.Arrays;
import org.scute.numerics.Minimiser;
import org.scute.numerics.Objective;

/** A posterior in steps along some axes from an origin. Where the axes are right, it is a round bowl. */
record Along(Objective posterior, double[] origin, double[][] axes) implements Objective {
    static double[][] diagonal(double[] scales) {
        double[][] axes = new double[scales.length][scales.length];
        for (int i = 0; i < scales.length; i++) {
            axes[i][i] = scales[i];
        }
        return axes;
    }

    static void addMultiple(double[] sum, double multiple, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += multiple * vector[i];
        }
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    double[] pointAt(double[] steps) {
        double[] point = origin.clone();
        for (int i = 0; i < steps.length; i++) {
            addMultiple(point, steps[i], axes[i]);
        }
        return point;
    }

    /** Where a search from the origin ends, once no slope is as steep as {@code slope}. */
    double[] lowest(int iterations, double slope) {
        return pointAt(new Minimiser(iterations, 1e-14)
                .minimise(this, new double[origin.length], slope)
                .point());
    }

    double steepestSlope() {
        return Arrays.stream(gradient(new double[origin.length]))
                .map(Math::abs)
                .max()
                .orElse(0);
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
