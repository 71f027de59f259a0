package org.scute.river.management;

/**
 * What a harvest rule is told of a river. Numbers are of adults, less any that were reported dead after the survey.
 *
 * @param low the 20th percentile
 * @param fiveYearMean of the last five seasons' estimates
 * @param later the median in 20 years, unfished and on precautionary terms
 * @param mortality the adults' natural rate
 * @param target the adults that count as recovered; infinite where no target can be trusted
 * @param legalPerAdult the fish that the rule's size limits allow, for each adult
 * @param meetsYoung whether the surveys catch juveniles, and so would see spawning fail years before the adults show it
 */
public record Look(
        double adults,
        double low,
        double fiveYearMean,
        double later,
        double mortality,
        double target,
        double legalPerAdult,
        boolean meetsYoung) {
    /** The share of the estimates that lie under {@link #low}. */
    public static final double LOW = 0.2;

    /** How far ahead {@link #later} lies. */
    public static final int YEARS_AHEAD = 20;

    /** The fish that must come of age each year, to lead from today's adults to the later ones. Under 0 where old age outruns them. */
    public double newAdults() {
        return (later - adults * survivors()) / keptUp();
    }

    /** The share of today's adults that natural mortality leaves until later: s²⁰. */
    double survivors() {
        return Math.pow(survival(), YEARS_AHEAD);
    }

    /** The later adults that one new adult a year leaves: (1 − s²⁰) / (1 − s). */
    double keptUp() {
        return (1 - survivors()) / (1 - survival());
    }

    double survival() {
        return Math.exp(-Math.max(1e-9, mortality));
    }

    public Look withLegal(double perAdult) {
        return new Look(adults, low, fiveYearMean, later, mortality, target, perAdult, meetsYoung);
    }
}
