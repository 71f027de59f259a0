package org.scute.ingest.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.scute.numerics.Require;

/**
 * The merged cells of a sheet. A workbook keeps their value in the first alone; it is repeated down the rows, but not
 * across the columns, which mean different things.
 */
final class Merges {
    private static final int MOST = 1_000_000;

    private final List<Range> ranges = new ArrayList<>();

    /** Rows count from 1, and columns from 0. */
    private record Range(long firstRow, long lastRow, int column) {}

    private record Held(long lastRow, String text, boolean numeric) {}

    void add(long firstRow, long lastRow, int column) {
        if (lastRow > firstRow) {
            Require.withinLimit("The number of merged cells", ranges.size() + 1L, MOST);
            ranges.add(new Range(firstRow, lastRow, column));
        }
    }

    /** Takes rows in order, and hands them on with their merged cells filled. */
    Predicate<Row> filling(Predicate<Row> more) {
        if (ranges.isEmpty()) {
            return more;
        }
        ranges.sort(Comparator.comparingLong(Range::firstRow));
        Deque<Range> coming = new ArrayDeque<>(ranges);
        Map<Integer, Held> open = new HashMap<>();
        return row -> {
            open.values().removeIf(held -> held.lastRow() < row.number());
            // A row with nothing of its own is the lower half of a tall one, not a second fish.
            Row filled = open.isEmpty() || row.cells().stream().allMatch(String::isEmpty) ? row : fill(row, open);
            while (!coming.isEmpty() && coming.peek().firstRow() <= row.number()) {
                Range range = coming.remove();
                if (range.firstRow() == row.number()
                        && !row.cell(range.column()).isEmpty()) {
                    open.put(
                            range.column(),
                            new Held(
                                    range.lastRow(),
                                    row.cell(range.column()),
                                    row.numeric().get(range.column())));
                }
            }
            return more.test(filled);
        };
    }

    private static Row fill(Row row, Map<Integer, Held> open) {
        List<String> cells = new ArrayList<>(row.cells());
        BitSet numeric = (BitSet) row.numeric().clone();
        BitSet merged = new BitSet();
        open.forEach((column, held) -> {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, held.text());
            numeric.set(column, held.numeric());
            merged.set(column);
        });
        return new Row(row.number(), cells, numeric, merged);
    }
}
