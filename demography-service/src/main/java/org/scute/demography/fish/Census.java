package org.scute.demography.fish;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Stockings;
import org.scute.numerics.Finding;
import org.scute.numerics.TagLinks;

/**
 * Every fish that a population's captures show.
 *
 * @param findings what was left out, and why
 * @param seasonStart where its seasons break; {@link Sighting#year} goes by it
 */
public record Census(List<Fish> fish, List<Finding> findings, SeasonStart seasonStart) {
    public static final String FORKS_LEFT_OUT = "fork-lengths-left-out";
    public static final String FORKS_CONVERTED = "fork-lengths-converted";

    /** @deprecated Its warnings have no codes of their own, and its seasons are calendar years. */
    @Deprecated
    public Census(List<Fish> fish, List<String> warnings) {
        this(
                fish,
                warnings.stream()
                        .map(warning -> Finding.caution("census", warning))
                        .toList(),
                SeasonStart.NEW_YEAR);
    }

    /** The messages of the findings. */
    public List<String> warnings() {
        return Finding.messages(findings);
    }

    /** With seasons that break in the longest gap of the netting. */
    public static Census of(
            List<Capture> own, Map<String, List<Capture>> allocated, List<Stockings.Stocking> stockings) {
        return of(own, allocated, stockings, null);
    }

    /** With the ages as they were read. */
    public static Census of(
            List<Capture> own,
            Map<String, List<Capture>> allocated,
            List<Stockings.Stocking> stockings,
            @Nullable Integer seasonStartMonth) {
        return of(own, allocated, stockings, seasonStartMonth, 1);
    }

    /** With fork lengths converted by the fish that have both lengths. */
    public static Census of(
            List<Capture> own,
            Map<String, List<Capture>> allocated,
            List<Stockings.Stocking> stockings,
            @Nullable Integer seasonStartMonth,
            double ageExponent) {
        return of(own, allocated, stockings, seasonStartMonth, ageExponent, null);
    }

    /**
     * @param totalPerForkLength converts fork lengths, in place of the fish that have both lengths
     * @param ageExponent the power to which each age that was read is raised
     * @param own their dates settle the seasons, unless none has a date
     * @param allocated the captures that genetics gives this population, by area
     */
    public static Census of(
            List<Capture> own,
            Map<String, List<Capture>> allocated,
            List<Stockings.Stocking> stockings,
            @Nullable Integer seasonStartMonth,
            double ageExponent,
            @Nullable Double totalPerForkLength) {
        List<Capture> rows = new ArrayList<>(own);
        List<String> areas = new ArrayList<>();
        new TreeMap<>(allocated).forEach((area, captures) -> {
            rows.addAll(captures);
            areas.addAll(Collections.nCopies(captures.size(), area));
        });
        Collection<List<Integer>> groups = TagLinks.group(
                rows.size(),
                row -> row < own.size() ? rows.get(row).tags() : names(rows.get(row), areas.get(row - own.size())));
        var lengths = new TotalLengths(
                groups.stream()
                        .map(group -> group.stream().map(rows::get).toList())
                        .toList(),
                totalPerForkLength);
        var ages = new Ages(stockings, ageExponent);
        List<LocalDate> netted = dates(own);
        SeasonStart start = SeasonStart.of(netted.isEmpty() ? dates(rows) : netted, seasonStartMonth);
        List<Finding> findings = new ArrayList<>();
        List<Sighting> sightings = ages.settledByLength(
                ages.withCertainAges(IntStream.range(0, rows.size())
                        .mapToObj(row -> new Sighting(
                                rows.get(row), row >= own.size(), lengths.of(rows.get(row)), null, start, null))
                        .toList()),
                findings);
        List<Fish> fish = groups.stream()
                .map(group -> new Fish(group.stream()
                        .map(sightings::get)
                        .sorted(Sighting.BY_TIME)
                        .toList()))
                .toList();
        lengths.report(rows, findings);
        warn(
                findings,
                sightings.stream()
                        .filter(one -> one.age() == null && Ages.readersDisagree(one.capture()))
                        .count(),
                "disputed-ages-left-out",
                "Ages on which the two readers disagree were left out (%s).");
        warn(
                findings,
                fish.stream().filter(Fish::outlivedItsDeath).count(),
                "dead-fish-recaptured",
                "Fish that were caught again after being reported dead were counted as alive (%s). Check their tags and fates.");
        if (start.crossesNewYear()) {
            findings.add(Finding.note(
                    "seasons-cross-new-year",
                    "Seasons start on %s, and each is named for the year in which it ends. Set seasonStartMonth to move the break; 1 gives calendar years."
                            .formatted(start.day().format(DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH)))));
        }
        return new Census(fish, List.copyOf(findings), start);
    }

    private static List<LocalDate> dates(List<Capture> captures) {
        return captures.stream().map(Capture::date).filter(Objects::nonNull).toList();
    }

    /** Within an area a sample id names one fish, as a tag does. */
    private static List<String> names(Capture capture, String area) {
        return capture.sampleId() == null
                ? capture.tags()
                : Stream.concat(capture.tags().stream(), Stream.of("sample " + area + " " + capture.sampleId()))
                        .toList();
    }

    private static void warn(List<Finding> findings, long count, String code, String message) {
        if (count > 0) {
            findings.add(Finding.caution(code, message.formatted(count)));
        }
    }
}
