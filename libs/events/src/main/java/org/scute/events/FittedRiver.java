package org.scute.events;

import java.util.List;

/**
 * A river as the fitted model finds it in its last season: all that a forecast starts from.
 *
 * @param lastSurvey the last season in which fish were caught, heard or counted. A harvest may have gone on after it
 * @param sexes 2, or 1 where too few captures have one
 * @param classFromMm each size class's smallest length, the juvenile classes first. The last class has no top
 * @param entryAge the usual age at which fish reach the first class
 * @param immigrantShares how immigrants divide among the classes of each sex, the males' first
 * @param draws {@link RiverDraw}s of the posterior, as {@link RiverDraw#encode} writes them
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
        String draws) {
    /** The scale of the logistic spread in the age at which a cohort's fish reach the first class. */
    public static final double ENTRY_SPREAD_YEARS = 0.8;

    /** The log deviation of a year class's strength about the level of recruitment. */
    public static final double YEAR_CLASS_DEVIATION = 0.4;

    /** The log deviation of the level's yearly step. */
    public static final double LEVEL_STEP_DEVIATION = 0.12;

    /** The log deviation of a year's mortality. */
    public static final double HARD_YEAR_DEVIATION = 0.25;

    /** The share of a cohort's surviving fish that reach the first class at an age. */
    public double shareEntering(int age) {
        return age < 1 ? 0 : entered(age) - (age == 1 ? 0 : entered(age - 1));
    }

    private double entered(int age) {
        return 1 / (1 + Math.exp((entryAge - age) / ENTRY_SPREAD_YEARS));
    }

    public int classes() {
        return classFromMm.size();
    }

    public List<RiverDraw> decodedDraws() {
        return RiverDraw.decode(draws, sexes, classes());
    }

    public FittedRiver withDraws(String others) {
        return new FittedRiver(
                lastSeason, lastSurvey, sexes, juvenileClasses, classFromMm, entryAge, immigrantShares, fit, others);
    }

    public FittedRiver withFit(Fit other) {
        return new FittedRiver(
                lastSeason, lastSurvey, sexes, juvenileClasses, classFromMm, entryAge, immigrantShares, other, draws);
    }
}
