package org.scute.projection.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.numerics.Refusal;
import org.scute.projection.Requests;
import org.scute.projection.lifehistory.DesignatableUnit;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.StageMatrix;
import org.scute.projection.matrix.MatrixAnalysis.MatrixProperties;
import org.scute.projection.simulation.YearEstimate;

class MatrixTest {
    /** Figures from popbio 2.8, eigen.analysis(whale). */
    @Test
    void killerWhalesOfBraultAndCaswell1993() {
        MatrixProperties whales = analyse(new double[][] {
            {0, 0.0043, 0.1132, 0}, {0.9775, 0.9111, 0, 0}, {0, 0.0736, 0.9534, 0}, {0, 0, 0.0452, 0.9804}
        });

        assertThat(whales.lambda()).isCloseTo(1.025441326, within(1e-9));
        assertThat(whales.stableStage())
                .containsExactly(new double[] {0.03697186829, 0.3160712112, 0.3229096768, 0.3240472437}, within(1e-9));
        assertThat(whales.reproductiveValue())
                .containsExactly(new double[] {1, 1.049044834, 1.571320338, 0}, within(1e-8));
        assertThat(whales.sensitivities()[2][1]).isCloseTo(0.5669903526, within(1e-9));
        assertThat(whales.netReproductiveRate()).isCloseTo(2.013144018, within(1e-8));
        assertThat(whales.generationTime()).isCloseTo(27.85079093, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 4})
    void aCycleOfThreeYearsHasAGenerationOfThree(double eggs) {
        MatrixProperties cycle = analyse(new double[][] {{0, 0, eggs}, {0.5, 0, 0}, {0, 0.5, 0}});

        assertThat(cycle.lambda()).isCloseTo(Math.cbrt(eggs / 4), within(1e-14));
        assertThat(cycle.generationTime()).isCloseTo(3, within(1e-9));
    }

    @Test
    void whatAMatrixDoesNotDefineIsNull() {
        MatrixProperties repeated = analyse(new double[][] {{0.9, 0, 0}, {0.1, 0.9, 0}, {0, 0.1, 0.9}});
        MatrixProperties separate = analyse(new double[][] {{1, 0}, {0, 1}});

        assertThat(repeated.lambda()).isCloseTo(0.9, within(1e-14));
        assertThat(repeated.sensitivities()).isNull();
        assertThat(separate.stableStage()).isNull();
        assertThat(separate.netReproductiveRate()).isNull();
        assertThat(analyse(new double[][] {{0, 0}, {0.5, 0}}).lambda()).isZero();
    }

    @Property(tries = 100, seed = "1")
    void lambdaIsEjmlsSpectralRadiusAndElasticitiesSumToOne(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(8);
        double[][] matrix = Stream.generate(() -> random.doubles(size).toArray())
                .limit(size)
                .toArray(double[][]::new);
        EigenDecomposition_F64<DMatrixRMaj> peer = DecompositionFactory_DDRM.eig(size, false);
        peer.decompose(new DMatrixRMaj(matrix));
        MatrixProperties own = analyse(matrix);

        assertThat(own.lambda())
                .isCloseTo(
                        IntStream.range(0, size)
                                .mapToDouble(i -> peer.getEigenvalue(i).getMagnitude())
                                .max()
                                .orElseThrow(),
                        within(1e-10));
        assertThat(Stream.of(own.elasticities()).flatMapToDouble(Arrays::stream).sum())
                .isCloseTo(1, within(1e-10));
    }

    @Test
    void theStageMatrixsClosedFormsAgreeWithItsEntries() {
        for (DesignatableUnit unit : DesignatableUnit.ALL) {
            StageMatrix matrix = unit.lifeHistory().matrix();
            MatrixProperties general = analyse(matrix.entries());

            assertThat(matrix.lambda()).isCloseTo(general.lambda(), within(1e-12));
            assertThat(general.generationTime()).isBetween(8.5, 16.5);
            for (Rate rate : Rate.values()) {
                double nudged = analyse(matrix.with(rate, matrix.rate(rate) * (1 + 1e-7))
                                .entries())
                        .lambda();
                assertThat(matrix.elasticities()[rate.ordinal()])
                        .isCloseTo((nudged / general.lambda() - 1) / 1e-7, within(1e-6));
            }
        }
    }

    @Test
    void doublingOrHalvingEachYearGivesBinomialQuantiles() {
        YearEstimate last = project("'matrices':[[[2]],[[0.5]]],'initial':[1024],'years':10")
                .total()
                .get(10);

        // Of ten fair tosses, 2 to 8 heads hold the central 95%.
        assertThat(last).isEqualTo(new YearEstimate(10, 1024, null, 16.0, 65_536.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'matrices':[[[0,2],[-0.1,0.9]]],'initial':[1,1] | matrices[0][1][0] is negative
            'matrices':[[[0,2]]],'initial':[1] | not square
            'matrices':[[[1]]],'initial':[1,1] | initial has 2
            'matrices':[[[1e9]]],'initial':[1] | largest number
            'matrices':[[[1]]],'initial':[1],'years':1000,'replicates':100000 | years × replicates
            """)
    void badInputIsRefusedByName(String fields, String named) {
        assertThatThrownBy(() -> project(fields)).isInstanceOf(Refusal.class).hasMessageContaining(named);
    }

    // A young of stage 1 spends 0.25 / 0.8 × 0.5 / 0.3 years as an adult, and one of stage 2 spends 1 / 0.8 × 0.5 /
    // 0.3.
    // Each adult year gives 2 of the first and 1 of the second: 2 × 0.52083 + 2.08333 = 3.125.
    @Test
    void youngMayEnterSeveralStages() {
        double[][] matrix = {{0, 0, 2}, {0.25, 0.2, 1}, {0, 0.5, 0.7}};
        MatrixProperties told = MatrixAnalysis.analyse(new MatrixAnalysis.MatrixRequest(
                matrix, null, new double[][] {{0, 0, 2}, {0, 0, 1}, {0, 0, 0}}));

        assertThat(told.netReproductiveRate()).isCloseTo(3.125, within(1e-9));
        assertThat(told.warnings()).isEmpty();
        assertThat(analyse(matrix).warnings())
                .anyMatch(warning -> warning.contains("survival of stage 3") && warning.contains("`fertility`"));
    }

    @Test
    void fertilityIsPartOfTheMatrix() {
        double[][] matrix = {{0, 2}, {0.5, 0.5}};
        for (double[][] fertility : List.of(new double[][] {{0, 3}, {0, 0}}, new double[][] {{1}})) {
            assertThatThrownBy(() -> MatrixAnalysis.analyse(new MatrixAnalysis.MatrixRequest(matrix, null, fertility)))
                    .hasMessageStartingWith("fertility");
        }
    }

    private static MatrixProjection.ProjectedTotals project(String fields) {
        return MatrixProjection.project(Requests.of(fields, MatrixProjection.ProjectionRequest.class));
    }

    private static MatrixProperties analyse(double[][] matrix) {
        return MatrixAnalysis.analyse(new MatrixAnalysis.MatrixRequest(matrix, null));
    }
}
