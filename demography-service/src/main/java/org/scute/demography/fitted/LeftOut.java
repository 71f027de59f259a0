package org.scute.demography.fitted;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.acoustic.Tracks;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Sighting;
import org.scute.events.Harvests;
import org.scute.events.Kind;
import org.scute.events.LeaveOut;
import org.scute.events.Returns;
import org.scute.numerics.Finding;
import org.scute.river.records.CountSeries;

/**
 * Takes out of a river's records those that the setting {@code leaveOut} names. Netting that is left out is as if it had never
 * been done: a fish that it tagged is new at its next capture, and until then its tag cannot be returned.
 */
record LeftOut(RiverRecords all, LeaveOut left) {
    RiverRecords rest() {
        if (left.equals(LeaveOut.NOTHING)) {
            return all;
        }
        boolean fewerTags = sightings().anyMatch(seen -> !keeps(seen));
        RiverRecords.Reports reports = all.reports();
        return new RiverRecords(
                SurveyReader.keeping(all.fish(), this::keeps),
                all.adultMm(),
                all.surveyedShare(),
                unless(Kind.STOCKING, all.stocked(), any -> true),
                all.deathsElsewhere(),
                unless(Kind.HARVEST, all.harvests(), any -> true).stream()
                        .map(row -> fewerTags ? unchecked(row) : row)
                        .toList(),
                unless(
                        Kind.COUNTS,
                        all.counts(),
                        row -> !left.coversYear(row.year()) && !left.coversSeries(CountSeries.nameOf(row))),
                // The hours are those of every gear together.
                sightings().anyMatch(seen -> left.coversGear(seen.capture().gear()))
                        ? List.of()
                        : unless(Kind.SETS, all.netting(), sets -> !left.coversYear(sets.season())),
                left.covers(Kind.DETECTIONS) ? Tracks.NONE : all.tracks(),
                all.spawningRun(),
                all.spawningPeriodicity(),
                all.captureFiles(),
                new RiverRecords.Reports(
                        unless(Kind.RETURNS, reports.returns(), onceTagged()),
                        reports.elsewhere(),
                        reports.fullReward(),
                        reports.reportingRate()));
    }

    private boolean keeps(Sighting seen) {
        return !left.covers(Kind.CAPTURES)
                && !left.coversYear(seen.year())
                && !left.coversGear(seen.capture().gear());
    }

    private <T> List<T> unless(Kind kind, List<T> rows, Predicate<T> kept) {
        return left.covers(kind) ? List.of() : rows.stream().filter(kept).toList();
    }

    /** Some of the tags in a harvest are now of fish that the fit knows as unmarked. */
    private static Harvests.Harvested unchecked(Harvests.Harvested row) {
        return new Harvests.Harvested(
                row.date(),
                row.year(),
                row.harvested(),
                row.sex(),
                null,
                null,
                row.minimumLengthMm(),
                row.maximumLengthMm());
    }

    private Predicate<Returns.Returned> onceTagged() {
        Map<String, Integer> from = new HashMap<>();
        for (Fish one : all.fish()) {
            if (!keeps(one.sightings().get(0))) {
                int year = one.first(this::keeps).map(Sighting::calendarYear).orElse(Integer.MAX_VALUE);
                one.sightings().forEach(seen -> seen.capture().tags().forEach(tag -> from.put(tag, year)));
            }
        }
        return back -> back.year() >= from.getOrDefault(back.tag(), Integer.MIN_VALUE);
    }

    /** Says what is left out, and which of the setting's entries name no record. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        tell(findings, left.kinds(), kind -> "the " + kind.name().toLowerCase(Locale.ROOT), this::holds);
        tell(
                findings,
                left.series(),
                name -> "the series " + name,
                name -> names(all.counts().stream().map(row -> LeaveOut.plain(CountSeries.nameOf(row))), name));
        tell(
                findings,
                left.gears(),
                name -> "the gear " + name,
                name -> names(
                        sightings().map(seen -> LeaveOut.plain(seen.capture().gear())), name));
        tell(findings, left.years(), year -> "the surveys of " + year, this::surveyedIn);
        return findings;
    }

    private static <T> void tell(
            List<Finding> findings, @Nullable List<T> entries, Function<T, String> words, Predicate<T> onFile) {
        for (boolean known : new boolean[] {true, false}) {
            List<String> some = requireNonNullElse(entries, List.<T>of()).stream()
                    .filter(entry -> onFile.test(entry) == known)
                    .map(words)
                    .toList();
            if (!some.isEmpty()) {
                String listed = String.join(", ", some);
                findings.add(
                        known
                                ? Finding.note("left-out", "The settings leave out of the fit: " + listed + ".")
                                : Finding.caution(
                                        "setting-unused",
                                        "Leaving out " + listed
                                                + " changes nothing, since no such records are on file."));
            }
        }
    }

    private static boolean names(Stream<String> plainNames, String name) {
        return plainNames.anyMatch(LeaveOut.plain(name)::equals);
    }

    private boolean holds(Kind kind) {
        return !(switch (kind) {
                    case CAPTURES -> all.fish();
                    case COUNTS -> all.counts();
                    case SETS -> all.netting();
                    case HARVEST -> all.harvests();
                    case RETURNS -> all.reports().returns();
                    case DETECTIONS -> all.tracks().listening();
                    case STOCKING -> all.stocked();
                    case BASELINE, MIXTURE, TELEMETRY, SUBSTRATE -> List.of();
                })
                .isEmpty();
    }

    private boolean surveyedIn(int year) {
        return sightings().anyMatch(seen -> seen.in(year))
                || all.counts().stream().anyMatch(row -> row.year() == year)
                || all.netting().stream().anyMatch(sets -> sets.season() == year);
    }

    private Stream<Sighting> sightings() {
        return all.fish().stream().flatMap(one -> one.sightings().stream());
    }
}
