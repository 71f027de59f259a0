package org.scute.projection.forecast.fitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.simulation.Runs;

/**
 * The chances that a population meets COSEWIC's criteria. They are no designation. Where the adults are only assumed, D and E are left out.
 *
 * @param generationYears the mean age of parents
 * @param horizonYears three generations, and at most 100
 */
public record Listing(double generationYears, int horizonYears, List<Criterion> criteria, String caution) {
    private static final double[] DECLINES = {0.3, 0.5, 0.8};
    private static final double[] SMALL_POPULATIONS = {1000, 250, 50};

    /**
     * @param code A3: adults fall by the threshold's share over the horizon. D: adults are now under the threshold. E:
     *     adults fall to the threshold within 100 years
     */
    public record Criterion(String code, double threshold, double probability) {}

    /** @param runs of 100 years */
    public static Listing of(FittedFuture future, Runs runs, int maximumAge, double extinctionAdults) {
        double generation = generationYears(future.adultAge(), future.survival(Rate.EARLY_ADULT_SURVIVAL), maximumAge);
        int horizon = (int) Math.min(runs.years(), Math.round(3 * generation));
        double[] left = runs.ratios(0, horizon);
        List<Criterion> criteria = new ArrayList<>();
        for (double decline : DECLINES) {
            long fallen =
                    Arrays.stream(left).filter(share -> share <= 1 - decline).count();
            criteria.add(new Criterion("A3", decline, (double) fallen / left.length));
        }
        if (!future.lacksNumber()) {
            for (double adults : SMALL_POPULATIONS) {
                criteria.add(new Criterion("D", adults, 1 - runs.shareAtLeast(0, adults)));
            }
            criteria.add(new Criterion("E", extinctionAdults, runs.shareEverBelow(extinctionAdults)[runs.years()]));
        }
        return new Listing(
                generation,
                horizon,
                List.copyOf(criteria),
                "These are chances, not a designation. The model has been tested to 60 years, in simulation only, and is too hopeful there for an ageing remnant.");
    }

    /** The mean age of the adults that a cohort leaves, from its coming of age to the oldest age. */
    static double generationYears(double adultAge, double survival, int maximumAge) {
        double alive = 1;
        double adults = 0;
        double ages = 0;
        for (int years = 0; years == 0 || adultAge + years <= maximumAge; years++) {
            adults += alive;
            ages += alive * (adultAge + years);
            alive *= survival;
        }
        return ages / adults;
    }
}
