package org.scute.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What may be taken from a population each year. It covers every death by human hands.
 *
 * @param fishPerYear whole fish; null where there is a rate but no number of adults
 * @param rate as a share of the adults that the forecast starts from
 * @param femalesPerYear null, like {@code malesPerYear}, where the fit has no sexes
 * @param firstYear the year after the last survey. A result knows no clock, so its reader must see whether {@code lastYear} has passed
 * @param reason why so many, or why none, and what would raise it
 * @param shares each party's part, where the agency's rule names any
 * @param legalSize the fish that it may be taken from; null for the adults
 * @param defaultFishPerYear what Scute's own rule gives, which differs from {@code fishPerYear} only under the agency's
 * @param barred why Scute's own rule cannot be applied; null where it can
 * @param takenPerYear the adults that the population's own fisheries report dead, as a mean of the last five seasons
 */
public record Quota(
        @Nullable Double fishPerYear,
        double rate,
        @Nullable Double femalesPerYear,
        @Nullable Double malesPerYear,
        SetBy rule,
        int firstYear,
        int lastYear,
        String reason,
        List<PartyShare> shares,
        HarvestRule.@Nullable LegalSize legalSize,
        @Nullable Double defaultFishPerYear,
        @Nullable Bar barred,
        double takenPerYear) {
    /** A quota holds for this many years after the last survey. */
    public static final int YEARS = 5;

    public enum SetBy {
        /** Scute's rule. */
        DEFAULT,
        /** The setting {@code harvestRule}. */
        SETTING
    }

    public enum Bar {
        ENDANGERED,
        /** The trend is assumed or set. */
        NOT_FITTED,
        FAILED_CHECK
    }

    /** @param fishPerYear whole fish, so the parties' may add up to a little under the quota */
    public record PartyShare(
            String name, double share, @Nullable Double fishPerYear) {}

    /** Whether it allowed a catch in years that are now past. A quota of none does not run out. */
    public boolean expiredIn(int year) {
        return rate > 0 && year > lastYear;
    }
}
