package org.scute.ingest.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.reading.ReadOptions.DecimalMark;

/** Rows of cells that can be read more than once, as a stream. */
public interface Grid {
    /** Such as {@code csv} or {@code xlsx}. */
    String format();

    /** Hands over rows until there are no more, or {@code more} answers false. */
    void scan(Predicate<Row> more);

    /** The decimal mark that files of this sort have, unless they show otherwise. */
    @Nullable
    DecimalMark usualDecimal();

    /** Whether its cells have no types, and are told apart by separators alone. */
    default boolean isText() {
        return false;
    }

    default LocalDate dayZero() {
        return Dates.DAY_ZERO;
    }

    /** Whether the last row may have been cut short, as the file does not end with a line end. */
    default boolean endsAbruptly() {
        return false;
    }

    default List<Row> head(int rows) {
        List<Row> head = new ArrayList<>();
        scan(row -> head.add(row) && head.size() < rows);
        return head;
    }
}
