package org.scute.projection.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.scute.projection.simulation.Warnings;

/** The long-run properties of a projection matrix (Caswell 2001). */
public final class MatrixAnalysis {
    private MatrixAnalysis() {}

    /**
     * @param matrix by rows
     * @param fertility the part of each entry that is new young; by default the first row after its first entry
     */
    public record MatrixRequest(double[][] matrix, @Nullable Long seed, double @Nullable [][] fertility) {
        public MatrixRequest(double[][] matrix, @Nullable Long seed) {
            this(matrix, seed, null);
        }
    }

    /** A part that the matrix does not define is null, and a warning says why. */
    public record MatrixProperties(
            double lambda,
            double @Nullable [] stableStage,
            double @Nullable [] reproductiveValue,
            double @Nullable [][] sensitivities,
            double @Nullable [][] elasticities,
            @Nullable Double netReproductiveRate,
            @Nullable Double generationTime,
            List<String> warnings) {}

    public static MatrixProperties analyse(MatrixRequest request) {
        Matrices.check("matrix", request.matrix());
        DMatrixRMaj matrix = new DMatrixRMaj(request.matrix());
        Warnings warnings = new Warnings();
        double lambda = PerronRoot.of(matrix);
        LifeCycle cycle = LifeCycle.of(request.matrix(), request.fertility());
        List<Integer> overOne = cycle.stagesWithSurvivalOverOne();
        if (!overOne.isEmpty()) {
            warnings.add(
                    "The survival of stage %s adds up to more than 1, so more fish leave it than were in it. Check its column. If some of those entries are new young, give them in `fertility`: the net reproductive rate and the generation time rest on it.",
                    overOne.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        Double netRate = cycle.netReproductiveRate();
        if (netRate == null) {
            warnings.add(
                    "Without its fertilities the matrix still does not decline, so lifetimes have no end: there is no net reproductive rate or generation time.");
        }
        double[] stable = lambda > 0 ? PerronRoot.vector(matrix, lambda) : null;
        double[] value = lambda > 0 ? PerronRoot.vector(CommonOps_DDRM.transpose(matrix, null), lambda) : null;
        if (stable == null || value == null) {
            warnings.add(
                    "The dominant eigenvalue is zero or repeated, so there is no single stable stage distribution, and no sensitivities.");
            return new MatrixProperties(
                    lambda, null, null, null, null, netRate, generationTime(netRate, lambda, null), warnings.list());
        }
        int size = stable.length;
        double product =
                IntStream.range(0, size).mapToDouble(i -> value[i] * stable[i]).sum();
        double[][] sensitivities = new double[size][size];
        double[][] elasticities = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                sensitivities[i][j] = value[i] * stable[j] / product;
                elasticities[i][j] = sensitivities[i][j] * matrix.get(i, j) / lambda;
            }
        }
        if (value[0] == 0) {
            warnings.add(
                    "The first stage adds nothing to long-run growth, so reproductive values cannot be scaled to it.");
        }
        return new MatrixProperties(
                lambda,
                stable,
                value[0] == 0
                        ? null
                        : Arrays.stream(value).map(each -> each / value[0]).toArray(),
                sensitivities,
                elasticities,
                netRate,
                generationTime(netRate, lambda, cycle.elasticityOfFertility(sensitivities, lambda)),
                warnings.list());
    }

    /** ln R₀ / ln λ. At λ = 1 that is 0/0, and its limit is one over the summed elasticities of fertility. */
    private static @Nullable Double generationTime(
            @Nullable Double netRate, double lambda, @Nullable Double elasticityOfFertility) {
        if (netRate == null || netRate <= 0) {
            return null;
        }
        if (Math.abs(lambda - 1) > 1e-8) {
            return Math.log(netRate) / Math.log(lambda);
        }
        return elasticityOfFertility == null ? null : 1 / elasticityOfFertility;
    }
}
