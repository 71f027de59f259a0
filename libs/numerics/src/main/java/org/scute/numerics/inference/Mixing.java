package org.scute.numerics.inference;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.scute.numerics.Autocorrelation;

/**
 * How well Markov chains agree on one quantity.
 *
 * @param rHat the potential scale reduction over half-chains
 * @param effectiveSize the number of independent draws that would give as precise a mean, by batch means
 */
public record Mixing(double rHat, double effectiveSize) {
    public static final double GOOD_R_HAT = 1.05;
    public static final int GOOD_SIZE = 400;
    private static final int BATCHES_A_CHAIN = 10;
    private static final int LONGEST_LAG = 200;

    /** A quantity with less variance is constant but for rounding, as the share of a lone group is. */
    private static final double CONSTANT = 1e-24;

    /** @param draws the chains, of equal length, one after another */
    public static Mixing of(double[] draws, int chains) {
        if (chains < 1 || draws.length % chains != 0 || draws.length / chains < 4) {
            throw new IllegalArgumentException(
                    "%d draws are not %d chains of one length, at least 4.".formatted(draws.length, chains));
        }
        double variance = StatUtils.variance(draws);
        if (variance < CONSTANT) {
            return new Mixing(1, draws.length);
        }
        double[][] halves = pieces(draws, chains, 2);
        double within = StatUtils.mean(
                Arrays.stream(halves).mapToDouble(StatUtils::variance).toArray());
        int length = halves[0].length;
        double pooled = within * (length - 1) / length + varianceOfMeans(halves);
        double[][] batches = pieces(draws, chains, Math.min(BATCHES_A_CHAIN, draws.length / chains));
        return new Mixing(
                Math.sqrt(pooled / Math.max(CONSTANT, within)),
                Math.min(draws.length, batches.length * variance / varianceOfMeans(batches)));
    }

    /**
     * The effective size of a lone chain, which has too few batches to judge by: n / (1 + 2Σρ), over its autocorrelations
     * ρ before the first that is not positive. A chain that never moves is worth one draw.
     */
    public static double effectiveSizeOfOne(double[] chain) {
        double sum = Arrays.stream(Autocorrelation.of(chain, LONGEST_LAG))
                .takeWhile(correlation -> !(correlation <= 0))
                .sum();
        return Double.isNaN(sum) ? 1 : chain.length / (1 + 2 * sum);
    }

    public Mixing worse(Mixing other) {
        return new Mixing(Math.max(rHat, other.rHat), Math.min(effectiveSize, other.effectiveSize));
    }

    public boolean good() {
        return rHat <= GOOD_R_HAT && effectiveSize >= GOOD_SIZE;
    }

    private static double[][] pieces(double[] draws, int chains, int each) {
        int chainLength = draws.length / chains;
        int length = chainLength / each;
        double[][] pieces = new double[chains * each][];
        for (int piece = 0; piece < pieces.length; piece++) {
            int from = piece / each * chainLength + piece % each * length;
            pieces[piece] = Arrays.copyOfRange(draws, from, from + length);
        }
        return pieces;
    }

    private static double varianceOfMeans(double[][] pieces) {
        return StatUtils.variance(
                Arrays.stream(pieces).mapToDouble(StatUtils::mean).toArray());
    }
}
