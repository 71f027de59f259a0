package org.scute.ingest.cell;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ReadOptions.DateOrder;
import org.scute.numerics.Refusal;

/** Dates as people and spreadsheets spell them. Any time of day after the date is left to {@link Times}. */
public final class Dates {
    /** Day 0 of a spreadsheet's day numbers. */
    public static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final String REST = "(?:[T ,_]+(.*))?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d{1,2})[-/. ](\\d{1,2})" + REST);
    private static final Pattern COMPACT = Pattern.compile("((?:18|19|20|21)\\d\\d)(\\d\\d)(\\d\\d)" + REST);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})[-/. ] ?(\\d{1,2})[-/. ] ?(\\d{4}|\\d\\d)" + REST);
    private static final Pattern DAY_NAME_YEAR =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th|er)?[-/. ]*(\\p{L}{3,9})[-/., ]*(\\d{4}|\\d\\d)" + REST);
    private static final Pattern NAME_DAY_YEAR =
            Pattern.compile("(\\p{L}{3,9})[-/. ]*(\\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d\\d)" + REST);
    private static final Pattern YEAR_NAME_DAY =
            Pattern.compile("(\\d{4})[-/. ]*(\\p{L}{3,9})[-/. ]*(\\d{1,2})" + REST);
    private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern MONTH_NUMBER = Pattern.compile("\\d{1,2}(\\.0+)?");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+");
    private static final List<String> MONTHS = List.of("""
            january janvier,february fevrier,march mars,april avril,may mai,june juin,july juillet,august aout,\
            september septembre,october octobre,november novembre,december decembre""".split(",", -1));

    private final @Nullable DateOrder order;
    private final LocalDate dayZero;
    private final int latestYear;

    /**
     * A day, and the text that followed it.
     *
     * @param shortYear whether its year had two digits
     */
    public record Day(LocalDate date, String rest, boolean shortYear) {}

    /** @param latestYear a year of two digits is the latest that is not after this one */
    public Dates(@Nullable DateOrder order, LocalDate dayZero, int latestYear) {
        this.order = order;
        this.dayZero = dayZero;
        this.latestYear = latestYear;
    }

    /** The order that a cell proves, by a day over 12. */
    public static @Nullable DateOrder proves(String cell) {
        if (cell.length() < 6
                || !Character.isDigit(cell.charAt(0))
                || (Character.isDigit(cell.charAt(1)) && Character.isDigit(cell.charAt(2)))
                || (cell.indexOf('.') > 0 && cell.indexOf('.') == cell.lastIndexOf('.') && cell.indexOf(' ') < 0)) {
            return null;
        }
        Matcher parts = YEAR_LAST.matcher(cell);
        if (!parts.matches()) {
            return null;
        }
        int first = number(parts, 1);
        int second = number(parts, 2);
        if (Math.min(first, second) > 12 || Math.max(first, second) <= 12 || Math.max(first, second) > 31) {
            return null;
        }
        return first > 12 ? DateOrder.DMY : DateOrder.MDY;
    }

    /** Field work keeps to a few months, so the part that takes fewer values is likelier the month. */
    public static DateOrder likeliestOrder(Collection<String> cells) {
        List<Matcher> dates =
                cells.stream().map(YEAR_LAST::matcher).filter(Matcher::matches).toList();
        long firsts = dates.stream().map(parts -> number(parts, 1)).distinct().count();
        long seconds = dates.stream().map(parts -> number(parts, 2)).distinct().count();
        return firsts > seconds ? DateOrder.DMY : DateOrder.MDY;
    }

    /** Whether a cell is written as a date, in any order. Bare numbers are not. */
    public static boolean looksLikeOne(String cell) {
        return Stream.of(YEAR_FIRST, YEAR_LAST, DAY_NAME_YEAR, NAME_DAY_YEAR, YEAR_NAME_DAY)
                .anyMatch(spelling -> spelling.matcher(cell).matches());
    }

    public Day read(String cell) {
        try {
            if (isIso(cell)) {
                return new Day(
                        LocalDate.of(
                                Integer.parseInt(cell, 0, 4, 10),
                                Integer.parseInt(cell, 5, 7, 10),
                                Integer.parseInt(cell, 8, 10, 10)),
                        cell.length() > 10 ? cell.substring(11) : "",
                        false);
            }
            return spelled(WEEKDAY.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
                    .replaceFirst(""));
        } catch (DateTimeException e) {
            throw new BadValue(BadValue.quoted(cell) + " is not a date that exists. Correct it, as year-month-day.");
        }
    }

    /** A month's number, or its English or French name. */
    public static int month(String cell) {
        if (MONTH_NUMBER.matcher(cell).matches()) {
            return (int) Double.parseDouble(cell);
        }
        String name = Normalizer.normalize(cell, Normalizer.Form.NFD)
                .replaceAll("[\\p{M}.]", "")
                .toLowerCase(Locale.ROOT);
        int[] matches = IntStream.range(0, 12)
                .filter(month -> name.length() >= 3 && (" " + MONTHS.get(month)).contains(" " + name))
                .toArray();
        if (matches.length != 1) {
            throw new BadValue(BadValue.quoted(cell) + " is not a month. Give its number.");
        }
        return matches[0] + 1;
    }

    private Day spelled(String text) {
        for (Pattern spelling : List.of(YEAR_FIRST, COMPACT, YEAR_NAME_DAY)) {
            Matcher parts = spelling.matcher(text);
            if (parts.matches()) {
                return day(parts, 1, 2, 3);
            }
        }
        Matcher numbers = YEAR_LAST.matcher(text);
        if (numbers.matches()) {
            return ordered(numbers);
        }
        Matcher dayFirst = DAY_NAME_YEAR.matcher(text);
        if (dayFirst.matches()) {
            return order == DateOrder.YMD && dayFirst.group(3).length() == 2
                    ? day(dayFirst, 1, 2, 3)
                    : day(dayFirst, 3, 2, 1);
        }
        Matcher nameFirst = NAME_DAY_YEAR.matcher(text);
        if (nameFirst.matches()) {
            return day(nameFirst, 3, 1, 2);
        }
        if (DAY_NUMBER.matcher(text).matches()) {
            long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400);
            LocalDateTime time = dayZero.atStartOfDay().plusSeconds(seconds);
            return new Day(
                    time.toLocalDate(),
                    text.length() == 5 ? "" : time.toLocalTime().toString(),
                    false);
        }
        throw new BadValue(BadValue.quoted(text) + " is not a date. Write it as year-month-day, such as 2021-05-14.");
    }

    private Day ordered(Matcher parts) {
        if (order == null
                && number(parts, 1) != number(parts, 2)
                && Math.max(number(parts, 1), number(parts, 2)) <= 31
                && Math.min(number(parts, 1), number(parts, 2)) <= 12) {
            throw Refusal.unusable("Day and month cannot be told apart in dates such as "
                            + BadValue.quoted(parts.group()) + ". Add dateOrder=dmy or dateOrder=mdy.")
                    .about("dateOrder");
        }
        return order == DateOrder.YMD
                ? day(parts, 1, 2, 3)
                : order == DateOrder.DMY ? day(parts, 3, 2, 1) : day(parts, 3, 1, 2);
    }

    private Day day(Matcher parts, int yearGroup, int monthGroup, int dayGroup) {
        boolean shortYear = parts.group(yearGroup).length() <= 2;
        int year = shortYear
                ? latestYear - Math.floorMod(latestYear - number(parts, yearGroup), 100)
                : number(parts, yearGroup);
        return new Day(
                LocalDate.of(year, month(parts.group(monthGroup)), number(parts, dayGroup)),
                requireNonNullElse(parts.group(4), ""),
                shortYear);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    /** Starts with 2021-05-14: nearly every cell, and quick to check. */
    public static boolean isIso(String cell) {
        if (cell.length() < 10 || (cell.length() > 10 && cell.charAt(10) != 'T' && cell.charAt(10) != ' ')) {
            return false;
        }
        for (int i = 0; i < 10; i++) {
            char c = cell.charAt(i);
            if ((i == 4 || i == 7) ? c != '-' : (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }
}
