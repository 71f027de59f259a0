package org.scute.projection.forecast;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.Peels;
import org.scute.events.TrendSource;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.simulation.Warnings;

/**
 * Whether Scute would have been right, judged by today's estimates.
 *
 * @param latestSeason the one that the peels forecast
 * @param adults today's estimate for it; 1 where indices alone give no number
 * @param peels the fits without the last one to five seasons, oldest first; fewer where too little is left to fit
 * @param mohnsRho the mean relative difference between each peel's last adults and today's estimate for that season
 * @param skill the error in predicting each dropped season's share of recaptures, over that of carrying the last share
 *     forward. Under 1 is skill
 * @param issued the stored versions whose forecast years have since been surveyed, oldest first
 */
public record TrackRecord(
        String population,
        List<String> submissions,
        int latestSeason,
        Estimate adults,
        List<Peel> peels,
        @Nullable Double mohnsRho,
        @Nullable Double skill,
        List<Peels.Recaptures> recaptures,
        List<Issued> issued) {

    /**
     * @param adults its forecast for the latest season
     * @param held whether those limits hold today's estimate
     */
    public record Peel(int lastSeason, Estimate adults, boolean held) {}

    /** A version of the forecast as it was stored. */
    public record Stored(
            int version, Instant issuedAt, @Nullable TrendSource trendSource, List<Forecast.AdultsInYear> adults) {}

    public record Issued(
            int version, Instant issuedAt, @Nullable TrendSource trendSource, List<IssuedYear> years) {}

    /** @param held whether the forecast's limits hold today's estimate */
    public record IssuedYear(int year, Estimate forecast, Estimate today, boolean held) {}

    /** @param chunks those of one event, and at least one */
    public static TrackRecord of(List<Peels> chunks, List<Stored> versions) {
        Peels today = chunks.get(0);
        List<Peels.Peel> peels = chunks.stream()
                .flatMap(chunk -> chunk.rows().stream())
                .filter(peel ->
                        river(peel).lastSeason() >= today.adults().get(0).year())
                .toList();
        Fit.Year latest = last(today.adults());
        List<Peels.Recaptures> recaptures =
                peels.stream().map(Peels.Peel::next).filter(Objects::nonNull).toList();
        double carried = recaptures.stream()
                .mapToDouble(one -> Math.abs(one.carried() - one.observed()))
                .sum();
        OptionalDouble rho = peels.stream()
                .map(peel -> river(peel).fit())
                .filter(fit -> !fit.relative() && !today.relative())
                .map(fit -> last(fit.adults()))
                .mapToDouble(then -> then.estimate() / in(today, then.year()).estimate() - 1)
                .average();
        return new TrackRecord(
                today.population(),
                today.submissions(),
                latest.year(),
                in(today, latest.year()),
                peels.stream().map(peel -> forecast(peel, today)).toList(),
                rho.isPresent() ? rho.getAsDouble() : null,
                carried > 0
                        ? recaptures.stream()
                                        .mapToDouble(one -> Math.abs(one.predicted() - one.observed()))
                                        .sum()
                                / carried
                        : null,
                recaptures,
                today.relative()
                        ? List.of()
                        : versions.stream()
                                .flatMap(version -> issued(version, today))
                                .toList());
    }

    /** Whether this is the record of the fit in these rates. */
    public boolean isOf(VitalRates rates) {
        FittedRiver river = rates.fitted();
        return river != null
                && rates.population().settings().allowsFit()
                && rates.submissions().equals(submissions)
                && river.fit().adults().stream()
                        .anyMatch(row -> row.year() == latestSeason && row.estimate() == adults.estimate());
    }

    /** What it adds to the forecast. A record is poor where fewer than half of the peels held today's estimate. */
    public List<Finding> findings() {
        long held = peels.stream().filter(Peel::held).count();
        return 2 * held >= peels.size()
                ? List.of()
                : List.of(Finding.caution(
                        "poor-track-record",
                        Warnings.sentence(
                                "Fitted without its last seasons, the model held today's estimate within its limits in %d of %d tries, so the limits may be too narrow. Look in the track record for the season in which the survey or the river changed.",
                                held, peels.size())));
    }

    /** A peel with no number of its own forecasts only the change from today's estimate of its last season. */
    private static Peel forecast(Peels.Peel peel, Peels today) {
        int then = river(peel).lastSeason();
        Fit.Year latest = last(today.adults());
        int years = latest.year() - then;
        var future = FittedFuture.ofPeel(
                peel.rates(), years, Seed.forSubject(today.population()).child("fitted"));
        var runs = future.runs(future.unchanged(), years);
        Estimate adults = river(peel).fit().relative() || today.relative()
                ? runs.in(years).times(in(today, then).estimate() / runs.in(0).estimate())
                : runs.in(years);
        return new Peel(then, adults, holds(adults, latest.estimate()));
    }

    private static Stream<Issued> issued(Stored version, Peels today) {
        List<IssuedYear> years = version.adults.stream()
                .skip(1)
                .filter(row -> row.year() >= today.adults().get(0).year()
                        && row.year() <= last(today.adults()).year())
                .map(row -> {
                    var forecast = new Estimate(row.estimate(), null, row.lower(), row.upper());
                    Estimate now = in(today, row.year());
                    return new IssuedYear(row.year(), forecast, now, holds(forecast, now.estimate()));
                })
                .toList();
        return years.isEmpty()
                ? Stream.empty()
                : Stream.of(new Issued(version.version, version.issuedAt, version.trendSource, years));
    }

    private static boolean holds(Estimate limits, double value) {
        return limits.lower() != null && limits.upper() != null && limits.lower() <= value && value <= limits.upper();
    }

    private static Estimate in(Peels today, int year) {
        Fit.Year row = today.adults().get(year - today.adults().get(0).year());
        return new Estimate(row.estimate(), null, row.lower(), row.upper());
    }

    private static FittedRiver river(Peels.Peel peel) {
        return requireNonNull(peel.rates().fitted());
    }

    private static Fit.Year last(List<Fit.Year> adults) {
        return adults.get(adults.size() - 1);
    }
}
