package org.scute.numerics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The second derivatives of a negative log-likelihood, whose inverse at the minimum is the estimates' covariance. */
public final class Curvature {
    private Curvature() {}

    /** By central differences of the gradient. */
    public static double[][] hessian(Objective objective, double[] point) {
        int size = point.length;
        double[][] hessian = new double[size][size];
        double[] moved = point.clone();
        for (int i = 0; i < size; i++) {
            double step = 1e-4 * Math.max(1, Math.abs(point[i]));
            moved[i] = point[i] + step;
            double[] above = objective.gradient(moved);
            moved[i] = point[i] - step;
            double[] below = objective.gradient(moved);
            moved[i] = point[i];
            for (int j = 0; j < size; j++) {
                double half = (above[j] - below[j]) / (4 * step);
                hessian[i][j] += half;
                hessian[j][i] += half;
            }
        }
        return hessian;
    }

    /** By forward differences, at half the cost, for an objective whose gradient is exact. */
    public static double[][] hessianOfExactGradient(Objective objective, double[] point) {
        int size = point.length;
        double step = 1e-6;
        double[][] hessian = new double[size][size];
        double[] here = objective.gradient(point);
        List<double[]> nearby = objective.gradients(IntStream.range(0, size)
                .mapToObj(i -> {
                    double[] moved = point.clone();
                    moved[i] += step;
                    return moved;
                })
                .toList());
        for (int i = 0; i < size; i++) {
            double[] there = nearby.get(i);
            for (int j = 0; j < size; j++) {
                double half = (there[j] - here[j]) / (2 * step);
                hessian[i][j] += half;
                hessian[j][i] += half;
            }
        }
        return hessian;
    }

    /**
     * The principal axes of the normal distribution that a Hessian stands for, one to a row, each one deviation long. A
     * direction that is flat, or curves downwards, has no such deviation, and is given {@code leastCurvature} instead.
     * So is every direction where the Hessian is not finite.
     */
    public static double[][] axes(double[][] hessian, double leastCurvature) {
        int size = hessian.length;
        var matrix = new DMatrixRMaj(hessian);
        var eigen = DecompositionFactory_DDRM.eig(size, true, true);
        boolean found = !MatrixFeatures_DDRM.hasUncountable(matrix) && eigen.decompose(matrix);
        double[][] axes = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (found) {
                double[] direction = requireNonNull(eigen.getEigenVector(i)).data;
                double deviation = 1 / Math.sqrt(Math.max(leastCurvature, eigen.getEigenvalue(i).real));
                Arrays.setAll(axes[i], j -> deviation * direction[j]);
            } else {
                axes[i][i] = 1 / Math.sqrt(leastCurvature);
            }
        }
        return axes;
    }

    /** The inverse of a symmetric matrix; empty unless it is positive definite, as a Hessian is at a strict minimum. */
    public static Optional<double[][]> inverse(double[][] symmetric) {
        if (symmetric.length == 0) {
            return Optional.of(symmetric);
        }
        DMatrixRMaj inverse = new DMatrixRMaj(symmetric.length, symmetric.length);
        boolean found = CommonOps_DDRM.invertSPD(new DMatrixRMaj(symmetric), inverse)
                && Arrays.stream(inverse.data).allMatch(Double::isFinite);
        return found ? Optional.of(inverse.get2DData()) : Optional.empty();
    }
}
