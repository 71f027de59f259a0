package org.scute.ingest.column;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.BadValue;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** The option {@code columns}: pairs of a field and a header, such as {@code total_length:TL,ignore:Tag}. */
final class NamedColumns {
    static final String IGNORE = "ignore";

    private static final Pattern NEXT_PAIR = Pattern.compile(",(?=\\s*[\\w-]+\\s*:)");

    record Pair(String field, String header) {
        /** The columns of that very name; else those that differ from it only in spelling. */
        List<Column> among(List<Column> columns) {
            List<Column> exact = columns.stream()
                    .filter(column -> column.name().equalsIgnoreCase(header))
                    .toList();
            String key = Header.of(header).key();
            return exact.isEmpty()
                    ? columns.stream()
                            .filter(column -> column.header().key().equals(key))
                            .toList()
                    : exact;
        }

        Field fieldAmong(List<Field> fields) {
            String key = Header.of(field).key();
            return fields.stream()
                    .filter(each -> Header.of(each.name()).key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid(
                            "columns",
                            "names the field %s, which this kind of file does not have. Its fields are: %s; and %s leaves a column out."
                                    .formatted(
                                            BadValue.quoted(field),
                                            fields.stream().map(Field::name).collect(Collectors.joining(", ")),
                                            IGNORE)));
        }
    }

    private NamedColumns() {}

    /** Each once, and those that leave a column out first: they overrule the others. */
    static List<Pair> parse(@Nullable String option) {
        return option == null
                ? List.of()
                : NEXT_PAIR
                        .splitAsStream(option)
                        .map(pair -> {
                            int colon = pair.indexOf(':');
                            Require.field(
                                    colon > 0,
                                    "columns",
                                    "cannot be read. Give pairs such as columns=total_length:TL,date:Pull Date.");
                            return new Pair(
                                    pair.substring(0, colon).strip(),
                                    pair.substring(colon + 1).strip());
                        })
                        .distinct()
                        .sorted(Comparator.comparing(pair -> !pair.field().equals(IGNORE)))
                        .toList();
    }
}
