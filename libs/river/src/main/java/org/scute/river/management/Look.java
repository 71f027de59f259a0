package org.scute.river.management;

/**
 * What a harvest rule is told of a river. Numbers are of adults, less any that were reported dead after the survey.
 *
 * @param low the 20th percentile
 * @param fiveYearMean of the last five seasons' estimates
 * @param later the median in 20 years, unfished and on wary terms
 * @param mortality the adults' natural rate
 * @param target the adults that count as recovered; infinite where no target can be trusted
 * @param legalPerAdult the fish that the rule's size limits allow, for each adult
 */
public record Look(
        double adults,
        double low,
        double fiveYearMean,
        double later,
        double mortality,
        double target,
        double legalPerAdult) {
    /** The share of the estimates that lie under {@link #low}. */
    public static final double LOW = 0.2;

    /** How far ahead {@link #later} lies. */
    public static final int YEARS_AHEAD = 20;

    public Look withLegal(double perAdult) {
        return new Look(adults, low, fiveYearMean, later, mortality, target, perAdult);
    }
}
