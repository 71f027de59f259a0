package org.scute.river.records;

import java.util.Arrays;

/**
 * Juvenile classes up to the adult length, and adult ones that reach the largest fish caught. The last has no top.
 *
 * @param edges each class's smallest size
 */
public record SizeClasses(double[] edges, int juveniles) {

    private static final int JUVENILE_CLASSES = 3;
    private static final int ADULT_CLASSES = 5;
    private static final double JUVENILE_WIDTH = 0.1;
    private static final double YEARS_IN_A_CLASS = 1.5;

    /**
     * The adult classes are spread over the catch: fixed ones would put nearly every fish in the last. A fish moves
     * up at most one class a year, so they are also wider than a year's growth.
     */
    public static SizeClasses reaching(double ninetiethPercentile, double yearlyGrowth) {
        double adultWidth = Math.max(
                Math.max(0.06, YEARS_IN_A_CLASS * yearlyGrowth), (ninetiethPercentile - 1) / (ADULT_CLASSES - 1));
        double[] edges = new double[JUVENILE_CLASSES + ADULT_CLASSES];
        Arrays.setAll(edges, j -> 1 + (j - JUVENILE_CLASSES) * (j < JUVENILE_CLASSES ? JUVENILE_WIDTH : adultWidth));
        return new SizeClasses(edges, JUVENILE_CLASSES);
    }

    public int count() {
        return edges.length;
    }

    public boolean adult(int j) {
        return j >= juveniles;
    }

    public double width(int j) {
        int below = Math.min(j, edges.length - 2);
        return edges[below + 1] - edges[below];
    }

    public double middle(int j) {
        return edges[j] + width(j) / 2;
    }

    /** −1 for a fish too small for the first class. */
    public int of(double size) {
        int j = edges.length - 1;
        while (j >= 0 && size < edges[j] - 1e-9) {
            j--;
        }
        return j;
    }
}
