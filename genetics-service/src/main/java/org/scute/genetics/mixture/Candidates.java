package org.scute.genetics.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scute.genetics.likelihood.Likelihoods;

/**
 * The populations that one fish may come from. Most of them are very unlikely, so a draw first tries the likely ones
 * alone, and weighs them all only where the others could change its outcome.
 */
final class Candidates {
    private static final double UNLIKELY = 1e-3;

    private final int[] all;
    private final double[] likelihoodOfAll;
    private final int[] likely;
    private final double[] likelihoodOfLikely;

    /** The shares sum to one, so the others together weigh no more than the largest of their likelihoods. */
    private final double mostOfOthers;

    Candidates(Likelihoods likelihoods, int fish) {
        this(likelihoods.populations(fish), likelihoods.scaled(fish));
    }

    /** @param scaled its likelihood in each of those populations, of which the largest is 1 */
    Candidates(int[] populations, double[] scaled) {
        all = populations;
        likelihoodOfAll = scaled;
        int[] places = IntStream.range(0, scaled.length)
                .filter(k -> scaled[k] > UNLIKELY)
                .toArray();
        likely = Arrays.stream(places).map(k -> populations[k]).toArray();
        likelihoodOfLikely = Arrays.stream(places).mapToDouble(k -> scaled[k]).toArray();
        mostOfOthers =
                Arrays.stream(scaled).filter(value -> value <= UNLIKELY).max().orElse(0);
    }

    /**
     * Lays share × likelihood of each population end to end, and gives the population at a point along them.
     *
     * @param uniform the point, as a share of the whole length
     * @param ends room for one number for each population
     */
    int draw(double[] shares, double uniform, double[] ends) {
        double length = layOut(likely, likelihoodOfLikely, shares, ends);
        int k = placeOf(uniform * length, ends, likely.length);
        double latestStart = (k == 0 ? 0 : ends[k - 1]) + mostOfOthers;
        if (latestStart <= uniform * length && uniform * (length + mostOfOthers) < ends[k]) {
            return likely[k];
        }
        return all[placeOf(uniform * layOut(all, likelihoodOfAll, shares, ends), ends, all.length)];
    }

    private static double layOut(int[] populations, double[] likelihoods, double[] shares, double[] ends) {
        double length = 0;
        for (int k = 0; k < populations.length; k++) {
            length += shares[populations[k]] * likelihoods[k];
            ends[k] = length;
        }
        return length;
    }

    private static int placeOf(double point, double[] ends, int count) {
        int place = 0;
        for (int k = 0; k < count - 1; k++) {
            // The sign bit counts without a branch, which the processor could not foresee.
            place += (int) (Double.doubleToRawLongBits(point - ends[k]) >>> 63) ^ 1;
        }
        return place;
    }
}
