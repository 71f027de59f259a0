package org.scute.genetics.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.genetics.likelihood.Likelihoods;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.genetics.statistics.Draws;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Mixing;

/**
 * Draws of the shares under a Dirichlet(1/populations) prior, from several chains.
 *
 * @param byPopulation by draw, then population
 * @param byGroup by draw, then reporting group
 */
record Posterior(double[][] byPopulation, double[][] byGroup, Convergence convergence) {
    private static final int CHAINS = 4;
    private static final int SHORTEST_CHAIN = 5;
    private static final int FIRST_SWEEPS = 4000;
    private static final int MOST_SWEEPS_UNASKED = 128_000;
    private static final long MOST_STORED_SHARES = 5_000_000;
    private static final long MOST_STEPS = 20_000_000_000L;

    /** Refuses a number of sweeps that is past the limit for these data. */
    static void check(@Nullable Integer sweeps, Likelihoods likelihoods, int[] fish) {
        if (sweeps != null) {
            Require.atLeast("sweeps", sweeps, 1);
            Require.withinLimit("For data of this size, sweeps", sweeps, affordable(likelihoods, fish));
        }
    }

    /** @param sweeps in all chains together; null doubles them until the chains agree or the limit is near */
    static Posterior sample(MixtureEvidence evidence, int[] fish, @Nullable Integer sweeps, Seed seed) {
        Candidates[] candidates = Arrays.stream(fish)
                .mapToObj(one -> new Candidates(evidence.likelihoods(), one))
                .toArray(Candidates[]::new);
        List<GibbsChain> chains = IntStream.range(0, CHAINS)
                .mapToObj(
                        chain -> new GibbsChain(candidates, evidence.baseline().size(), seed.stream(chain)))
                .toList();
        long most = sweeps != null ? sweeps : Math.min(MOST_SWEEPS_UNASKED, affordable(evidence.likelihoods(), fish));
        for (long total = sweeps != null ? sweeps : Math.min(most, FIRST_SWEEPS); ; total *= 2) {
            int each = (int) Math.max(SHORTEST_CHAIN, (total + CHAINS - 1) / CHAINS);
            chains.parallelStream().forEach(chain -> chain.runTo(each));
            Posterior posterior = pool(chains, evidence.baseline(), each * CHAINS);
            if (posterior.convergence.converged() || 2 * total > most) {
                return posterior;
            }
        }
    }

    /** At most {@code most} draws, evenly spaced. */
    double[][] thinned(int most) {
        int count = Math.min(most, byPopulation.length);
        return IntStream.range(0, count)
                .mapToObj(i -> byPopulation[(int) ((long) i * byPopulation.length / count)])
                .toArray(double[][]::new);
    }

    private static long affordable(Likelihoods likelihoods, int[] fish) {
        return Math.min(
                1_000_000,
                Math.min(MOST_STORED_SHARES / likelihoods.populationCount(), MOST_STEPS / likelihoods.steps(fish)));
    }

    private static Posterior pool(List<GibbsChain> chains, SourcePopulations baseline, int sweeps) {
        double[][] byPopulation =
                chains.stream().flatMap(chain -> chain.kept().stream()).toArray(double[][]::new);
        double[][] byGroup =
                Arrays.stream(byPopulation).map(baseline::sumByGroup).toArray(double[][]::new);
        Mixing worst = worst(byPopulation).worse(worst(byGroup));
        return new Posterior(
                byPopulation,
                byGroup,
                new Convergence(worst.good(), CHAINS, sweeps, worst.rHat(), worst.effectiveSize()));
    }

    private static Mixing worst(double[][] draws) {
        return IntStream.range(0, draws[0].length)
                .parallel()
                .mapToObj(column -> Mixing.of(Draws.column(draws, column), CHAINS))
                .reduce(Mixing::worse)
                .orElseThrow();
    }
}
