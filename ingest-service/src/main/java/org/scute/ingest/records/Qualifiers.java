package org.scute.ingest.records;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.Values;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Codes;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.Tally;

/** Columns that, in a table of any kind, say whether a row belongs in it: its validity, and its water. */
final class Qualifiers {
    private static final Field VALID = new Field("valid", Holds.SIGNS);
    private static final Field INVALID = new Field("invalid", Holds.SIGNS);
    private static final Field WATER = new Field("water", Holds.TEXT);
    static final List<Field> FIELDS = List.of(VALID, INVALID, WATER);

    private static final Pattern SAYS_VALID = Pattern.compile("(is)?valide?|passed(filter|qc)|qcpass(ed)?");
    private static final Pattern SAYS_INVALID = Pattern.compile("(is)?(invalid|excluded?|falsedet(ection)?)");
    private static final Pattern PERHAPS_VALID =
            Pattern.compile("(?!in).*valid.*|use(able|d)?|usable|include.*|accept(ed)?|q[ac].*|ok");
    private static final Pattern PERHAPS_INVALID =
            Pattern.compile(".*(invalid|exclu|omit|suspect|duplicate|delete|reject).*|flag(ged)?");
    private static final Pattern SPOILT =
            Pattern.compile("(?i)invalid|not valid|void|rejected|excluded?|cancell?ed|duplicate|fail(ed)?");
    private static final Pattern SOUND =
            Pattern.compile("(?i)valid|ok|good|pass(ed)?|accepted|complete(d)?|include(d)?");
    private static final Pattern NAMES_A_WATER =
            Pattern.compile("(water(body|shed)?|river|lake|stream|system|population|riviere)(name)?");
    private static final int WATERS_NAMED = 5;

    private Qualifiers() {}

    static void prepare(Mapping mapping, Codes codes, Tally tally) {
        for (Column column : mapping.unused()) {
            Values values = mapping.values(column);
            String key = column.header().key();
            boolean flags = values.all(Deaths::isFlag);
            if (SAYS_VALID.matcher(key).matches()
                    || (flags && SAYS_INVALID.matcher(key).matches())) {
                mapping.take(SAYS_VALID.matcher(key).matches() ? VALID : INVALID, column);
            } else if (flags
                    ? (PERHAPS_VALID.matcher(key).matches() && values.any(Deaths::isNo))
                            || (PERHAPS_INVALID.matcher(key).matches() && values.any(Deaths::isYes))
                    : !values.areMany() && values.any(SPOILT.asMatchPredicate())) {
                mapping.ask(
                        "unused-validity",
                        column,
                        "may mark rows that should not count, and was not read.",
                        null,
                        VALID,
                        INVALID);
            } else if (NAMES_A_WATER.matcher(key).matches()
                    && !mapping.has(WATER)
                    && codes.fields().contains(WATER.name())) {
                mapping.take(WATER, column);
            } else if (NAMES_A_WATER.matcher(key).matches() && values.distinct().size() > 1) {
                doubtWaters(column, values.distinct(), tally);
            }
        }
    }

    /** A population may well span several waters, so this does not hold the file up. */
    private static void doubtWaters(Column column, List<String> waters, Tally tally) {
        List<String> choices = waters.stream()
                .map(water -> Codes.item(WATER.name(), water, "here"))
                .toList();
        String text =
                "The column %s names several waters (%s), and every row counts for this one destination. To keep only some, list each, as in codes=%s."
                        .formatted(
                                BadValue.quoted(column.name()),
                                waters.stream()
                                                .limit(WATERS_NAMED)
                                                .map(BadValue::quoted)
                                                .collect(Collectors.joining(", "))
                                        + (waters.size() > WATERS_NAMED ? " and more" : ""),
                                choices.get(0));
        tally.warn(text);
        tally.questions()
                .offer(Question.of("many-waters", "codes", text)
                        .about(column.name(), waters)
                        .choosing(choices, null));
    }

    /** Why the row does not belong; null where it does. */
    static @Nullable String aside(Cells row) {
        for (Field field : List.of(VALID, INVALID)) {
            for (Column column : row.columns(field)) {
                if (Boolean.FALSE.equals(row.read(field, column, cell -> isValid(field, cell, row)))) {
                    return "Rows that the file itself marks as not valid were left out.";
                }
            }
        }
        return row.has(WATER) && !row.isExplained(WATER, row.written(WATER))
                ? "Rows of waters that the option codes does not list were left out."
                : null;
    }

    private static boolean isValid(Field field, String cell, Cells row) {
        if (Deaths.isFlag(cell)) {
            return Deaths.isYes(cell) == (field == VALID);
        }
        if (!SOUND.matcher(cell).matches() && !SPOILT.matcher(cell).matches()) {
            throw row.unknown(
                    field,
                    cell,
                    "does not say whether the row is valid. Write valid or invalid",
                    List.of("valid", "invalid"),
                    null);
        }
        return SOUND.matcher(cell).matches();
    }
}
