package org.scute.ingest.records;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.table.Table;

/** Ontario's FishNet tables, which are known by their project codes, and fix their units and their codes for sex. */
final class FishNet {
    static final Field PROJECT = new Field("project", Field.Holds.TEXT, "prjcd");

    /** Such as {@code LHA_IA21_001}, a project of 2021. */
    private static final Pattern PROJECT_CODE = Pattern.compile("(?i)[A-Z0-9]{3}_[A-Z]{2}(\\d\\d)_[A-Z0-9]{3}");

    private FishNet() {}

    /** What the sender said comes first. */
    static ReadOptions options(Table table, ReadOptions given) {
        if (table.headers().stream().noneMatch("PRJ_CD"::equalsIgnoreCase)) {
            return given;
        }
        String codes = Stream.concat(
                        Stream.of("SEX:1=male,2=female,3=unknown,9=unknown", "SPECIES:31=031")
                                .filter(item -> table.headers().stream()
                                        .anyMatch(header ->
                                                header.equalsIgnoreCase(item.startsWith("SEX") ? "SEX" : "SPC"))),
                        Stream.ofNullable(given.codes()))
                .collect(Collectors.joining(","));
        Map<String, String> options = new HashMap<>(Map.of("lengthUnit", "mm", "weightUnit", "g"));
        options.putAll(given.asGiven());
        options.put("codes", codes);
        options.values().remove("");
        return ReadOptions.parse(options);
    }

    /** The year of a row that has no date, by its project's code. */
    static @Nullable When when(Cells row, int latestYear) {
        row.require(PROJECT);
        return row.read(PROJECT, cell -> {
            Matcher code = PROJECT_CODE.matcher(cell);
            if (!code.matches()) {
                throw new BadValue(BadValue.quoted(cell)
                        + " is not a project code with a year in it, such as LHA_IA21_001. Add a column year.");
            }
            return new When(null, year(code, latestYear));
        });
    }

    /** FishNet's old tables hold two digits of a year, and exports put many of them in the wrong century. */
    static void checkYear(Cells row, @Nullable When when, int latestYear) {
        if (when != null && row.has(PROJECT)) {
            Matcher code = PROJECT_CODE.matcher(row.written(PROJECT));
            if (code.matches() && Math.abs(when.year() - year(code, latestYear)) > 1) {
                row.fault(
                        Fields.DATE,
                        "The row is dated %s, and its project is of %s. Correct the date."
                                .formatted(when.year(), year(code, latestYear)));
            }
        }
    }

    /** Each project numbers its sets from 1. */
    static @Nullable String setId(Cells row) {
        String set = row.name(Fields.SET_ID);
        return set == null || row.isMissing(PROJECT) ? set : row.name(PROJECT) + "-" + set;
    }

    /** One number is on tags of many types, owners and colours. TAGDOC gives those, and second where the tag sits. */
    static String tag(String number, String doc) {
        boolean external = doc.length() == 5
                && !doc.startsWith("P")
                && number.matches("\\w*[1-9]\\w*")
                && !Tags.looksLikePit(number);
        return external ? number + "-" + doc.charAt(0) + doc.substring(2) : number;
    }

    private static int year(Matcher code, int latestYear) {
        return latestYear - Math.floorMod(latestYear - Integer.parseInt(code.group(1)), 100);
    }
}
