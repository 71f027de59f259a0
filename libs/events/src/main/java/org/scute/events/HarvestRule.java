package org.scute.events;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Require;

/**
 * An agency's own rule for its quota.
 *
 * @param rate the share that is taken
 * @param of the number that it is a share of; null means the estimate
 * @param closedBelow the adults under which nothing is taken. From there the rate rises in a line
 * @param fullAbove the adults from which the whole rate is taken
 * @param legalSize where it is given, the rate is of the fish of that size, and not of the adults
 * @param shares each party's share of the quota, by name
 */
public record HarvestRule(
        double rate,
        @Nullable Of of,
        @Nullable Double closedBelow,
        @Nullable Double fullAbove,
        @Nullable LegalSize legalSize,
        @Nullable Map<String, Double> shares) {
    private static final int MOST_PARTIES = 20;
    private static final int LONGEST_NAME = 100;

    /** Lets three parties have 0.333 each. */
    private static final double ROUNDING = 0.0011;

    public enum Of {
        ESTIMATE,
        /** The 20th percentile. */
        LOW,
        FIVE_YEAR_MEAN
    }

    /** Total lengths. Either limit may be left out. */
    public record LegalSize(
            @Nullable Double minimumLengthMm, @Nullable Double maximumLengthMm) {}

    /**
     * Refuses a rule that cannot be followed.
     *
     * @param field the rule's own place in the request, such as {@code harvestRule}
     */
    public void check(String field) {
        Require.between(field + ".rate", rate, 0, 1);
        within(field + ".closedBelow", closedBelow, 0, 1e9);
        within(field + ".fullAbove", fullAbove, 0, 1e9);
        Require.field(
                closedBelow == null || fullAbove == null || closedBelow <= fullAbove,
                field + ".fullAbove",
                "is under closedBelow, so the rate would fall as the adults grow. Swap the two.");
        if (legalSize != null) {
            checkSize(field + ".legalSize", legalSize.minimumLengthMm(), legalSize.maximumLengthMm());
        }
        if (shares != null) {
            checkShares(field + ".shares", shares);
        }
    }

    private static void checkSize(String field, @Nullable Double least, @Nullable Double most) {
        Require.field(
                least != null || most != null, field, "has no length. Give minimumLengthMm, maximumLengthMm or both.");
        within(field + ".minimumLengthMm", least, 10, 4000);
        within(field + ".maximumLengthMm", most, 10, 4000);
        Require.field(
                least == null || most == null || least < most,
                field,
                "has a minimum that is not under its maximum, so no fish is legal. Correct one of the two.");
    }

    private static void checkShares(String field, Map<String, Double> shares) {
        Require.field(shares.size() <= MOST_PARTIES, field, "has more than " + MOST_PARTIES + " parties. Join some.");
        double sum = 0;
        for (Map.Entry<String, Double> party : shares.entrySet()) {
            Require.field(
                    !party.getKey().isBlank() && party.getKey().length() <= LONGEST_NAME,
                    field,
                    "needs a name of 1 to " + LONGEST_NAME + " characters for each party.");
            double share = party.getValue();
            Require.field(share >= 0 && share <= 1, field, "needs a share from 0 to 1 for each party.");
            sum += share;
        }
        Require.field(
                Math.abs(sum - 1) <= ROUNDING,
                field,
                "add up to " + Math.round(sum * 1000) / 1000.0 + ", and not to 1. Correct them, or leave them out.");
    }

    private static void within(String field, @Nullable Double value, double least, double most) {
        if (value != null) {
            Require.between(field, value, least, most);
        }
    }
}
