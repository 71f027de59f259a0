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
            double[] values = likelihoods.scaled(one);
            double total = 0;
            for (int k = 0; k < where.length; k++) {
                total += shares[where[k]] * values[k];
                cumulative[k] = total;
            }
            double point = random.nextDouble() * total;
            int chosen = 0;
            while (chosen < where.length - 1 && cumulative[chosen] <= point) {
                chosen++;
            }
            counts[where[chosen]]++;
        }
        return counts;
    }
}
