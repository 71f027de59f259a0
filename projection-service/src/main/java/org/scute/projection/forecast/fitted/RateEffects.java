package org.scute.projection.forecast.fitted;

import java.util.Arrays;
import org.scute.events.FittedRiver;
import org.scute.projection.lifehistory.Rate;

/**
 * What changes to the seven published rates do to a fitted river. Its juvenile classes are the late juveniles, and its
 * first three adult classes the early adults. Younger fish are not in the model, so their rates act on the recruits.
 *
 * @param eggs the multiple of each adult's eggs
 * @param firstYear the multiple of survival from egg to age 1
 * @param laterYears the multiple of yearly survival from age 1 to the first class
 * @param deaths by class, the multiple of its deaths. A gain in survival lowers this, so that survival never passes 1
 * @param survivors by class, the multiple of its survivors. A loss in survival lowers this
 */
public record RateEffects(double eggs, double firstYear, double laterYears, double[] deaths, double[] survivors) {
    private static final int EARLY_ADULT_CLASSES = 3;

    static RateEffects none(FittedRiver river) {
        double[] ones = new double[river.classes()];
        Arrays.fill(ones, 1);
        return new RateEffects(1, 1, 1, ones, ones);
    }

    /** Both arrays are in the order of {@link Rate}. */
    public static RateEffects between(double[] before, double[] after, FittedRiver river) {
        double[] deaths = new double[river.classes()];
        double[] survivors = new double[river.classes()];
        for (int j = 0; j < deaths.length; j++) {
            int rate = survivalOf(j, river).ordinal();
            deaths[j] = after[rate] > before[rate] ? Math.log(after[rate]) / Math.log(before[rate]) : 1;
            survivors[j] = Math.min(1, after[rate] / before[rate]);
        }
        // Nothing in the captures says which adults lay the eggs, so the two stages count alike.
        double eggs =
                (ratio(Rate.EARLY_ADULT_FERTILITY, before, after) + ratio(Rate.LATE_ADULT_FERTILITY, before, after))
                        / 2;
        return new RateEffects(
                eggs,
                ratio(Rate.YOUNG_OF_YEAR_SURVIVAL, before, after),
                ratio(Rate.EARLY_JUVENILE_SURVIVAL, before, after),
                deaths,
                survivors);
    }

    static Rate survivalOf(int sizeClass, FittedRiver river) {
        int adultClass = sizeClass - river.juvenileClasses();
        if (adultClass < 0) {
            return Rate.LATE_JUVENILE_SURVIVAL;
        }
        return adultClass < EARLY_ADULT_CLASSES ? Rate.EARLY_ADULT_SURVIVAL : Rate.LATE_ADULT_SURVIVAL;
    }

    private static double ratio(Rate rate, double[] before, double[] after) {
        return before[rate.ordinal()] == 0 ? 1 : after[rate.ordinal()] / before[rate.ordinal()];
    }
}
