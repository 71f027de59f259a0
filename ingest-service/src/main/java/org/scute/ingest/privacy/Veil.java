package org.scute.ingest.privacy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.RowFault;

/** What may leave an agency of one file's texts. Each kind of file rebuilds its records from these, field by field. */
public final class Veil {
    private final Aliases aliases;
    private final Audience audience;
    private final Covariates covariates;
    private final Map<String, Boolean> open = new HashMap<>();

    public enum Audience {
        /** Results repeat the names in events, and every agency sees results. */
        EVENTS,
        OTHER_AGENCY
    }

    public Veil(Aliases aliases, ReadOptions options, Audience audience) {
        this.aliases = aliases;
        this.audience = audience;
        this.covariates = new Covariates(options);
    }

    public Audience audience() {
        return audience;
    }

    /** The name of a site, a set or a substrate. */
    public String name(String text) {
        return aliases.name(text);
    }

    public @Nullable String nameIfAny(@Nullable String text) {
        return text == null ? null : name(text);
    }

    /** A tag, or another identifier. */
    public String code(String text) {
        return aliases.code(text);
    }

    public @Nullable String codeIfAny(@Nullable String text) {
        return text == null ? null : code(text);
    }

    /** A name that never leaves, however plain. */
    public String place(String text) {
        return aliases.place(text);
    }

    public List<String> loci(List<String> loci) {
        return loci.stream().map(aliases::locus).toList();
    }

    /** Whether a column that the agency itself named may leave. */
    public boolean letsOut(String covariate) {
        return open.computeIfAbsent(
                covariate, audience == Audience.EVENTS ? covariates::isModelled : covariates::isShown);
    }

    /**
     * The counts, and the fields that were read. Headers, faults and warnings quote the file, so they stay behind.
     *
     * @param fields those that Scute named
     */
    public Report report(Report report, List<String> fields) {
        List<ColumnUse> columns = new ArrayList<>();
        for (ColumnUse column : report.columns()) {
            String field = column.field();
            String header = "column " + (columns.size() + 1);
            boolean safe = field != null
                    && (field.equals("locus")
                            || fields.contains(field.replaceFirst("_(mm|kg)$", ""))
                            || letsOut(field));
            columns.add(safe ? new ColumnUse(header, true, field, column.unit()) : ColumnUse.unused(header));
        }
        return new Report(
                report.format(),
                report.rows(),
                report.accepted(),
                report.otherSpecies(),
                report.skippedRows(),
                report.ignoredRows(),
                report.skipped().stream()
                        .map(fault -> new RowFault(fault.row(), null, "The sender can see the cause."))
                        .toList(),
                report.warnings().isEmpty()
                        ? List.of()
                        : List.of("The sender and admins can see this file's warnings ("
                                + report.warnings().size() + ")."),
                columns,
                report.loci() == null ? null : loci(report.loci()),
                report.reduced());
    }
}
