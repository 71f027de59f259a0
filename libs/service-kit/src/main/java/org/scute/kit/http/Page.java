package org.scute.kit.http;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Require;

/**
 * One page of a list.
 *
 * @param next the value of {@code after} that gives the next page; null on the last
 */
public record Page<T>(List<T> items, @Nullable String next) {
    private static final int DEFAULT_SIZE = 100;
    private static final int MOST = 1000;

    /** The page size that a request's {@code limit} asks for. */
    public static int size(@Nullable Integer limit) {
        return limit == null ? DEFAULT_SIZE : (int) Require.between("limit", limit, 1, MOST);
    }

    /** From a query that asked for one item more than the page holds. */
    public static <T> Page<T> of(List<T> found, int size, Function<T, String> cursor) {
        return found.size() <= size
                ? new Page<>(found, null)
                : new Page<>(List.copyOf(found.subList(0, size)), cursor.apply(found.get(size - 1)));
    }

    /** The items of every page of a list, which is asked for each {@code after} in turn. */
    public static <T> List<T> all(Function<@Nullable String, Page<T>> pages) {
        Page<T> page = pages.apply(null);
        List<T> items = new ArrayList<>(page.items());
        while (page.next() != null) {
            page = pages.apply(page.next());
            items.addAll(page.items());
        }
        return items;
    }

    /** Reads an {@code after} that is a number. */
    public static long numberAfter(@Nullable String after, long start) {
        Require.field(
                after == null || after.matches("\\d{1,18}"),
                "after",
                "is not a page's mark. Give the next of the page before.");
        return after == null ? start : Long.parseLong(after);
    }

    public <U> Page<U> map(Function<T, U> view) {
        return new Page<>(items.stream().map(view).toList(), next);
    }
}
