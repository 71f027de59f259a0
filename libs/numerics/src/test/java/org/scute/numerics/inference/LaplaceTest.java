package org.scute.numerics.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.numerics.Curvature;
import org.scute.numerics.Estimate;
import org.scute.numerics.Minimiser;
import org.scute.numerics.Objective;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Seed;

class LaplaceTest {
    private static final Seed SEED = Seed.of(1L);

    @Test
    void givesTheExactPosteriorOfANormalMean() {
        // A prior of 10 ± 2 and a reading of 15 ± 1 give 14 ± √0.8.
        var priors = new Priors(1);
        Var mean = priors.normal("mean", 10, 2);
        Var unread = priors.normal("unread", 3, 5);
        var posterior =
                Laplace.fit(priors.posterior(mean.plus(-15).squared().times(0.5)), new double[] {1, 1}, 100, SEED);
        double[][] draws = posterior.draws(priors.tape().replay(List.of(mean, unread))::values, 20_000, 1, SEED);
        assertThat(posterior.converged()).isTrue();
        assertThat(column(draws, 0).estimate()).isCloseTo(14, within(0.01));
        assertThat(column(draws, 0).se()).isCloseTo(Math.sqrt(0.8), within(0.02));
        assertThat(column(draws, 1).se()).isCloseTo(5, within(0.1));
        assertThat(posterior.deviations()).containsExactly(new double[] {Math.sqrt(0.2), 1}, within(1e-3));
    }

    @Test
    void saysWhenTheSearchWasCutShort() {
        Objective valley = x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(8 - x[0], 2);
        assertThat(Laplace.fit(valley, new double[] {1, 1}, 1, SEED).converged())
                .isFalse();
    }

    @Test
    void aSearchStuckAtAWallHasNotConverged() {
        Objective walled = new Objective() {
            @Override
            public double value(double[] x) {
                return x[0] < 1 ? Double.NaN : x[0];
            }

            @Override
            public double[] gradient(double[] x) {
                return new double[] {1};
            }
        };
        assertThat(Minimiser.DEFAULT.minimise(walled, new double[] {3}).converged())
                .isFalse();
    }

    @Test
    void aFlatDirectionGetsTheLeastCurvature() {
        // The sum of the two is known, with curvature 2, and their difference not at all.
        double[][] axes = Curvature.axes(new double[][] {{1, 1}, {1, 1}}, 0.25);
        assertThat(Arrays.stream(axes)
                        .mapToDouble(axis -> Math.hypot(axis[0], axis[1]))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {Math.sqrt(0.5), 2}, within(1e-9));
    }

    @Test
    void aSaddleIsClimbedOffAndIsNoPeak() {
        Objective twoPeaks = x -> x[0] * x[0] + Math.pow(x[1] * x[1] - 1, 2);
        Peak peak = Peak.find(twoPeaks, new double[] {1, 1}, 100);
        assertThat(peak.converged()).isTrue();
        assertThat(Math.abs(peak.mode()[1])).isCloseTo(1, within(0.02));
        assertThat(Peak.near(twoPeaks, new double[2], 0).mode()[1]).isNotZero();
    }

    private static Estimate column(double[][] draws, int column) {
        return Quantiles.of(
                        Arrays.stream(draws).mapToDouble(draw -> draw[column]).toArray())
                .estimate();
    }
}
