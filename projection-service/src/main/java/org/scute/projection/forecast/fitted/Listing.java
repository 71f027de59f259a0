package org.scute.projection.forecast.fitted;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.simulation.Runs;

/**
 * The chances that a population meets COSEWIC's criteria. They are no designation. Where the adults are only assumed, D and E are left out.
 *
 * @param generationYears the mean age of parents
 * @param horizonYears three generations, and at most 100
 * @param mayMeet the higher of COSEWIC's two levels of which some criterion is met; null where none is
 */
public record Listing(
        double generationYears,
        int horizonYears,
        List<Criterion> criteria,
        String caution,
        @Nullable Level mayMeet) {
    private static final double[] DECLINES = {0.3, 0.5, 0.8};
    private static final double[] SMALL_POPULATIONS = {1000, 250, 50};
    private static final int CENTURY = 100;
    private static final int LEAST_YEARS_OF_E = 20;

    /** In the order of the thresholds above. */
    public enum Level {
        THREATENED,
        ENDANGERED,
        /** The IUCN's alone: COSEWIC has no such level. */
        CRITICALLY_ENDANGERED
    }

    /** It follows from the criteria, in a new listing as in one that was stored without it. */
    public Listing {
        mayMeet = criteria.stream()
                .filter(each -> Boolean.TRUE.equals(each.met) && each.level != Level.CRITICALLY_ENDANGERED)
                .map(each -> requireNonNull(each.level))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    public Listing(double generationYears, int horizonYears, List<Criterion> criteria, String caution) {
        this(generationYears, horizonYears, criteria, caution, null);
    }

    /**
     * @param code A3: adults fall by the threshold's share over the horizon. D: adults are now under the threshold. E:
     *     adults fall to the threshold within {@code years}
     * @param level that which the row is a criterion of
     * @param years of E alone: 100 for Threatened, and five generations, from 20 to 100 years, for Endangered
     * @param metAt the probability from which it counts as met. E is itself a chance, and is met at 10% or 20%. The others
     *     are met where that is more likely than not
     */
    public record Criterion(
            String code,
            double threshold,
            double probability,
            @Nullable Level level,
            @Nullable Integer years,
            @Nullable Double metAt,
            @Nullable Boolean met) {
        /** What a row was stored without follows from its code and threshold. */
        public Criterion {
            if (level == null) {
                level = switch (code) {
                    case "A3" -> levelOf(threshold, DECLINES);
                    case "D" -> levelOf(threshold, SMALL_POPULATIONS);
                    default -> Level.THREATENED;
                };
            }
            boolean extinction = code.equals("E");
            years = extinction ? requireNonNullElse(years, CENTURY) : null;
            metAt = extinction ? level == Level.THREATENED ? 0.1 : 0.2 : 0.5;
            met = probability >= metAt;
        }

        public Criterion(String code, double threshold, double probability) {
            this(code, threshold, probability, null, null, null, null);
        }

        private static Level levelOf(double threshold, double[] thresholds) {
            return threshold == thresholds[0]
                    ? Level.THREATENED
                    : threshold == thresholds[1] ? Level.ENDANGERED : Level.CRITICALLY_ENDANGERED;
        }
    }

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
            double[] lost = runs.shareEverBelow(extinctionAdults);
            int years = (int) Math.min(CENTURY, Math.max(LEAST_YEARS_OF_E, Math.round(5 * generation)));
            criteria.add(new Criterion("E", extinctionAdults, lost[runs.years()]));
            criteria.add(new Criterion(
                    "E", extinctionAdults, lost[Math.min(runs.years(), years)], Level.ENDANGERED, years, null, null));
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
