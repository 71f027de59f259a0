package org.scute.numerics.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Builds rows and tables of recorded values. */
public final class Grid {
    @FunctionalInterface
    public interface Cell {
        Var at(int row, int column);
    }

    private Grid() {}

    public static Var[] row(int size, IntFunction<Var> cell) {
        Var[] row = new Var[size];
        Arrays.setAll(row, cell);
        return row;
    }

    public static Var[][] of(int rows, int columns, Cell cell) {
        Var[][] table = new Var[rows][];
        Arrays.setAll(table, i -> row(columns, j -> cell.at(i, j)));
        return table;
    }

    /** The sum of the cells from one index up to, but not including, another. It takes at least one. */
    public static Var sum(int from, int to, IntFunction<Var> cell) {
        Var sum = cell.apply(from);
        for (int i = from + 1; i < to; i++) {
            sum = sum.plus(cell.apply(i));
        }
        return sum;
    }

    /** Row after row. */
    public static List<Var> flat(Var[]... rows) {
        return Arrays.stream(rows).flatMap(Arrays::stream).toList();
    }

    /** Cell by cell. */
    public static Var[] times(Var[] left, Var[] right) {
        return row(left.length, j -> left[j].times(right[j]));
    }

    /** Cell by cell. */
    public static Var[] plus(Var[] left, Var[] right) {
        return row(left.length, j -> left[j].plus(right[j]));
    }
}
