package org.scute.events;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;

/**
 * What the pages and the command line read of four results: a track record, a trial of rules, a spawning potential and a
 * comparison of survey plans. The services that make them keep the whole records, and a test holds these to the contract.
 */
public final class Readings {
    private Readings() {}

    public record TrackRecord(
            List<String> submissions,
            int latestSeason,
            Estimate adults,
            List<Peel> peels,
            @Nullable Double mohnsRho,
            @Nullable Double skill,
            List<Issued> issued) {
        public long held() {
            return peels.stream().filter(Peel::held).count();
        }
    }

    public record Peel(int lastSeason, Estimate adults, boolean held) {}

    public record Issued(
            int version, Instant issuedAt, @Nullable TrendSource trendSource, List<IssuedYear> years) {}

    public record IssuedYear(int year, Estimate forecast, Estimate today, boolean held) {}

    public record Trial(
            int firstYear, int years, int everyYears, double target, List<Adults> unfished, List<Tried> rules) {}

    public record Tried(
            String name,
            Estimate meanCatch,
            Estimate adultsAtEnd,
            @Nullable Double catchSwing,
            double probabilityAtTarget,
            double yearsHarmed,
            List<Stress> stresses,
            List<Adults> adults) {}

    public record Stress(String code, String description, double yearsHarmed) {}

    public record Adults(int year, double estimate) {}

    public record Potential(List<Rate> rates, @Nullable Double rateAtHalf, List<String> warnings) {}

    public record Rate(double rate, double ratio, double harvestPerRecruit) {}

    public record Comparison(Promise today, List<Promise> plans, List<String> warnings) {}

    public record Promise(
            String name,
            int year,
            double adultsCv,
            double lambdaSe,
            double chanceOfDetectingDecline,
            @Nullable Integer latestYearClass) {}
}
