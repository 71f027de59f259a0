package org.scute.ingest.records;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;

/** A row's day, or only its year, from one column or from three. */
public record When(@Nullable LocalDate date, int year) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}(\\.0+)?");

    /** The fields that give a row's date and its year. */
    public record Given(Field date, Field year) {
        private static final Given USUAL = new Given(Fields.DATE, Fields.YEAR);
    }

    /** Null where the row has a fault. */
    static @Nullable When read(Cells row, int latestYear) {
        return read(row, Given.USUAL, latestYear);
    }

    private static @Nullable When read(Cells row, Given in, int latestYear) {
        int faultsBefore = row.faults().size();
        Integer year = row.whole(in.year(), Limits.EARLIEST_YEAR, latestYear);
        When when = row.isMissing(in.date()) ? fromParts(row, year) : fromDate(row, in);
        Field blamed = row.has(in.date()) ? in.date() : in.year();
        if (when == null) {
            if (row.faults().size() == faultsBefore) {
                row.fault(blamed, "The row has no date and no year. Give one of them.");
            }
        } else if (when.date != null && !row.isMissing(in.date()) && contradictsItsParts(row, in, when.date, year)) {
            return null;
        } else if (year != null && year != when.year) {
            row.fault(in.year(), "The year " + year + " is not the year of the row's date. Correct one of them.");
        } else if (when.year < Limits.EARLIEST_YEAR || when.year > latestYear) {
            row.fault(
                    blamed,
                    "The date is in " + when.year + ", which is "
                            + (when.year < Limits.EARLIEST_YEAR ? "too long ago" : "in the future") + ". Correct it.");
        }
        if (when == null || row.faults().size() > faultsBefore) {
            return null;
        }
        row.dated(when.year);
        return when;
    }

    /** A day's grace allows for time zones. */
    public static @Nullable When past(Cells row, LocalDate today) {
        return past(row, Given.USUAL, today);
    }

    /** The same, for a kind whose dates have headers of their own. */
    public static @Nullable When past(Cells row, Given in, LocalDate today) {
        When when = read(row, in, today.plusDays(1).getYear());
        if (when != null && when.date != null && when.date.isAfter(today.plusDays(1))) {
            row.fault(
                    row.has(in.date()) ? in.date() : Fields.DAY,
                    "The date " + when.date + " is in the future. Correct it.");
            return null;
        }
        return when;
    }

    private static @Nullable When fromDate(Cells row, Given in) {
        Integer onlyYear = row.read(
                in.date(),
                cell -> cell.length() <= 6 && YEAR.matcher(cell).matches()
                        ? Integer.valueOf(cell.substring(0, 4))
                        : null);
        if (onlyYear != null) {
            return fromParts(row, onlyYear);
        }
        Dates.Day day = row.day(in.date());

        return day == null ? null : new When(day.date(), day.date().getYear());
    }

    /** Spreadsheets garble dates and leave whole numbers alone, so where a row has all three parts, those are likelier right. */
    private static boolean contradictsItsParts(Cells row, Given in, LocalDate date, @Nullable Integer year) {
        Integer month = part(row.written(Fields.MONTH), Dates::month);
        Integer day = part(row.written(Fields.DAY), Integer::valueOf);
        boolean otherYear = year != null && year != date.getYear();
        boolean otherDay =
                month != null && (month != date.getMonthValue() || (day != null && day != date.getDayOfMonth()));
        if (otherYear || otherDay) {
            row.disagree(
                    otherDay
                            ? "The date " + date + " is not that of the row's own month and day. Correct one of them."
                            : "The year " + year + " is not the year of the row's date. Correct one of them.",
                    row.columns(in.date()),
                    Stream.of(in.year(), Fields.MONTH, Fields.DAY)
                            .flatMap(part -> row.columns(part).stream())
                            .toList(),
                    year != null && month != null && day != null);
        }
        return otherYear || otherDay;
    }

    /** Null for what is no month or day at all, such as a season or a weekday: that contradicts nothing. */
    private static @Nullable Integer part(String cell, Function<String, Integer> reader) {
        try {
            return Missing.is(cell) ? null : reader.apply(cell);
        } catch (BadValue | NumberFormatException other) {
            return null;
        }
    }

    private static @Nullable When fromParts(Cells row, @Nullable Integer year) {
        Integer month = row.read(Fields.MONTH, Dates::month);
        Integer day = row.whole(Fields.DAY, 1, 31);
        if (year == null || month == null || day == null) {
            return year == null ? null : new When(null, year);
        }
        try {
            return new When(LocalDate.of(year, month, day), year);
        } catch (DateTimeException e) {
            row.fault(Fields.DAY, "Day " + day + " of month " + month + " does not exist in " + year + ". Correct it.");
            return null;
        }
    }
}
