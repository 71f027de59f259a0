package org.scute.ingest.reading;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The account of a file: {@code rows = accepted + otherSpecies + skippedRows}.
 *
 * @param skipped the faults of the rows left out on request, up to the limit on listing
 * @param ignoredRows title, blank, unit and total rows, which are not among {@code rows}
 * @param reduced what became of the accepted rows, in a kind of file that has fewer records than rows
 */
public record Report(
        String format,
        long rows,
        long accepted,
        long otherSpecies,
        long skippedRows,
        long ignoredRows,
        List<RowFault> skipped,
        List<String> warnings,
        List<ColumnUse> columns,
        @Nullable List<String> loci,
        @Nullable Reduced reduced) {
    /** @param leftOut the accepted rows that are in no record */
    public record Reduced(long records, List<LeftOut> leftOut) {}

    /** @param reason in kebab-case */
    public record LeftOut(String reason, long rows) {}

    /** Of a file with a record for each accepted row. */
    public Report(
            String format,
            long rows,
            long accepted,
            long otherSpecies,
            long skippedRows,
            long ignoredRows,
            List<RowFault> skipped,
            List<String> warnings,
            List<ColumnUse> columns,
            @Nullable List<String> loci) {
        this(format, rows, accepted, otherSpecies, skippedRows, ignoredRows, skipped, warnings, columns, loci, null);
    }

    /** For a layout of no one file. */
    public static Report ofColumns(List<ColumnUse> columns, @Nullable List<String> loci) {
        return new Report("", 0, 0, 0, 0, 0, List.of(), List.of(), columns, loci);
    }

    /** How many records one answer may hold: those wanted, but no more than a million genotypes. */
    public int recordsShown(int wanted) {
        return loci == null ? wanted : Math.min(wanted, 1_000_000 / loci.size());
    }

    public Report withWarnings(List<String> more) {
        return withOnlyWarnings(Stream.concat(warnings.stream(), more.stream()).toList());
    }

    public Report withOnlyWarnings(List<String> all) {
        return new Report(
                format, rows, accepted, otherSpecies, skippedRows, ignoredRows, skipped, all, columns, loci, reduced);
    }

    /** @deprecated its headers and warnings may quote a place; use {@code FileKind.shown} */
    @Deprecated
    public Report forOthers() {
        List<RowFault> bare = skipped.stream()
                .map(fault -> new RowFault(fault.row(), fault.column(), "The sender can see the cause."))
                .toList();
        return new Report(
                format, rows, accepted, otherSpecies, skippedRows, ignoredRows, bare, warnings, columns, loci, reduced);
    }
}
