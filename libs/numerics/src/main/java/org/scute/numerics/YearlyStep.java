package org.scute.numerics;

/**
 * One year in the life of fish in size classes.
 *
 * @deprecated Scute's step is {@code org.scute.river.biology.Year}, in a library that stands above this one.
 */
@Deprecated
public final class YearlyStep {
    private YearlyStep() {}

    /**
     * Fish survive, some move up one class, and recruits enter the first. The last class keeps its fish.
     *
     * @param fish the numbers in each class, which it replaces with next year's
     * @param growth each class's chance of moving up
     */
    public static void advance(double[] fish, double[] survival, double[] growth, double recruits) {
        double entering = recruits;
        for (int j = 0; j < fish.length; j++) {
            double alive = fish[j] * survival[j];
            double leaving = j < fish.length - 1 ? alive * growth[j] : 0;
            fish[j] = alive - leaving + entering;
            entering = leaving;
        }
    }
}
