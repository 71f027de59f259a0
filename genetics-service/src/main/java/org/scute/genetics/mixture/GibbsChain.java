package org.scute.genetics.mixture;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.genetics.statistics.Draws;
import org.scute.numerics.Abandoned;

/** One Gibbs sampler: draws each fish's population given the shares, then the shares given those (Pella and Masuda 2001). */
final class GibbsChain {
    private final Candidates[] fish;
    private final UniformRandomProvider random;
    private final List<double[]> draws = new ArrayList<>();
    private double[] shares;

    /** Starts from shares drawn at random, so that chains begin far apart. */
    GibbsChain(Candidates[] fish, int populations, UniformRandomProvider random) {
        this.fish = fish;
        this.random = random;
        shares = Draws.dirichlet(random, 1, new int[populations]);
    }

    void runTo(int sweeps) {
        while (draws.size() < sweeps) {
            Abandoned.check();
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
        double[] ends = new double[shares.length];
        for (Candidates one : fish) {
            counts[one.draw(shares, random.nextDouble(), ends)]++;
        }
        return counts;
    }
}
