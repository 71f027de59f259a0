package org.scute.projection.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** A projection matrix in its two parts, A = T + F: the transitions of survivors, and fertility (Caswell 2001). */
record LifeCycle(DMatrixRMaj transitions, DMatrixRMaj fertility) {
    private static final double ROUNDING = 1e-9;

    /** @param given null takes the first row after its first entry for fertility */
    static LifeCycle of(double[][] matrix, double @Nullable [][] given) {
        int size = matrix.length;
        DMatrixRMaj fertility = new DMatrixRMaj(size, size);
        if (given == null) {
            IntStream.range(1, size).forEach(j -> fertility.set(0, j, matrix[0][j]));
        } else {
            Matrices.check("fertility", given);
            Require.field(
                    given.length == size,
                    "fertility",
                    "has %s rows, and matrix has %s. Give both the same stages.".formatted(given.length, size));
            fertility.setTo(new DMatrixRMaj(given));
        }
        DMatrixRMaj transitions = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (fertility.get(i, j) > matrix[i][j] * (1 + ROUNDING)) {
                    throw Refusal.invalid(
                            "fertility[%s][%s]".formatted(i, j),
                            "is more than the same entry of matrix. Give the part of each entry that is new young.");
                }
                transitions.set(i, j, Math.max(0, matrix[i][j] - fertility.get(i, j)));
            }
        }
        return new LifeCycle(transitions, fertility);
    }

    /** The stages, from 1, of which more survive than there were. */
    List<Integer> stagesWithSurvivalOverOne() {
        DMatrixRMaj survival = CommonOps_DDRM.sumCols(transitions, null);
        return IntStream.range(0, transitions.numCols)
                .filter(j -> survival.get(j) > 1 + ROUNDING)
                .mapToObj(j -> j + 1)
                .toList();
    }

    /** R₀ is the dominant eigenvalue of F(I − T)⁻¹. Null where lifetimes have no end. */
    @Nullable
    Double netReproductiveRate() {
        if (!PerronRoot.isAbove(transitions, 1 - 1e-12)) {
            return null;
        }
        int size = transitions.numRows;
        DMatrixRMaj leaving = CommonOps_DDRM.subtract(CommonOps_DDRM.identity(size), transitions, null);
        DMatrixRMaj yearsInStage = new DMatrixRMaj(size, size);
        if (!CommonOps_DDRM.solve(leaving, CommonOps_DDRM.identity(size), yearsInStage)) {
            return null;
        }
        DMatrixRMaj nextGeneration = CommonOps_DDRM.mult(fertility, yearsInStage, null);
        // Rounding in the inverse can leave a zero just below itself.
        CommonOps_DDRM.apply(nextGeneration, entry -> Math.max(0, entry));
        boolean oneKindOfYoung = IntStream.range(size, size * size).allMatch(i -> fertility.get(i) == 0);
        return oneKindOfYoung ? nextGeneration.get(0, 0) : PerronRoot.of(nextGeneration);
    }

    /** The elasticity of λ to all of fertility together. */
    double elasticityOfFertility(double[][] sensitivities, double lambda) {
        return CommonOps_DDRM.elementSum(CommonOps_DDRM.elementMult(fertility, new DMatrixRMaj(sensitivities), null))
                / lambda;
    }
}
