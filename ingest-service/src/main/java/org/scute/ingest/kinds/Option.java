package org.scute.ingest.kinds;

import java.util.List;
import java.util.stream.Stream;

/**
 * One of the {@link org.scute.ingest.reading.ReadOptions}, as a form asks for it.
 *
 * @param choices empty where it is free text
 */
public record Option(String name, String label, String hint, List<String> choices) {
    public static final Option TIME_ZONE = text("timeZone", "Time zone", "Such as America/Toronto; UTC if blank");
    public static final Option CODE_SPACE =
            text("codeSpace", "Code space", "Of transmitters that are bare numbers, such as A69-1601");

    public static final Option LENGTH_UNIT = choice("lengthUnit", "Length unit", "mm", "cm", "m", "in");
    public static final Option WEIGHT_UNIT = choice("weightUnit", "Weight unit", "kg", "g", "lb");
    public static final Option SHEET = text("sheet", "Sheet", "Its name or number in a workbook, or all");
    public static final Option COLUMNS = text("columns", "Name columns", "Such as date:Pull Date,ignore:Tag");
    public static final Option CODES = text("codes", "Your own codes", "Such as fate:P=dead,sex:1=male");
    public static final Option ENCODING = text("encoding", "Encoding", "If accents look wrong");

    public static Option text(String name, String label, String hint) {
        return new Option(name, label, hint, List.of());
    }

    public static Option choice(String name, String label, String... choices) {
        return new Option(name, label, "", List.of(choices));
    }

    /** A kind's own options, and then those of every table of records. */
    public static List<Option> ofATable(Option... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                choice("dateOrder", "Order of dates", "dmy", "mdy", "ymd"),
                                choice("decimal", "Decimal mark", "point", "comma"),
                                SHEET,
                                text("species", "Species", "The file’s names for it, with commas"),
                                COLUMNS,
                                CODES,
                                ENCODING))
                .toList();
    }
}
