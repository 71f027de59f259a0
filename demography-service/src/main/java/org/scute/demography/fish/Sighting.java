package org.scute.demography.fish;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;

/**
 * One capture of a fish.
 *
 * @param allocated whether it was caught in mixed waters, and given to this population by its genotype
 * @param lengthMm total length, measured or converted from fork length
 * @param age the whole age that this capture itself gives; fish of one corrected age are shared among the whole ages that it spans
 * @param readAge where that age was read from a fin ray: the same after any correction, and not rounded
 */
public record Sighting(
        Capture capture,
        boolean allocated,
        @Nullable Double lengthMm,
        @Nullable Integer age,
        SeasonStart seasonStart,
        @Nullable Double readAge) {
    /** Those without a year come first, and those without a day last in their year. */
    static final Comparator<Sighting> BY_TIME = Comparator.comparingInt(
                    (Sighting one) -> requireNonNullElse(one.year(), 0))
            .thenComparing(one -> requireNonNullElse(one.capture().date(), LocalDate.MAX));

    /** @deprecated It takes seasons to be calendar years. */
    @Deprecated
    public Sighting(Capture capture, boolean allocated, @Nullable Double lengthMm, @Nullable Integer age) {
        this(capture, allocated, lengthMm, age, SeasonStart.NEW_YEAR, null);
    }

    /** Its season. A capture that gives a year and no day is in the season of that name. */
    public @Nullable Integer year() {
        LocalDate date = capture.date();
        return date == null ? capture.year() : Integer.valueOf(seasonStart.seasonOf(date));
    }

    /** Ages go by this, as every fish is a year older from 1 January. */
    public @Nullable Integer calendarYear() {
        LocalDate date = capture.date();
        return date == null ? capture.year() : Integer.valueOf(date.getYear());
    }

    public boolean in(int year) {
        return Objects.equals(year(), year);
    }

    public @Nullable Integer yearClass() {
        Integer year = calendarYear();
        return year == null || age == null ? null : year - age;
    }

    boolean dead() {
        return capture.fate() == Capture.Fate.DEAD;
    }

    /** Whether it is certainly later. */
    boolean after(Sighting other) {
        LocalDate date = capture.date();
        LocalDate otherDate = other.capture.date();
        if (date != null && otherDate != null) {
            return date.isAfter(otherDate);
        }
        // A year with no day may mean the season or the calendar year, so it must be later as either.
        return later(year(), other.year()) && later(calendarYear(), other.calendarYear());
    }

    private static boolean later(@Nullable Integer year, @Nullable Integer otherYear) {
        return year != null && otherYear != null && year > otherYear;
    }

    Sighting withAge(@Nullable Integer known) {
        return new Sighting(capture, allocated, lengthMm, known, seasonStart, null);
    }

    Sighting withReadAge(double corrected, int whole) {
        return new Sighting(capture, allocated, lengthMm, whole, seasonStart, corrected);
    }

    /** Its age, unrounded where it was corrected. */
    public @Nullable Double exactAge() {
        return readAge != null || age == null ? readAge : Double.valueOf(age);
    }
}
