package org.scute.ingest.genotype;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.column.Column;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.table.Row;

/**
 * The one or two columns of a table that hold a locus.
 *
 * @param dosage whether its one column counts the copies of an allele
 * @param deletions whether a fish has been met with a base beside a dash, which shows that a dash is an allele here
 */
record LocusColumns(String name, List<Column> columns, boolean dosage, AtomicBoolean deletions) {
    private static final Pattern WITH_DELETION = Pattern.compile("[ACGT]-|-[ACGT]");
    private static final Pattern BETWEEN = Pattern.compile(" *[/|:] *");

    LocusColumns(String name, List<Column> columns, boolean dosage) {
        this(name, columns, dosage, new AtomicBoolean());
    }

    /** Shows the two alleles as written, where the row has them apart. */
    void survey(Row row, int locus, Zeros zeros) {
        String cell = row.cell(columns.get(0).index());
        if (columns.size() == 2) {
            zeros.add(locus, cell, row.cell(columns.get(1).index()));
        } else if (cell.length() == 2
                && cell.contains("-")
                && WITH_DELETION.matcher(cell).matches()) {
            deletions.set(true);
        } else if (!dosage) {
            int between = Math.max(cell.indexOf('/'), Math.max(cell.indexOf('|'), cell.indexOf(':')));
            if (between > 0 && !Missing.is(cell)) {
                zeros.add(
                        locus,
                        cell.substring(0, between).strip(),
                        cell.substring(between + 1).strip());
            } else if (Missing.is(cell)) {
                zeros.add(locus, "", "");
            }
        }
    }

    @Nullable
    String genotype(Row row, boolean fromZero, Runnable halfMissing) {
        String cell = row.cell(columns.get(0).index());
        if (deletions.get() && cell.matches("[ACGT-]{2}")) {
            return Alleles.pair(
                    cell.substring(0, 1).replace('-', 'D'), cell.substring(1).replace('-', 'D'), false, halfMissing);
        }
        try {
            return columns.size() == 2
                    ? Alleles.pair(cell, row.cell(columns.get(1).index()), fromZero, halfMissing)
                    : dosage ? ofDosage(cell) : inOneCell(cell, fromZero, halfMissing);
        } catch (BadValue fault) {
            throw fault.in(columns.get(0).name());
        }
    }

    private static @Nullable String ofDosage(String cell) {
        return switch (cell) {
            case "0", "0.0" -> "0/0";
            case "1", "1.0" -> "0/1";
            case "2", "2.0" -> "1/1";
            default -> {
                if (!Missing.is(cell) && !cell.matches("-1|-?9+")) {
                    throw new BadValue(BadValue.quoted(cell) + " is not a dosage of 0, 1 or 2. " + Alleles.PLOIDY);
                }
                yield null;
            }
        };
    }

    private static @Nullable String inOneCell(String cell, boolean fromZero, Runnable halfMissing) {
        int slash = cell.indexOf('/');
        if (Missing.is(cell)) {
            return null;
        }
        if (slash > 0 && slash == cell.lastIndexOf('/')) {
            return Alleles.pair(
                    cell.substring(0, slash).strip(), cell.substring(slash + 1).strip(), fromZero, halfMissing);
        }
        String[] alleles = BETWEEN.split(cell, -1);
        if (cell.matches("\\d{4}-\\d\\d-\\d\\d.*|\\d+-\\p{L}{3}|\\d+/\\d+/(19|20)\\d\\d")) {
            throw new BadValue(
                    "A spreadsheet turned this genotype into a date. Format the column as text, and enter it again.");
        }
        if (alleles.length > 2) {
            throw new BadValue(
                    "The genotype " + BadValue.quoted(cell) + " has more than two alleles. " + Alleles.PLOIDY);
        }
        if (alleles.length == 2) {
            return Alleles.pair(alleles[0], alleles[1], fromZero, halfMissing);
        }
        if (cell.matches("0+|-9|\\?|NN")) {
            return null;
        }
        if (!cell.matches("\\d{4}|\\d{6}|[ACGT]{2}")) {
            throw new BadValue(BadValue.quoted(cell) + " is not a genotype. Give two alleles, such as 108/116.");
        }
        return Alleles.pair(
                cell.substring(0, cell.length() / 2), cell.substring(cell.length() / 2), false, halfMissing);
    }
}
