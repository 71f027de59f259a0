package org.scute.numerics.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;

class SamplerTest {
    /** The logarithm of a gamma variable of shape 2 is skewed. Its mode is log 2, but its mean is ψ(2) and its variance ψ′(2). */
    @Test
    void aSkewedPosteriorHasItsOwnMomentsAndNotThoseOfItsPeak() {
        List<double[]> draws =
                run(new Hill(1, x -> x[0].exp().minus(x[0].times(2))), 200).points();

        double digamma = 1 - 0.5772157;
        assertThat(mean(draws, x -> x[0])).isCloseTo(digamma, within(0.05));
        assertThat(mean(draws, x -> Math.pow(x[0] - digamma, 2))).isCloseTo(Math.PI * Math.PI / 6 - 1, within(0.06));
    }

    /** x is standard normal, and y is x² / 2 with an error of 0.3, so y has a mean of 0.5 and a variance of 0.5 + 0.09. */
    @Test
    void itFollowsACurvedRidge() {
        Sampler sampler = run(
                new Hill(
                        2,
                        x -> x[0].squared()
                                .plus(x[1].minus(x[0].squared().times(0.5))
                                        .times(1 / 0.3)
                                        .squared())
                                .times(0.5)),
                300);

        List<double[]> draws = sampler.points();
        assertThat(mean(draws, x -> x[0] * x[0])).isCloseTo(1, within(0.1));
        assertThat(mean(draws, x -> x[1])).isCloseTo(0.5, within(0.05));
        assertThat(mean(draws, x -> Math.pow(x[1] - 0.5, 2))).isCloseTo(0.59, within(0.12));
        assertThat(sampler.divergences()).isLessThan(draws.size() / 100);
    }

    /** Each of 30 unknowns is the one before, with a small error. The last has a variance of 1 + 29 × 0.1². */
    @Test
    void manyCorrelatedUnknownsMixAsIfTheyWereIndependent() {
        List<double[]> draws = run(
                        new Hill(
                                30,
                                x -> x[0].squared()
                                        .plus(Grid.sum(
                                                1,
                                                30,
                                                i -> x[i].minus(x[i - 1])
                                                        .times(10)
                                                        .squared()))
                                        .times(0.5)),
                        50)
                .points();

        assertThat(mean(draws, x -> x[29] * x[29])).isCloseTo(1.29, within(0.2));
        assertThat(mixing(draws).effectiveSize()).isGreaterThan(draws.size() / 2.0);
        assertThat(mixing(draws).rHat()).isLessThan(1.01);
    }

    @Test
    void chainsOnTwoDistantPeaksDisagree() {
        var wells = new Hill(1, x -> x[0].squared().plus(-25).squared().times(0.1));
        var sampler = new Sampler(
                wells,
                Peak.near(wells.get(), new double[] {5}, 100),
                List.of(new double[] {5}, new double[] {-5}),
                Seed.of(1L));
        advance(sampler, 10);

        assertThat(mixing(sampler.points()).rHat()).isGreaterThan(2);
    }

    /** A normal distribution that is cut off at 1, where no path can go on. */
    @Test
    void aWallIsNeverCrossedAndCountsAsDivergences() {
        Sampler sampler = run(
                new Hill(
                        1,
                        x -> x[0].squared()
                                .times(0.5)
                                .plus(x[0].complement().log().times(1e-9))),
                10);

        assertThat(sampler.points()).allMatch(x -> x[0] < 1);
        assertThat(sampler.divergences()).isPositive();
    }

    @Test
    void theSameSeedGivesTheSameDraws() {
        var bowl = new Hill(3, x -> Grid.sum(0, 3, i -> x[i].squared()));

        assertThat(run(bowl, 2).points().toArray(double[][]::new))
                .isDeepEqualTo(run(bowl, 2).points().toArray(double[][]::new));
    }

    private record Hill(int unknowns, Function<Var[], Var> height) implements Supplier<Objective> {
        @Override
        public Objective get() {
            var tape = new Tape();
            return tape.replay(List.of(height.apply(Grid.row(unknowns, any -> tape.parameter()))));
        }
    }

    private static Sampler run(Hill posterior, int rounds) {
        double[] scales = new double[posterior.unknowns];
        Arrays.fill(scales, 1);
        Peak peak = Peak.find(posterior.get(), scales, 200);
        return advance(new Sampler(posterior, peak, List.of(peak.mode()), Seed.of(1L)), rounds);
    }

    private static Sampler advance(Sampler sampler, int rounds) {
        for (int i = 0; i < Sampler.WARM_UP_ROUNDS + rounds; i++) {
            sampler.advance();
        }
        return sampler;
    }

    private static Mixing mixing(List<double[]> draws) {
        return Mixing.of(draws.stream().mapToDouble(x -> x[x.length - 1]).toArray(), Sampler.CHAINS);
    }

    private static double mean(List<double[]> draws, ToDoubleFunction<double[]> of) {
        return draws.stream().mapToDouble(of).average().orElseThrow();
    }
}
