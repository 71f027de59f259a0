package org.scute.gateway.web.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table whose first column names its rows. Nothing is drawn where it has none. */
public record Table(
        String title, @Nullable String explanation, List<String> headers, List<List<Cell>> rows, boolean folded)
        implements Block {

    public static <T> Table of(String title, List<String> headers, List<T> items, Function<T, List<Cell>> row) {
        return new Table(title, null, headers, items.stream().map(row).toList(), false);
    }

    public static Table of(String title, List<String> headers, List<List<Cell>> rows) {
        return new Table(title, null, headers, rows, false);
    }

    /** Of cells, links and plain values. */
    public static List<Cell> row(@Nullable Object... values) {
        return Arrays.stream(values).map(Cell::of).toList();
    }

    /** With plain words on how to read it. */
    public Table explained(String words) {
        return new Table(title, words, headers, rows, folded);
    }

    /** On a phone, each row of a wide table becomes a card; a matrix scrolls instead. */
    public boolean stacks() {
        return headers.size() > 3
                && rows.stream()
                        .limit(1)
                        .flatMap(List::stream)
                        .noneMatch(cell -> cell.style().startsWith("shade"));
    }

    public Table foldPast(int mostRows) {
        return rows.size() > mostRows ? fold() : this;
    }

    /** Closed until its title is chosen. */
    public Table fold() {
        return new Table(title, explanation, headers, rows, true);
    }
}
