package org.scute.ingest.column;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.reading.ReadOptions.DateOrder;
import org.scute.ingest.reading.ReadOptions.DecimalMark;

/** What one column holds: its first distinct values, and what it proves about how numbers and dates are written. */
public final class Values {
    private static final int KEPT = 64;
    private static final int LONGEST = 100;

    private final Set<String> distinct = new LinkedHashSet<>();
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private boolean isoEitherWay;
    private boolean isoLateInMonth;
    private long filled;
    private long filledWhenFull;

    void add(String cell, boolean heldAsNumber) {
        if (Missing.is(cell)) {
            return;
        }
        filled++;
        if (distinct.size() < KEPT) {
            distinct.add(cell.length() > LONGEST ? cell.substring(0, LONGEST) : cell);
            filledWhenFull = filled;
        }
        if (Dates.isIso(cell)) {
            boolean late = Integer.parseInt(cell, 8, 10, 10) > 12;
            isoLateInMonth |= late;
            isoEitherWay |= !late && !cell.regionMatches(5, cell, 8, 2);
        } else if (!heldAsNumber) {
            DecimalMark mark = Numbers.proves(cell);
            DateOrder order = mark == null ? Dates.proves(cell) : null;
            if (mark != null) {
                marks.add(mark);
            } else if (order != null) {
                orders.add(order);
            }
        }
    }

    /** In order of first appearance, up to 64 of them. */
    public List<String> distinct() {
        return List.copyOf(distinct);
    }

    /** How many cells are not missing. */
    public long filled() {
        return filled;
    }

    /** Whether it has too many values to be a column of codes. */
    public boolean areMany() {
        return distinct.size() == KEPT;
    }

    /** Whether no value came twice, as far as they were kept. */
    public boolean neverRepeat() {
        return filledWhenFull == distinct.size();
    }

    public boolean any(Predicate<String> test) {
        return distinct.stream().anyMatch(test);
    }

    public boolean all(Predicate<String> test) {
        return distinct.stream().allMatch(test);
    }

    /** Whether more than half of the distinct values pass. */
    public boolean most(Predicate<String> test) {
        return 2 * distinct.stream().filter(test).count() > distinct.size();
    }

    /** A spreadsheet that expects the other order turns the dates up to the 12th round, and leaves the later ones as text. */
    boolean areTurnedRound() {
        return !orders.isEmpty() && isoEitherWay && !isoLateInMonth;
    }

    Set<DecimalMark> marks() {
        return marks;
    }

    Set<DateOrder> orders() {
        return orders;
    }

    /** The middle one of those that are positive numbers. */
    OptionalDouble median() {
        double[] sorted = distinct.stream()
                .filter(cell -> cell.matches("\\d{1,9}([.,]\\d+)?"))
                .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sorted[sorted.length / 2]);
    }
}
