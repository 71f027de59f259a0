package org.scute.ingest.records;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.Values;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Question;

/** A capture is one fish. A row that counts several, or none, belongs in a file of sets. */
final class OneFish {
    static final Field COUNT = new Field(
            "count",
            Field.Holds.COUNT,
            "(fish|individual|catch)?count|(no|n|num|number)(of)?(fish|individuals)(caught)?|(no|n|num|number|total|fish)?(caught|captured)|(total)?catch|catcnt|quantity|qty",
            "number|num|nombre");

    private static final Pattern NOTHING_CAUGHT = Pattern.compile(
            "(?i)(no|zero) (fish|catch|sturgeon)( caught| captured)?\\.?|(empty|blank) (net|set|haul)|net empty|nothing caught|water haul|aucune capture");
    private static final String REMEDY = " Give each fish a row of its own, and send numbers caught with kind=sets.";

    private OneFish() {}

    /** A bare "Number" that runs 1, 2, 3, or that never repeats in many rows, numbers the fish and does not count them. */
    static void prepare(Mapping mapping) {
        Column column = mapping.one(COUNT);
        if (column == null) {
            Suspects.counts(mapping, COUNT, "Every row would count as one fish.");
        } else if (column.header().key().matches("number|num") && isSerial(mapping.values(column))) {
            mapping.release(COUNT);
        }
    }

    /** @param described whether the row gives anything that only a fish has, such as a tag or a length */
    static void check(Cells row, boolean described) {
        if (!described
                && row.any(cell ->
                        cell.length() > 6 && NOTHING_CAUGHT.matcher(cell).matches())) {
            row.fault(COUNT, "The row says that nothing was caught, so it is no fish." + REMEDY);
        } else if (row.has(COUNT)) {
            Integer count = row.count(COUNT, Integer.MAX_VALUE);
            if (count == null ? !described && row.isMissing(COUNT) : count != 1) {
                row.fault(
                        COUNT,
                        (count == null
                                        ? "The row has no count, and nothing else of a fish."
                                        : "The row counts " + count + " fish, not one.")
                                + REMEDY);
                Column column = row.columns(COUNT).get(0);
                row.questions()
                        .offer(Question.of(
                                        "not-one-fish",
                                        "columns",
                                        "Some rows count several fish, or none." + REMEDY + " If "
                                                + BadValue.quoted(column.name()) + " does not count fish, add columns="
                                                + column.ignored() + ".")
                                .about(column.name(), List.of(row.written(COUNT)))
                                .choosing(List.of(column.ignored()), null));
            }
        }
    }

    static boolean isSerial(Values values) {
        List<String> first = values.distinct();
        return first.size() >= 3
                && (IntStream.range(0, first.size()).allMatch(i -> first.get(i).equals(Integer.toString(i + 1)))
                        || first.size() >= 20)
                && values.neverRepeat();
    }
}
