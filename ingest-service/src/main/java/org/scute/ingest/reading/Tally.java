package org.scute.ingest.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Require;

/** Keeps the account of a file while it is read, so that no row vanishes. */
public final class Tally {
    private static final int ROWS_NAMED = 5;

    private final boolean skipBadRows;
    private final List<RowFault> faults = new ArrayList<>();
    private final Map<String, Rows> warnings = new LinkedHashMap<>();
    private final Map<String, Long> otherSpecies = new TreeMap<>();
    private List<ColumnUse> columns = List.of();
    private @Nullable List<String> loci;
    private String format = "";
    private long accepted;
    private long others;
    private long bad;
    private long ignored;

    private static final class Rows {
        private final List<Long> first = new ArrayList<>();
        private long count;
        private long last;
    }

    public Tally(ReadOptions options) {
        this.skipBadRows = options.skipsBadRows();
    }

    public void describe(String format, List<ColumnUse> columns, @Nullable List<String> loci) {
        this.format = format;
        this.columns = columns;
        this.loci = loci;
    }

    public void accept() {
        accepted++;
    }

    public void ignore() {
        ignored++;
    }

    public void otherSpecies(String name) {
        others++;
        // Warnings are open to every agency, so one never repeats what could be a coordinate.
        if (otherSpecies.size() < 20 && !name.matches(".*\\d[.,]\\d.*")) {
            otherSpecies.merge(BadValue.quoted(name), 1L, Long::sum);
        }
    }

    /** Counts one bad row, with all of its faults. */
    public void reject(long row, List<BadValue> causes) {
        bad++;
        for (BadValue cause : causes) {
            if (faults.size() < Limits.FAULTS_LISTED) {
                faults.add(cause.at(row));
            } else if (!skipBadRows) {
                throw refusal(
                        "At least " + bad + " rows", " The first " + Limits.FAULTS_LISTED + " faults are listed.");
            }
        }
    }

    public void warn(String message) {
        warnings.putIfAbsent(message, new Rows());
    }

    /** Rows that share a message share one warning. The message must not quote a cell. */
    public void warn(long row, String message) {
        Rows rows = warnings.computeIfAbsent(message, key -> new Rows());
        if (rows.last != row && rows.count++ < ROWS_NAMED) {
            rows.first.add(row);
        }
        rows.last = row;
    }

    /** Refuses a file with bad rows, unless they may be skipped, and one that gives no record. */
    public Report finish() {
        if (bad > 0 && (!skipBadRows || accepted == 0)) {
            throw refusal(bad == 1 ? "1 row" : bad + " rows", "");
        }
        String names = String.join(", ", otherSpecies.keySet());
        Require.that(
                accepted > 0 || others == 0,
                "No row is of the population's species; the file has " + names
                        + ". If one of these means that species, name it in the option species.");
        Require.that(
                accepted > 0, "The file has no rows of data. Check that it is the right file, and was saved whole.");
        if (others > 0) {
            warn("Rows of other species were left out (" + others + "): " + names
                    + ". If one of these means the population's species, list its names in the option species.");
        }
        if (bad > 0) {
            warn("Bad rows are left out of the records: " + bad + ".");
        }
        List<String> worded = warnings.entrySet().stream()
                .map(entry -> entry.getKey() + where(entry.getValue().first, entry.getValue().count))
                .toList();
        return new Report(
                format,
                accepted + others + bad,
                accepted,
                others,
                bad,
                ignored,
                List.copyOf(faults),
                worded,
                columns,
                loci);
    }

    /** Such as " Rows 3, 7 and 12 more." */
    public static String where(List<Long> first, long count) {
        if (count == 0) {
            return "";
        }
        return (count == 1 ? " Row " : " Rows ")
                + first.stream().map(String::valueOf).collect(Collectors.joining(", "))
                + (count > first.size() ? " and " + (count - first.size()) + " more." : ".");
    }

    private BadRows refusal(String howMany, String note) {
        RowFault first = faults.get(0);
        return new BadRows(
                "%s cannot be used, so nothing was stored. Row %s: %s%s Correct the file and send it again%s."
                        .formatted(
                                howMany,
                                first.row(),
                                first.message(),
                                note,
                                skipBadRows
                                        ? ""
                                        : ", add skipBadRows=true to take the rest, or leave a column out with columns=ignore:HEADER"),
                faults);
    }
}
