package org.scute.ingest.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Records as a table: each column's header, and how to get its value. */
public final class Layout<R> {
    private final List<String> headers = new ArrayList<>();
    private final List<Function<R, @Nullable Object>> values = new ArrayList<>();

    private List<String> identity = List.of();

    public Layout<R> column(String header, Function<R, @Nullable Object> value) {
        headers.add(header);
        values.add(value);
        return this;
    }

    /** Names the columns that tell records apart, where two files are not expected to have the same record. */
    public Layout<R> identifiedBy(String... columns) {
        identity = List.of(columns);
        return this;
    }

    /** Empty where files may well have the same record. */
    public List<String> identity() {
        return identity;
    }

    public List<@Nullable Object> identityOf(R record) {
        List<@Nullable Object> cells = new ArrayList<>();
        identity.forEach(header -> cells.add(values.get(headers.indexOf(header)).apply(record)));
        return cells;
    }

    public List<String> headers() {
        return List.copyOf(headers);
    }

    public List<@Nullable Object> cells(R record) {
        List<@Nullable Object> cells = new ArrayList<>(values.size());
        values.forEach(value -> cells.add(value.apply(record)));
        return cells;
    }
}
