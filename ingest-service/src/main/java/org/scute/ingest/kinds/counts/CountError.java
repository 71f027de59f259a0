package org.scute.ingest.kinds.counts;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;

/** A count's standard error: its own column, or else from a coefficient of variation or 95% limits. */
final class CountError {
    static final Field SE = new Field(
            "se",
            Holds.AMOUNT,
            "(count|estimate)?(se|stderr(or)?|standarderror)|erreurtype",
            "sd|stdev|stddev|standarddeviation");
    static final Field CV = new Field("cv", Holds.TEXT, "cv(percent|pct)?|coefficientofvariation");
    static final Field LOWER =
            new Field("lower", Holds.AMOUNT, "(95)?(ci|cl)?(lower|low|lwr|lcl|lci)(95)?(ci|cl|limit|bound)?(95)?");
    static final Field UPPER =
            new Field("upper", Holds.AMOUNT, "(95)?(ci|cl)?(upper|high|upr|ucl|uci)(95)?(ci|cl|limit|bound)?(95)?");

    static final double MOST = 1e9;
    private static final Pattern PERCENT = Pattern.compile("%$");

    private static final double ERRORS_BETWEEN_LIMITS = 3.92;

    /** With no sign of percent, a greater one is more likely a percentage. */
    private static final double GREATEST_BARE_CV = 2;

    private CountError() {}

    static void prepare(Mapping mapping, Field count) {
        if (mapping.has(SE)) {
            mapping.release(CV);
        }
        if (mapping.has(SE) || mapping.has(CV) || !mapping.has(LOWER) || !mapping.has(UPPER)) {
            mapping.release(LOWER);
            mapping.release(UPPER);
        }
        for (Field field : List.of(SE, LOWER, UPPER)) {
            Column column = mapping.one(field);
            if (column != null
                    && (mapping.multiplier(field) != mapping.multiplier(count)
                            || (field == SE && column.name().contains("%")))) {
                mapping.ask(
                        "unreadable-unit",
                        column,
                        "may not be in the units of the count. Give both headers the same, or leave it out.",
                        null);
            }
        }
    }

    /** Null where the row gives none. */
    static @Nullable Double read(Cells row, double count) {
        if (row.has(SE)) {
            if (row.columns(SE).get(0).header().key().matches("sd|.*dev.*")) {
                row.warn(
                        "The standard deviation was read as the count's standard error. If it is that of repeated passes, divide it by the root of their number.");
            }
            return row.number(SE, 0, MOST);
        }
        if (row.has(CV)) {
            boolean percent = row.written(CV).endsWith("%")
                    || row.columns(CV).get(0).name().matches("(?i).*(%|percent|pct).*");
            Double cv = row.amount(CV, PERCENT, 1000);
            if (cv != null && !percent && cv > GREATEST_BARE_CV) {
                row.fault(
                        CV,
                        "A coefficient of variation over 2 is more likely a percentage. If so, head its column CV (%).");
            }
            return cv == null ? null : count * cv / (percent ? 100 : 1);
        }
        Double lower = row.number(LOWER, 0, MOST);
        Double upper = row.number(UPPER, 0, MOST);
        if (lower == null || upper == null) {
            return null;
        }
        if (lower > count || upper < count) {
            row.fault(LOWER, "The count lies outside its limits. Correct it, or them.");
        }
        row.warn("The limits were read as 95% limits, 3.92 standard errors apart. If they are not, give a column se.");
        return (upper - lower) / ERRORS_BETWEEN_LIMITS;
    }
}
