package org.scute.ingest.records;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;

/** A fish's lengths: in a column each, or in one beside a column that says which was taken. */
record Lengths(@Nullable Double totalMm, @Nullable Double forkMm) {
    static final Field TOTAL = new Field(
            "total_length",
            Holds.LENGTH,
            "totallength|tl|lengthtotal|longueurtotale",
            "tot(al)?(len(gth)?|lngth|lgth)|tlen(gth)?|lt");
    static final Field FORK = new Field(
            "fork_length",
            Holds.LENGTH,
            "forklength|fl|lengthfork|longueur(ala)?fourche",
            "fo?r?k(len(gth)?|lngth|lgth)|flen(gth)?|lf");
    static final Field EITHER = new Field("length", Holds.LENGTH);
    static final Field TYPE = new Field("length_type", Holds.TEXT);
    private static final Pattern TO_THE_TIP = Pattern.compile("(?i)t|tl|tot(al|ale)?([ _]?len(gth)?)?( \\(tl\\))?");
    private static final Pattern TO_THE_FORK = Pattern.compile("(?i)f|fl|(fork|fourche)([ _]?len(gth)?)?( \\(fl\\))?");
    private static final double SHORTEST_MM = 5;
    private static final double LONGEST_MM = 4000;

    static void prepare(Mapping mapping) {
        List<Column> columns = Stream.of(TOTAL, FORK, EITHER)
                .flatMap(field -> mapping.all(field).stream())
                .toList();
        List<Column> bare = !columns.isEmpty()
                ? List.of()
                : mapping.spare().stream()
                        .filter(column -> column.header().key().matches("(fish)?(length|len)|longueur")
                                && !column.header().strangeUnit())
                        .toList();
        Column type = typeIn(mapping);
        if (type == null
                || (mapping.has(TOTAL) && mapping.has(FORK))
                || bare.size() > 1
                || (columns.isEmpty() && bare.isEmpty())) {
            bare.forEach(
                    column -> mapping.ask("which-length", column, "may be total or fork length.", TOTAL, TOTAL, FORK));
        } else if (!bare.isEmpty()
                || !mapping.values(type).all((mapping.has(FORK) ? TO_THE_FORK : TO_THE_TIP).asMatchPredicate())) {
            List.of(TOTAL, FORK, EITHER, TYPE).forEach(mapping::release);
            (bare.isEmpty() ? columns : bare).forEach(column -> mapping.take(EITHER, column));
            mapping.take(TYPE, type);
        }
    }

    /** For a kind of file that takes total lengths alone. */
    static void requireTotal(Mapping mapping) {
        Column type = typeIn(mapping);
        if (type != null && !mapping.values(type).all(TO_THE_TIP.asMatchPredicate())) {
            mapping.ask(
                    "which-length",
                    type,
                    "says that some lengths are not total lengths. Convert them in the file.",
                    null);
        }
    }

    /** F alone may be a sex, and FL a state, so those need a header that speaks of lengths. */
    private static @Nullable Column typeIn(Mapping mapping) {
        return Stream.concat(
                        mapping.all(TYPE).stream(),
                        mapping.unused().stream()
                                .filter(column -> column.header()
                                                .key()
                                                .matches(
                                                        "(len(gth)?|measure(ment)?)(type|kind|method|code|measured)|typeoflength")
                                        || mapping.values(column)
                                                .most(cell ->
                                                        cell.matches("(?i)(fork|standard|total)[ _]?length|fork|tl"))
                                        || mapping.values(column).any(cell -> cell.matches("(?i)fork([ _]?length)?"))))
                .findFirst()
                .orElse(null);
    }

    static Lengths read(Cells row) {
        Double either = row.measure(EITHER, SHORTEST_MM, LONGEST_MM);
        if (either == null) {
            return new Lengths(row.measure(TOTAL, SHORTEST_MM, LONGEST_MM), row.measure(FORK, SHORTEST_MM, LONGEST_MM));
        }
        row.require(TYPE);
        Boolean fork = row.read(TYPE, cell -> {
            if (!TO_THE_FORK.matcher(cell).matches()
                    && !TO_THE_TIP.matcher(cell).matches()) {
                throw row.unknown(
                        TYPE,
                        cell,
                        "is not a total or a fork length. Convert the length to one of them",
                        List.of("total", "fork"),
                        null);
            }
            return TO_THE_FORK.matcher(cell).matches();
        });
        return Boolean.TRUE.equals(fork) ? new Lengths(null, either) : new Lengths(either, null);
    }
}
