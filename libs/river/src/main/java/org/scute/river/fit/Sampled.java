package org.scute.river.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Fit;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Mixing;
import org.scute.numerics.inference.Peak;
import org.scute.numerics.inference.Replay;
import org.scute.numerics.inference.Sampler;

/**
 * A river's whole posterior, as the sampler found it.
 *
 * @param draws chain after chain, each with a value for each of the {@link Report}'s quantities
 */
record Sampled(List<double[]> draws, Fit.Sampling sampling) {
    /** A batch of rounds gives a thousand draws. */
    private static final int ROUNDS_A_BATCH = 25;

    private static final int MOST_BATCHES = 6;
    private static final double LEAST_EFFECTIVE_DRAWS = 100;
    private static final double MOST_DIVERGING = 0.01;

    /**
     * Draws in batches, until the chains agree and the adults have 400 effective draws, or it is clear that they will not.
     *
     * @param progress is told the share of the work that is known to be needed and is done
     */
    static Sampled of(Supplier<Objective> posterior, Search search, Report report, Seed seed, DoubleConsumer progress) {
        var sampler = new Sampler(
                posterior,
                search.best(),
                Stream.concat(Stream.of(search.best()), Stream.ofNullable(search.rival()))
                        .map(Peak::mode)
                        .toList(),
                seed);
        Replay quantities = report.quantities();
        int done = 0;
        for (int batch = 1; ; batch++) {
            int due = Sampler.WARM_UP_ROUNDS + batch * ROUNDS_A_BATCH;
            for (; done < due; done++) {
                progress.accept((double) done / due);
                sampler.advance();
            }
            Sampled found =
                    judged(sampler.points().stream().map(quantities::values).toList(), sampler.divergences(), report);
            if (batch == MOST_BATCHES
                    || (found.mixed() && found.sampling.effectiveDrawsOfAdults() >= Mixing.GOOD_SIZE)) {
                return found;
            }
        }
    }

    private static Sampled judged(List<double[]> draws, int divergences, Report report) {
        Mixing adults = mixing(draws, report::logAdults);
        Mixing worst = IntStream.range(0, draws.get(0).length)
                .mapToObj(k -> mixing(draws, draw -> draw[k]))
                .reduce(adults, Mixing::worse);
        return new Sampled(
                draws,
                new Fit.Sampling(
                        draws.size(), divergences, worst.rHat(), worst.effectiveSize(), adults.effectiveSize()));
    }

    private static Mixing mixing(List<double[]> draws, ToDoubleFunction<double[]> quantity) {
        return Mixing.of(draws.stream().mapToDouble(quantity).toArray(), Sampler.CHAINS);
    }

    private boolean mixed() {
        return sampling.worstRhat() <= Mixing.GOOD_R_HAT && sampling.leastEffectiveDraws() >= LEAST_EFFECTIVE_DRAWS;
    }

    Fit.Check check() {
        boolean passed = mixed() && sampling.divergences() <= MOST_DIVERGING * sampling.draws();
        return new Fit.Check(
                "sampling-poor",
                passed,
                Words.of(
                        "The sampler's %,d draws have a worst R-hat of %.2f, are worth at least %.0f independent ones, and include %d that diverged. %s",
                        sampling.draws(),
                        sampling.worstRhat(),
                        sampling.leastEffectiveDraws(),
                        sampling.divergences(),
                        passed
                                ? "Its chains agree."
                                : "So it has not explored every river that the records allow, and its limits may be wrong. Set the priors that you know, or send more seasons."));
    }

    /**
     * Evenly thinned, and taken from the chains in turn, so that any first part is a fair sample.
     *
     * @param widening multiplies every draw's distance from the mean
     */
    Posterior posterior(double widening) {
        double[] mean = IntStream.range(0, draws.get(0).length)
                .mapToDouble(k ->
                        draws.stream().mapToDouble(draw -> draw[k]).average().orElseThrow())
                .toArray();
        int length = draws.size() / Sampler.CHAINS;
        return (count, seed) -> IntStream.range(0, count)
                .mapToObj(i -> draws.get(i % Sampler.CHAINS * length + (int) ((long) i * length / count)))
                .map(draw -> {
                    double[] widened = new double[draw.length];
                    Arrays.setAll(widened, k -> mean[k] + widening * (draw[k] - mean[k]));
                    return widened;
                })
                .toArray(double[][]::new);
    }
}
