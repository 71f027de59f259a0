package org.scute.projection.forecast.fitted;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.simulation.Runs;
import org.scute.projection.simulation.Warnings;

/**
 * Tries harvests on wary terms: no immigrants, no stocked fish that the surveys have yet to meet, no unseen fish, no rise in recruits, and no more of
 * them than the mean of the last 15 seasons. Every trial meets the same good and bad years.
 */
public final class HarvestTrials {
    /** A harvest is safe if the chance of fewer adults in 20 years is no more than this. */
    private static final double MOST_RISK = 0.1;

    private static final int STEPS_IN_ALL = 400;
    private static final int MOST_STEPS = 40;
    private static final int STALE_YEARS = 10;

    private final FittedFuture future;
    private final int fromYear;

    /** @param fromYear when the harvest would begin */
    public HarvestTrials(FittedFuture future, int fromYear) {
        this.future = future;
        this.fromYear = fromYear;
    }

    /** Why the fit can bear no advice at all, or null where it can. */
    public @Nullable String bar() {
        if (!future.river().fit().checks().passed()) {
            return "The fit failed its checks, so no harvest can be shown to be safe. The findings say which, and what to look for.";
        }
        int lastSeason = future.river().lastSurvey();
        return fromYear - lastSeason > STALE_YEARS
                ? "The last survey was in %s, too long ago to show that a harvest is safe. Send a newer one."
                        .formatted(lastSeason)
                : null;
    }

    public SafeHarvest safe() {
        String bar = bar();
        if (bar != null) {
            return SafeHarvest.none(bar);
        }
        double least = risk(runs(1.0 / STEPS_IN_ALL));
        if (least > MOST_RISK) {
            return SafeHarvest.none(Warnings.sentence(
                    "Even at a harvest of 0.25%%, the chance of fewer adults in 20 years is %.0f%%, and it must stay within 10%%. That counts on no immigrants, no stocked fish that no survey has met, and no rise in recruits.",
                    Math.ceil(100 * least - 1e-9)));
        }
        int safe = 1;
        int unsafe = MOST_STEPS + 1;
        while (unsafe - safe > 1) {
            int middle = (safe + unsafe) / 2;
            if (risk(runs((double) middle / STEPS_IN_ALL)) <= MOST_RISK) {
                safe = middle;
            } else {
                unsafe = middle;
            }
        }
        double rate = (double) safe / STEPS_IN_ALL;
        return new SafeHarvest(rate, fishAt(rate), null);
    }

    /** The runs under a harvest of this share of the adults, to 20 years after it begins. */
    Runs runs(double rate) {
        var catastrophes = future.settings().catastrophe();
        return future.runs(
                new Management(
                        fromYear,
                        future.noChanges(),
                        new Harvest(rate, null, null, null),
                        List.of(),
                        catastrophes,
                        catastrophes,
                        true),
                fromYear - future.startYear() + FittedFuture.DECISION_YEARS);
    }

    /** The chance of fewer adults at the end than when the harvest began. */
    double risk(Runs runs) {
        return runs.shareFallen(runs.years() - FittedFuture.DECISION_YEARS, runs.years());
    }

    /** A share of the adults that are set, or else of the last season's without the unseen ones. Null where there is no number. */
    @Nullable
    Double fishAt(double rate) {
        Double set = future.settings().adults();
        if (set != null) {
            return rate * set;
        }
        return future.lacksNumber()
                ? null
                : rate * future.median(draw -> future.shoal(draw).adults());
    }
}
