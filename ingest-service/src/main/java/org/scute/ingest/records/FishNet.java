package org.scute.ingest.records;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Unit;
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
        return new ReadOptions(
                given.dateOrder(),
                given.decimal(),
                requireNonNullElse(given.lengthUnit(), Unit.MM),
                requireNonNullElse(given.weightUnit(), Unit.G),
                given.sheet(),
                given.species(),
                given.populations(),
                given.loci(),
                given.columns(),
                given.encoding(),
                given.timeZone(),
                given.skipBadRows(),
                given.covariates(),
                codes.isEmpty() ? null : codes,
                given.alleles(),
                given.firstYear(),
                given.years(),
                given.groups(),
                given.codeSpace(),
                given.transmitterLifeDays(),
                given.of(),
                given.scale());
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
            return new When(null, latestYear - Math.floorMod(latestYear - Integer.parseInt(code.group(1)), 100));
        });
    }
}
