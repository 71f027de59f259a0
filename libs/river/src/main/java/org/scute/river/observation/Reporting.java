package org.scute.river.observation;

import java.util.List;
import org.scute.events.PopulationSettings;
import org.scute.numerics.Estimate;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.Records;

/**
 * The share of the tags that anglers report, by reward. It never falls as the reward rises.
 *
 * @param misfit the negative log-likelihood of the rate that is set for the least reward
 */
public record Reporting(List<Double> rewards, Var[] shares, Var misfit) {
    /** A full reward brings in at least this share. */
    private static final double FULL = 0.9;

    private static final double LEAST_ERROR = 0.005;

    /** @param rewards from the least */
    static Reporting of(List<Double> rewards, Records.Settings settings, Parameters unknown) {
        Var[] shares = new Var[rewards.size()];
        Var above = unknown.constant(1);
        for (int r = shares.length - 1; r >= 0; r--) {
            double floor = floor(rewards.get(r), settings);
            Prior part = floor > 0
                    ? Prior.REPORTING_OF_A_FULL_REWARD
                    : r == shares.length - 1 ? Prior.REPORTING : Prior.REPORTING_OF_A_SMALLER_REWARD;
            shares[r] = above.plus(-floor).times(unknown.of(part)).plus(floor);
            above = shares[r];
        }
        PopulationSettings.ReportingRate set = settings.reportingRate();
        return new Reporting(
                rewards,
                shares,
                set == null || shares.length == 0
                        ? unknown.constant(0)
                        : shares[0]
                                .plus(-(set.lower() + set.upper()) / 2)
                                .times(1 / Math.max(LEAST_ERROR, (set.upper() - set.lower()) / (2 * Estimate.Z95)))
                                .squared()
                                .times(0.5));
    }

    /** The least share of such tags that is reported. */
    public static double floor(double reward, Records.Settings settings) {
        return settings.isFull(reward) ? FULL : 0;
    }
}
