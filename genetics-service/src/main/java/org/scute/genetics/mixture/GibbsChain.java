package org.scute.genetics.mixture;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.genetics.likelihood.Likelihoods;
import org.scute.genetics.statistics.Draws;

/** One Gibbs sampler: draws each fish's population given the shares, then the shares given those (Pella and Masuda 2001). */
final class GibbsChain {
    private final Likelihoods likelihoods;
    private final int[] fish;
    private final UniformRandomProvider random;
    private final List<double[]> draws = new ArrayList<>();
    private double[] shares;

    /** Starts from shares drawn at random, so that chains begin far apart. */
    GibbsChain(Likelihoods likelihoods, int[] fish, UniformRandomProvider random) {
        this.likelihoods = likelihoods;
        this.fish = fish;
        this.random = random;
        shares = Draws.dirichlet(random, 1, new int[likelihoods.populationCount()]);
    }

    void runTo(int sweeps) {
        while (draws.size() < sweeps) {
            shares = Draws.dirichlet(random, 1.0 / shares.length, drawOrigins());
            draws.add(shares);
        }
    }

    /** The draws after the first fifth, which is burn-in. */
    List<double[]> kept() {
        return draws.subList(draws.size() / 5, draws.size());
    }

    private int[] drawOrigins() {
        int[] counts = new int[shares.length];
        double[] cumulative = new double[shares.length];
        for (int one : fish) {
            int[] where = likelihoods.populations(one);
            counts[where[drawOrigin(where, likelihoods.scaled(one), likelihoods.likely(one), cumulative)]]++;
        }
        return counts;
    }

    /**
     * Rejection sampling. The shares sum to one, so the unlikely populations together weigh under {@link
     * Likelihoods#UNLIKELY}, and are added up only when the draw falls within that bound.
     */
    private int drawOrigin(int[] where, double[] values, int likely, double[] cumulative) {
        double total = accumulate(where, values, 0, likely, cumulative);
        double point = random.nextDouble() * (total + (likely < where.length ? Likelihoods.UNLIKELY : 0));
        if (point >= total) {
            total = accumulate(where, values, likely, where.length, cumulative);
            point = point < total ? point : random.nextDouble() * total;
        }
        int chosen = 0;
        while (chosen < where.length - 1 && cumulative[chosen] <= point) {
            chosen++;
        }
        return chosen;
    }

    private double accumulate(int[] where, double[] values, int from, int to, double[] cumulative) {
        double total = from == 0 ? 0 : cumulative[from - 1];
        for (int k = from; k < to; k++) {
            total += shares[where[k]] * values[k];
            cumulative[k] = total;
        }
        return total;
    }
}
