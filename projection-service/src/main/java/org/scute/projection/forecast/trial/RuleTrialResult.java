package org.scute.projection.forecast.trial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.projection.simulation.YearEstimate;

/**
 * How each rule would do. Every rule meets the same rivers, the same good and bad years and the same errors.
 *
 * @param firstYear that of the first harvest
 * @param surveyError the standard deviation of the log of today's estimate of adults
 * @param unfished the adults with no harvest, beside which harm is judged
 */
public record RuleTrialResult(
        String population,
        int firstYear,
        int years,
        int everyYears,
        int replicates,
        double target,
        double surveyError,
        List<YearEstimate> unfished,
        List<TriedRule> rules) {
    /**
     * @param meanCatch fish a year
     * @param catchSwing the changes from one quota to the next, as a share of the quotas; null where none is ever given
     * @param probabilityAtTarget at the end
     * @param yearsHarmed the share of years with the adults under 40% of the unfished ones, or under both the target and 80% of them
     */
    public record TriedRule(
            String name,
            Estimate meanCatch,
            Estimate adultsAtEnd,
            @Nullable Double catchSwing,
            double probabilityAtTarget,
            double yearsHarmed,
            List<UnderStress> stresses,
            List<YearEstimate> adults) {}

    /** @param code recruits-fail, die-off or overestimate. The unfished river meets the same stress */
    public record UnderStress(String code, String description, double yearsHarmed) {}
}
