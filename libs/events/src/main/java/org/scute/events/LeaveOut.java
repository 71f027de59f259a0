package org.scute.events;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The records that a fit is not to use.
 *
 * @param series of counts, by name
 * @param gears the captures that these made
 * @param years the captures, counts and net sets of these seasons. Their harvest and stocking still happened
 */
public record LeaveOut(
        @Nullable List<Kind> kinds,
        @Nullable List<String> series,
        @Nullable List<String> gears,
        @Nullable List<Integer> years) {
    public static final LeaveOut NOTHING = new LeaveOut(null, null, null, null);

    /** The kinds of file that can carry a fit alone. */
    public static final List<Kind> SURVEYS = List.of(Kind.CAPTURES, Kind.COUNTS, Kind.SETS);

    /** The kinds of file that a fit reads. */
    public static final List<Kind> FITTED =
            List.of(Kind.CAPTURES, Kind.COUNTS, Kind.SETS, Kind.HARVEST, Kind.RETURNS, Kind.DETECTIONS, Kind.STOCKING);

    public boolean covers(Kind kind) {
        return kinds != null && kinds.contains(kind);
    }

    public boolean coversYear(@Nullable Integer season) {
        return years != null && season != null && years.contains(season);
    }

    public boolean coversSeries(String name) {
        return names(series, name);
    }

    public boolean coversGear(@Nullable String name) {
        return names(gears, name);
    }

    /** A name as it is compared, so that "Gill net" and "gill-net" are one. */
    public static String plain(@Nullable String name) {
        return requireNonNullElse(name, "").toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }

    private static boolean names(@Nullable List<String> listed, @Nullable String name) {
        return listed != null && listed.stream().map(LeaveOut::plain).anyMatch(plain(name)::equals);
    }
}
