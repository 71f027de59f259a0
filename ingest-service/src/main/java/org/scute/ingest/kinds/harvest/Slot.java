package org.scute.ingest.kinds.harvest;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;

/** The total lengths between which a fish could be kept. Either may be missing. */
record Slot(@Nullable Double minimumMm, @Nullable Double maximumMm) {
    static final Field MINIMUM = new Field("minimum_length", Holds.LENGTH, headers("(min|minimum|minimale|lower)"));
    static final Field MAXIMUM = new Field("maximum_length", Holds.LENGTH, headers("(max|maximum|maximale|upper)"));

    private static final Pattern TO_THE_FORK = Pattern.compile("(?i).*(fork|fourche|(?<![a-z])fl(?![a-z])).*");
    private static final Pattern A_LIMIT = Pattern.compile(
            ".*(slot|(size|length)limit|legal(size|length)).*|(min|max).*(length|size|fl)|(fl|fork).*(min|max).*|(min|max)(imum)?");
    private static final double SHORTEST_MM = 10;
    private static final double LONGEST_MM = 4000;

    private static String headers(String end) {
        String size = "(legal)?(total)?(length|len|size|tl|slot|taille|longueur)(limit)?";
        return "(legal|slot)?" + end + size + "|" + size + end;
    }

    /** A limit that went unread would put the harvest on the wrong fish, and so would one to the fork. */
    static void prepare(Mapping mapping) {
        for (Field field : List.of(MINIMUM, MAXIMUM)) {
            if (mapping.all(field).stream().anyMatch(Slot::isToTheFork)) {
                mapping.release(field);
            }
        }
        for (Column column : mapping.unused()) {
            String key = column.header().key();
            if (A_LIMIT.matcher(key).matches() || (isToTheFork(column) && key.matches(".*(min|max).*"))) {
                mapping.ask(
                        "unused-legal-size",
                        column,
                        "may give the legal sizes, and was not read. They must be total lengths, with a column for each limit. Without them the harvest is taken from all adults.",
                        null,
                        isToTheFork(column) ? new Field[0] : new Field[] {MINIMUM, MAXIMUM});
            }
        }
    }

    static Slot read(Cells row) {
        Double least = row.measure(MINIMUM, SHORTEST_MM, LONGEST_MM);
        Double most = row.measure(MAXIMUM, SHORTEST_MM, LONGEST_MM);
        if (least != null && most != null && least >= most) {
            row.fault(
                    MINIMUM,
                    "The minimum length is not under the maximum, so no fish was legal. Correct one of the two.");
        }
        return new Slot(least, most);
    }

    private static boolean isToTheFork(Column column) {
        return TO_THE_FORK.matcher(column.header().text()).matches();
    }
}
