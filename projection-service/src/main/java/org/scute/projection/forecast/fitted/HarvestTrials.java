package org.scute.projection.forecast.fitted;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.simulation.Runs;
import org.scute.projection.simulation.Warnings;

/**
 * Tries harvests on precautionary terms: no immigrants, no stocked fish that the surveys have yet to meet, no unseen fish, no rise in recruits, and no more of
 * them than the mean of the last 15 seasons. A harvest is the same number of fish each year, as a fishery would take it.
 * Every trial meets the same good and bad years. An instance serves one thread.
 */
public final class HarvestTrials {
    /** A harvest is safe if the chance of fewer adults is no more than this, in each of 20 years. */
    private static final double MOST_RISK = 0.1;

    private static final int STEPS_IN_ALL = 400;
    private static final int MOST_STEPS = 40;
    private static final int STALE_YEARS = 10;

    /** The steps of the harvest table. The search for the safe harvest starts from these, so that both use the same runs. */
    private static final int[] TABLED_STEPS = {0, 2, 4, 8, 12, 20};

    private final FittedFuture future;
    private final int fromYear;
    private final double adults;
    private final Map<Double, Runs> tried = new HashMap<>();

    /** @param fromYear when the harvest would begin */
    public HarvestTrials(FittedFuture future, int fromYear) {
        this.future = future;
        this.fromYear = fromYear;
        adults = requireNonNullElse(future.settings().adults(), future.adults().estimate());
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
        int safe = -1;
        int unsafe = MOST_STEPS + 1;
        for (int i = 0; i < TABLED_STEPS.length && unsafe > MOST_STEPS; i++) {
            if (riskAt(TABLED_STEPS[i]) <= MOST_RISK) {
                safe = TABLED_STEPS[i];
            } else {
                unsafe = TABLED_STEPS[i];
            }
        }
        while (unsafe - safe > 1) {
            int middle = (safe + unsafe) / 2;
            if (riskAt(middle) <= MOST_RISK) {
                safe = middle;
            } else {
                unsafe = middle;
            }
        }
        return safe > 0
                ? new SafeHarvest(rateAt(safe), fishAt(rateAt(safe)), null)
                : SafeHarvest.none(Warnings.sentence(
                        "Even %s, the chance of fewer adults reaches %.0f%% within 20 years, and it must stay within 10%%. That counts on no immigrants, no stocked fish that no survey has met, and no rise in recruits.",
                        unsafe == 0 ? "with no harvest" : "at a harvest of 0.25%",
                        Math.ceil(100 * riskAt(unsafe) - 1e-9)));
    }

    /** The chance of decline under any harvest, on the terms of the table. A rate is taken as its first year's fish. */
    public double risk(Harvest harvest) {
        Double fish = harvest.rate() == null ? null : fishIn(harvest);
        return risk(runs(fish == null ? harvest : new Harvest(null, fish, harvest.legalSize(), harvest.sex())));
    }

    /** The fish that a harvest would take in a year, at today's numbers. Null for a rate where there is no number. */
    public @Nullable Double fishIn(Harvest harvest) {
        Double rate = harvest.rate();
        return rate == null ? Double.valueOf(harvest.fishInAll()) : fishAt(rate * future.exposedPerAdult(harvest));
    }

    /** The adults from the forecast's first year on, were none taken but those that have been reported. */
    public Runs unfished() {
        return fromYear == future.startYear() ? runs(0) : new HarvestTrials(future, future.startYear()).runs(0);
    }

    static DoubleStream tabledRates() {
        return Arrays.stream(TABLED_STEPS).mapToDouble(HarvestTrials::rateAt);
    }

    /** The runs under this share of today's adults each year. Where there is no number, the share is of each year's adults. */
    Runs runs(double rate) {
        Double fish = fishAt(rate);
        return tried.computeIfAbsent(
                rate,
                any -> runs(new Harvest(fish == null || rate == 0 ? rate : null, rate == 0 ? null : fish, null, null)));
    }

    /** The chance of fewer adults than when the harvest began, in the year in which that is greatest. */
    double risk(Runs runs) {
        int began = runs.years() - FittedFuture.DECISION_YEARS;
        return IntStream.rangeClosed(began + 1, runs.years())
                .mapToDouble(year -> runs.shareFallen(began, year))
                .max()
                .orElseThrow();
    }

    /** A share of the adults that the forecast starts from. Null where there is no number. */
    @Nullable
    Double fishAt(double rate) {
        return future.lacksNumber() ? null : rate * adults;
    }

    /** To 20 years after the harvest begins. */
    private Runs runs(Harvest harvest) {
        var catastrophes = future.settings().catastrophe();
        return future.runs(
                new Management(fromYear, future.noChanges(), harvest, List.of(), catastrophes, catastrophes, true),
                fromYear - future.startYear() + FittedFuture.DECISION_YEARS);
    }

    private double riskAt(int step) {
        return risk(runs(rateAt(step)));
    }

    private static double rateAt(int step) {
        return (double) step / STEPS_IN_ALL;
    }
}
