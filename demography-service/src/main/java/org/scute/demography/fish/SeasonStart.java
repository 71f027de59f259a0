package org.scute.demography.fish;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Collection;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The day on which one survey season ends and the next begins. A season is named for the year in which it ends, so with a
 * start of 1 July, both December 2023 and January 2024 are in the season 2024.
 */
public record SeasonStart(MonthDay day) {
    /** Seasons are calendar years. */
    public static final SeasonStart NEW_YEAR = new SeasonStart(MonthDay.of(1, 1));

    private static final int LEAP_YEAR = 2000;
    private static final int DAYS = 366;

    /**
     * Seasons break on the first day of the month that is set, or else in the middle of the longest gap in the netting of
     * all years together. Netting that never crosses New Year keeps its calendar years, unless a set month splits one.
     *
     * @param month from 1 to 12
     */
    public static SeasonStart of(Collection<LocalDate> netted, @Nullable Integer month) {
        Set<LocalDate> days = Set.copyOf(netted);
        SeasonStart start = month == null ? inLongestGap(days) : new SeasonStart(MonthDay.of(month, 1));
        boolean crosses = splits(days, start::seasonOf, LocalDate::getYear);
        return crosses || (month != null && splits(days, LocalDate::getYear, start::seasonOf)) ? start : NEW_YEAR;
    }

    public int seasonOf(LocalDate date) {
        return date.getYear() + (crossesNewYear() && !MonthDay.from(date).isBefore(day) ? 1 : 0);
    }

    public LocalDate firstDayOf(int season) {
        LocalDate first = day.atYear(crossesNewYear() ? season - 1 : season);
        // 29 February falls back to the 28th in a common year, which is still the season before.
        return seasonOf(first) == season ? first : first.plusDays(1);
    }

    public boolean crossesNewYear() {
        return !day.equals(NEW_YEAR.day);
    }

    /** The gap that holds New Year wins a tie. */
    private static SeasonStart inLongestGap(Set<LocalDate> netted) {
        int[] days = netted.stream()
                .mapToInt(date -> MonthDay.from(date).atYear(LEAP_YEAR).getDayOfYear())
                .distinct()
                .sorted()
                .toArray();
        SeasonStart start = NEW_YEAR;
        int longest = days.length == 0 ? DAYS : days[0] + DAYS - days[days.length - 1];
        for (int i = 1; i < days.length; i++) {
            int gap = days[i] - days[i - 1];
            if (gap > longest) {
                longest = gap;
                start = new SeasonStart(MonthDay.from(LocalDate.ofYearDay(LEAP_YEAR, days[i] - gap / 2)));
            }
        }
        return start;
    }

    /** Whether two days that share a group differ in their part. */
    private static boolean splits(
            Set<LocalDate> days, Function<LocalDate, Integer> group, Function<LocalDate, Integer> part) {
        return days.stream().collect(groupingBy(group, mapping(part, toSet()))).values().stream()
                .anyMatch(parts -> parts.size() > 1);
    }
}
