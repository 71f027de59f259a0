package org.scute.genetics.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.genetics.likelihood.Likelihoods;
import org.scute.genetics.likelihood.MixtureEvidence;
import org.scute.genetics.likelihood.ShareFit;
import org.scute.genetics.statistics.Draws;
import org.scute.genetics.statistics.Repeats;
import org.scute.numerics.Estimate;
import org.scute.numerics.Seed;

/** The shares among some of a mixture's fish, by both methods. */
public final class Composition {
    private static final Repeats BOOTSTRAP = new Repeats("bootstrap", 1000, 20, 10_000, 5e8);
    private static final int FEW_FISH = 30;

    private final SourcePopulations baseline;
    private final List<String> warnings = new ArrayList<>();
    private final ShareFit fit;
    private final double[][] resamples;
    private final Posterior posterior;

    /** Null for {@code bootstrap} or {@code sweeps} takes the default. */
    public Composition(
            MixtureEvidence evidence, int[] fish, @Nullable Integer bootstrap, @Nullable Integer sweeps, Seed seed) {
        baseline = evidence.baseline();
        Likelihoods likelihoods = evidence.likelihoods();
        int count = BOOTSTRAP.choose(bootstrap, (double) likelihoods.steps(fish), warnings);
        Posterior.check(sweeps, likelihoods, fish);
        fit = ShareFit.precise(likelihoods, fish);
        resamples = bootstrap(likelihoods, fish, count, seed.child("bootstrap"));
        posterior = Posterior.sample(evidence, fish, sweeps, seed.child("gibbs"));
        if (!fit.converged()) {
            warnings.add("The maximum-likelihood shares have not converged. Pool populations that are alike.");
        }
        posterior.convergence().warning().ifPresent(warnings::add);
        if (fish.length < FEW_FISH) {
            warnings.add("With only %s fish the bootstrap limits are too narrow. Use the Bayesian ones."
                    .formatted(fish.length));
        }
    }

    public List<StockShare> populations() {
        return shares(baseline.names(), baseline::groupName, fit.shares(), resamples, posterior.byPopulation());
    }

    public List<StockShare> groups() {
        double[][] grouped = Arrays.stream(resamples).map(baseline::sumByGroup).toArray(double[][]::new);
        return shares(
                baseline.groups(), group -> null, baseline.sumByGroup(fit.shares()), grouped, posterior.byGroup());
    }

    public Convergence convergence() {
        return posterior.convergence();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    double logLikelihood() {
        return fit.logLikelihood();
    }

    int resampleCount() {
        return resamples.length;
    }

    Posterior posterior() {
        return posterior;
    }

    private static double[][] bootstrap(Likelihoods likelihoods, int[] fish, int count, Seed seed) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(resample -> {
                    UniformRandomProvider random = seed.stream(resample);
                    int[] drawn = new int[fish.length];
                    Arrays.setAll(drawn, i -> fish[random.nextInt(fish.length)]);
                    return ShareFit.quick(likelihoods, drawn).shares();
                })
                .toArray(double[][]::new);
    }

    private static List<StockShare> shares(
            List<String> names,
            IntFunction<@Nullable String> group,
            double[] best,
            double[][] resampled,
            double[][] drawn) {
        return IntStream.range(0, names.size())
                .parallel()
                .mapToObj(i -> new StockShare(
                        names.get(i),
                        group.apply(i),
                        enclosed(Draws.around(best[i], Draws.column(resampled, i))),
                        enclosed(Draws.summary(Draws.column(drawn, i)))))
                .toList();
    }

    /**
     * Stretches a limit to the estimate where it falls short. At a share of 0 or 1 the resamples stop just inside the
     * bound, and a few large draws can pull a posterior mean past its 97.5% point.
     */
    static Estimate enclosed(Estimate share) {
        double at = share.estimate();
        Double lower = share.lower();
        Double upper = share.upper();
        return lower == null || upper == null
                ? share
                : new Estimate(at, share.se(), Math.min(lower, at), Math.max(upper, at));
    }
}
