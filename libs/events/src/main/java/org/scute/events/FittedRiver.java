package org.scute.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A river as the fitted model finds it in its last season: all that a forecast starts from.
 *
 * @param lastSurvey the last season in which fish were caught, heard or counted. A harvest that was checked for tags may have gone on after it
 * @param sexes 2, or 1 where too few captures have one
 * @param classFromMm each size class's smallest length, the juvenile classes first. The last class has no top
 * @param entryAge the usual age at which fish reach the first class
 * @param immigrantShares how immigrants divide among the classes of each sex, the males' first
 * @param draws {@link RiverDraw}s of the posterior, as {@link RiverDraw#encode} writes them
 * @param layout what each draw holds. It is null, like the components after it, in a fit stored by a release that had none
 * @param killedSince by year, from the last season on, for as long as deaths have been reported
 * @param unmetShares by sex and class like the immigrants, the share of the fish that were stocked, and that no survey has met
 * @param comingRecruits by year after the last season, the multiple of the recruits that an index of young fish foretells. The
 *     last holds for all later years. Null with no such index
 */
public record FittedRiver(
        int lastSeason,
        int lastSurvey,
        int sexes,
        int juvenileClasses,
        List<Double> classFromMm,
        double entryAge,
        List<Double> immigrantShares,
        Fit fit,
        String draws,
        RiverDraw.@Nullable Layout layout,
        @Nullable List<Killed> killedSince,
        @Nullable List<Double> unmetShares,
        @Nullable List<Double> comingRecruits) {
    /** The scale of the logistic spread in the age at which a cohort's fish reach the first class. */
    public static final double ENTRY_SPREAD_YEARS = 0.8;

    /** @deprecated The priors are in one table, {@code org.scute.river.priors.Prior}. */
    @Deprecated
    public static final double YEAR_CLASS_DEVIATION = 0.4;

    /** @deprecated The priors are in one table, {@code org.scute.river.priors.Prior}. */
    @Deprecated
    public static final double LEVEL_STEP_DEVIATION = 0.12;

    /** @deprecated The priors are in one table, {@code org.scute.river.priors.Prior}. */
    @Deprecated
    public static final double HARD_YEAR_DEVIATION = 0.25;

    /**
     * The fish that were reported dead after one season's survey.
     *
     * @param unsexed adults; all of them, where the model has no sexes
     * @param byClass besides those, the harvest of a fishery that goes by size
     */
    public record Killed(
            double unsexed,
            double males,
            double females,
            @Nullable List<Double> byClass) {
        /** Adults alone. */
        public Killed(double unsexed, double males, double females) {
            this(unsexed, males, females, null);
        }
    }

    /** @deprecated It lacks {@code layout} and the components after it. */
    @Deprecated
    public FittedRiver(
            int lastSeason,
            int lastSurvey,
            int sexes,
            int juvenileClasses,
            List<Double> classFromMm,
            double entryAge,
            List<Double> immigrantShares,
            Fit fit,
            String draws) {
        this(
                lastSeason,
                lastSurvey,
                sexes,
                juvenileClasses,
                classFromMm,
                entryAge,
                immigrantShares,
                fit,
                draws,
                null,
                null,
                null,
                null);
    }

    /** The share of a cohort's surviving fish that reach the first class at an age. */
    public double shareEntering(int age) {
        return age < 1 ? 0 : entered(age) - (age == 1 ? 0 : entered(age - 1));
    }

    private double entered(int age) {
        return 1 / (1 + Math.exp((entryAge - age) / ENTRY_SPREAD_YEARS));
    }

    /** The multiple of the wild recruits so many years after the last season, from 1 on. */
    public double recruitsComing(int years) {
        return comingRecruits == null ? 1 : comingRecruits.get(Math.min(years, comingRecruits.size()) - 1);
    }

    public int classes() {
        return classFromMm.size();
    }

    public List<RiverDraw> decodedDraws() {
        return RiverDraw.decode(draws, layout == null ? RiverDraw.layout(sexes, classes()) : layout, sexes);
    }

    public FittedRiver withDraws(String others) {
        return new FittedRiver(
                lastSeason,
                lastSurvey,
                sexes,
                juvenileClasses,
                classFromMm,
                entryAge,
                immigrantShares,
                fit,
                others,
                layout,
                killedSince,
                unmetShares,
                comingRecruits);
    }

    public FittedRiver withFit(Fit other) {
        return new FittedRiver(
                lastSeason,
                lastSurvey,
                sexes,
                juvenileClasses,
                classFromMm,
                entryAge,
                immigrantShares,
                other,
                draws,
                layout,
                killedSince,
                unmetShares,
                comingRecruits);
    }
}
