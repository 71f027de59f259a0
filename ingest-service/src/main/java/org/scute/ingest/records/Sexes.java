package org.scute.ingest.records;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture.Sex;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.reading.BadValue;

/** The column of sexes. */
public final class Sexes {
    public static final Field SEX = new Field("sex", Field.Holds.TEXT, "sexe?|gender");

    private Sexes() {}

    /** Null where it is unknown. */
    public static @Nullable Sex read(Cells row) {
        return row.read(SEX, cell -> sex(cell, row));
    }

    private static @Nullable Sex sex(String cell, Cells row) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "f", "female", "femelle", "♀" -> Sex.FEMALE;
            case "m", "male", "mâle", "♂" -> Sex.MALE;
            case "u", "unk", "unknown", "?", "i", "immature", "j", "juvenile", "inconnu", "both", "all", "total" ->
                null;
            default -> {
                row.warn(
                        "Codes for sex other than female, male and unknown were read as unknown. The option codes explains them, as in codes=sex:1=male.");
                String last = cell.substring(cell.length() - 1).toLowerCase(Locale.ROOT);
                row.questions()
                        .offer(row.code(
                                SEX,
                                cell,
                                "The sex " + BadValue.quoted(cell)
                                        + " is read as unknown, unless the option codes explains it.",
                                List.of("female", "male", "unknown"),
                                cell.length() != 2
                                        ? "unknown"
                                        : last.equals("f") ? "female" : last.equals("m") ? "male" : "unknown"));
                yield null;
            }
        };
    }
}
