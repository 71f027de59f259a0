package org.scute.demography.acoustic;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.SeasonStart;
import org.scute.demography.fish.Sighting;
import org.scute.numerics.Finding;

/**
 * The seasons in which fish with transmitters were heard.
 *
 * @param listening the seasons in which any receiver heard anything
 * @param byCapture each transmitter's track, by the capture at which it was fitted
 */
public record Tracks(NavigableSet<Integer> listening, Map<Sighting, Track> byCapture, List<Finding> findings) {
    public static final Tracks NONE = new Tracks(new TreeSet<>(), Map.of(), List.of());

    /** A station that heard fish on this many days in a season, and none in the next, has probably gone silent. */
    private static final int BUSY_DAYS = 10;

    /**
     * @param lastSeason the last that the battery lasts through; silence says nothing after it
     * @param heard of the seasons after its fitting, up to that one
     */
    public record Track(int lastSeason, NavigableSet<Integer> heard) {}

    private record Fitting(Fish fish, Sighting capture, LocalDate day) {
        @Nullable
        Integer lifeDays() {
            return capture.capture().transmitterLifeDays();
        }
    }

    public static Tracks of(List<Fish> fish, Hearings hearings, SeasonStart seasons) {
        if (hearings.isEmpty()) {
            return NONE;
        }
        Map<String, List<Fitting>> fittings = fittings(fish, seasons);
        long assumedLife = longestHeard(fittings, hearings);
        var doubts = new Doubts();
        Map<Sighting, Track> tracks = new HashMap<>();
        fittings.forEach((code, uses) -> {
            NavigableSet<LocalDate> days = hearings.daysOf(code);
            doubts.beforeTagging += days.headSet(uses.get(0).day).isEmpty() ? 0 : 1;
            for (int i = 0; i < uses.size(); i++) {
                Fitting use = uses.get(i);
                LocalDate next = i + 1 < uses.size() ? uses.get(i + 1).day : LocalDate.MAX;
                if (overlaps(use, next) || (i > 0 && overlaps(uses.get(i - 1), use.day))) {
                    doubts.shared++;
                    continue;
                }
                Integer life = use.lifeDays();
                doubts.lifeUnknown += life == null ? 1 : 0;
                LocalDate flat = use.day.plusDays(life == null ? assumedLife : life);
                LocalDate end = flat.isBefore(next) ? flat : next;
                tracks.put(use.capture, track(use, days.subSet(use.day, true, end, true), end, seasons, doubts));
            }
        });
        doubts.unnamed = hearings.transmitters().stream()
                .filter(code -> !fittings.containsKey(code))
                .count();
        NavigableSet<Integer> listening = new TreeSet<>();
        hearings.daysByStation().forEach(days -> days.forEach(day -> listening.add(seasons.seasonOf(day))));
        hearings.daysByStation().forEach(days -> doubts.silentStations += wentSilent(days, listening, seasons) ? 1 : 0);
        return new Tracks(listening, tracks, doubts.findings());
    }

    private static Track track(
            Fitting use, NavigableSet<LocalDate> days, LocalDate end, SeasonStart seasons, Doubts doubts) {
        int lastSeason = seasons.seasonOf(end.plusDays(1)) - 1;
        LocalDate died = died(use, seasons);
        doubts.afterDeath += !days.isEmpty() && days.last().isAfter(died) ? 1 : 0;
        NavigableSet<Integer> heard = new TreeSet<>();
        days.stream()
                .filter(day -> !day.isAfter(died))
                .map(seasons::seasonOf)
                .filter(season -> season > requireNonNull(use.capture.year()) && season <= lastSeason)
                .forEach(heard::add);
        return new Track(lastSeason, heard);
    }

    private static LocalDate died(Fitting use, SeasonStart seasons) {
        return use.fish
                .death()
                .filter(death -> death.year() != null)
                .map(death -> dayOf(death, seasons))
                .orElse(LocalDate.MAX);
    }

    /** Whether a transmitter was still working, in a fish not known to be dead, when its code went into another. */
    private static boolean overlaps(Fitting use, LocalDate next) {
        Integer life = use.lifeDays();
        return life != null
                && use.fish.death().isEmpty()
                && use.day.plusDays(life).isAfter(next);
    }

    /** By code and in order of time. A code that is written down again for the same fish is the same fitting. */
    private static Map<String, List<Fitting>> fittings(List<Fish> fish, SeasonStart seasons) {
        Map<String, List<Fitting>> fittings = new TreeMap<>();
        for (Fish one : fish) {
            Map<String, Fitting> own = new HashMap<>();
            for (Sighting seen : one.sightings()) {
                String code = seen.capture().transmitter();
                if (code != null && seen.year() != null && !seen.allocated()) {
                    own.putIfAbsent(code, new Fitting(one, seen, dayOf(seen, seasons)));
                }
            }
            own.forEach((code, use) ->
                    fittings.computeIfAbsent(code, any -> new ArrayList<>()).add(use));
        }
        fittings.values().forEach(uses -> uses.sort(Comparator.comparing(Fitting::day)));
        return fittings;
    }

    private static LocalDate dayOf(Sighting seen, SeasonStart seasons) {
        LocalDate date = seen.capture().date();
        return date != null ? date : seasons.firstDayOf(requireNonNull(seen.year()));
    }

    /** The most days after its fitting on which any transmitter of unknown life, and used once, was heard. */
    private static long longestHeard(Map<String, List<Fitting>> fittings, Hearings hearings) {
        long longest = 0;
        for (Map.Entry<String, List<Fitting>> code : fittings.entrySet()) {
            Fitting use = code.getValue().get(0);
            NavigableSet<LocalDate> days = hearings.daysOf(code.getKey());
            if (code.getValue().size() == 1 && use.lifeDays() == null && !days.isEmpty()) {
                longest = Math.max(longest, ChronoUnit.DAYS.between(use.day, days.last()));
            }
        }
        return longest;
    }

    private static boolean wentSilent(
            NavigableSet<LocalDate> days, NavigableSet<Integer> listening, SeasonStart seasons) {
        int last = seasons.seasonOf(days.last());
        return last < listening.last()
                && days.tailSet(seasons.firstDayOf(last), true).size() >= BUSY_DAYS;
    }
}
