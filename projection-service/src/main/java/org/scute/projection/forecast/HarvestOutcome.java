package org.scute.projection.forecast;

import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.numerics.Rounding;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.fitted.HarvestTrials;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;
import org.scute.projection.simulation.Warnings;

/**
 * A what-if's harvest, beside the quota.
 *
 * @param fromYear when it begins
 * @param fishPerYear at today's numbers. Null, like {@code aboveQuota}, for a rate that cannot be put in fish
 * @param precautionaryProbabilityOfDecline were that many fish taken each year, with no other change, on the terms of {@code
 *     harvestTable}. Null where there is no such table
 */
public record HarvestOutcome(
        int fromYear,
        @Nullable Double fishPerYear,
        @Nullable Boolean aboveQuota,
        @Nullable Double precautionaryProbabilityOfDecline) {
    static HarvestOutcome of(Basis basis, Harvest harvest, int fromYear, Quota quota) {
        FittedFuture future = basis.future();
        HarvestTrials trials = future == null ? null : new HarvestTrials(future, fromYear);
        Double fish = trials == null ? withoutFit(basis, harvest) : trials.fishIn(harvest);
        return new HarvestOutcome(
                fromYear,
                fish,
                isAbove(harvest, fish, quota),
                trials == null || trials.bar() != null ? null : trials.risk(harvest));
    }

    private static @Nullable Double withoutFit(Basis basis, Harvest harvest) {
        Input adults = basis.inputs().adults();
        if (harvest.rate() == null) {
            return harvest.fishInAll();
        }
        return adults.source() == Source.ASSUMED || harvest.legalSize() != null
                ? null
                : harvest.rate() * adults.estimate();
    }

    private static @Nullable Boolean isAbove(Harvest harvest, @Nullable Double fish, Quota quota) {
        Double rate = harvest.rate();
        if (quota.rate() == 0) {
            return (rate == null ? harvest.fishInAll() : rate) > 0;
        }
        if (fish != null && quota.fishPerYear() != null) {
            return Math.floor(fish + 1e-9) > quota.fishPerYear();
        }
        boolean ofAdults = harvest.legalSize() == null && harvest.sex() == null;
        return (rate != null && ofAdults) ? rate > quota.rate() : null;
    }

    void warn(Quota quota, Findings findings) {
        findings.note("harvest-begins", "The harvest begins in %d.", fromYear);
        if (Boolean.TRUE.equals(aboveQuota)) {
            Double allowed = quota.fishPerYear();
            findings.serious(
                    "harvest-above-quota",
                    "This harvest%s is above the quota for %d to %d, which is %s.",
                    fishPerYear == null
                            ? ""
                            : Warnings.sentence(", of %,.0f fish a year,", Math.floor(fishPerYear + 1e-9)),
                    quota.firstYear(),
                    quota.lastYear(),
                    quota.rate() == 0
                            ? "none"
                            : allowed == null
                                    ? Rounding.percentAtMost(quota.rate())
                                    : Warnings.sentence("%,.0f", allowed));
        }
    }
}
