package org.scute.ingest.reading;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The account of a file: {@code rows = accepted + otherSpecies + skippedRows}.
 *
 * @param skipped the faults of the rows left out on request, up to the limit on listing
 * @param ignoredRows title, blank, unit and total rows, which are not among {@code rows}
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
        @Nullable List<String> loci) {
    /** How many records one answer may hold: those wanted, but no more than a million genotypes. */
    public int recordsShown(int wanted) {
        return loci == null ? wanted : Math.min(wanted, 1_000_000 / loci.size());
    }

    public Report withWarnings(List<String> more) {
        return new Report(
                format,
                rows,
                accepted,
                otherSpecies,
                skippedRows,
                ignoredRows,
                skipped,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                columns,
                loci);
    }

    /** @deprecated its headers and warnings may quote a place; use {@code Veil.shown} */
    @Deprecated
    public Report forOthers() {
        List<RowFault> bare = skipped.stream()
                .map(fault -> new RowFault(fault.row(), fault.column(), "The sender can see the cause."))
                .toList();
        return new Report(
                format, rows, accepted, otherSpecies, skippedRows, ignoredRows, bare, warnings, columns, loci);
    }
}
