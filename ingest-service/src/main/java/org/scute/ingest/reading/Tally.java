package org.scute.ingest.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Require;

/** Keeps the account of a file while it is read, so that no row vanishes. */
public final class Tally {
    private static final int ROWS_NAMED = 5;
    private static final int FAR_YEARS = 10;
    /** Reading goes on past the faults that are listed, as later rows may raise questions; but not for ever. */
    private static final int MOST_BAD_ROWS_READ = 20_000;

    private final boolean skipBadRows;
    private final List<RowFault> faults = new ArrayList<>();
    private final Map<String, BitSet> warnings = new LinkedHashMap<>();
    private final NavigableMap<Integer, Long> years = new TreeMap<>();
    private final Map<String, Long> otherSpecies = new TreeMap<>();
    private final Questions questions = new Questions();
    private final List<String> unexplained = new ArrayList<>();
    private Limits.Size limit = Limits.Size.USUAL;
    private Report.@Nullable Reduced reduced;
    private String sheet = "";
    private boolean faultsCut;
    private List<ColumnUse> columns = List.of();
    private @Nullable List<String> loci;
    private String format = "";
    private long accepted;
    private long others;
    private long bad;
    private long ignored;

    public Tally(ReadOptions options) {
        this.skipBadRows = options.skipsBadRows();
    }

    public void describe(String format, List<ColumnUse> columns, @Nullable List<String> loci) {
        this.format = format;
        this.columns = sheet.isEmpty()
                ? columns
                : Stream.concat(
                                this.columns.stream(),
                                columns.stream().filter(column -> !this.columns.contains(column)))
                        .toList();
        this.loci = loci;
    }

    /** Where several sheets are read, names the one that the coming rows are on. */
    public void turnTo(String sheetName) {
        sheet = "Sheet " + BadValue.quoted(sheetName) + ": ";
    }

    public void limitTo(Limits.Size size) {
        limit = size;
    }

    public Limits.Size limit() {
        return limit;
    }

    /** Where the accepted rows were not each made a record. */
    public void reducedTo(Report.Reduced account) {
        reduced = account;
    }

    public Questions questions() {
        return questions;
    }

    public void accept() {
        // Several sheets, or histories with frequencies, can give more records than any one table has rows.
        if (++accepted > limit.rows()) {
            throw limit.tooManyRows();
        }
    }

    public void ignore() {
        ignored++;
    }

    public void otherSpecies(String name) {
        others++;
        // Warnings are open to every agency, so one never repeats what could be a coordinate.
        if (otherSpecies.size() < 20 && !name.matches(".*\\d[.,]\\d.*")) {
            otherSpecies.merge(name.substring(0, Math.min(name.length(), Limits.NAME_CHARACTERS)), 1L, Long::sum);
        }
    }

    /** Counts one bad row, with all of its faults. */
    public void reject(long row, List<BadValue> causes) {
        bad++;
        for (BadValue cause : causes) {
            if (faults.size() < Limits.FAULTS_LISTED) {
                faults.add(cause.at(row, sheet));
            } else {
                faultsCut = true;
            }
            if (!cause.askedAbout() && unexplained.size() < ROWS_NAMED) {
                unexplained.add("Row " + row + ": " + sheet + cause.getMessage());
            }
        }
        if (!skipBadRows && bad >= MOST_BAD_ROWS_READ) {
            requireNoQuestion();
            throw refusal("At least " + bad + " rows");
        }
    }

    public void warn(String message) {
        warnings.putIfAbsent(message, new BitSet());
    }

    /** Rows that share a message share one warning. The message must not quote a cell. */
    public void warn(long row, String message) {
        warnings.computeIfAbsent(sheet.isEmpty() ? message : sheet + message, key -> new BitSet())
                .set((int) row);
    }

    /** Notes the year of a row. */
    public void dated(int year) {
        years.merge(year, 1L, Long::sum);
    }

    /** A slip in one year stretches a survey over decades in which nothing was caught. */
    private void doubtLoneYears() {
        long all = years.values().stream().mapToLong(rows -> rows).sum();
        years.forEach((year, rows) -> {
            if (4 * rows <= all
                    && years.subMap(year - FAR_YEARS, true, year + FAR_YEARS, true)
                                    .size()
                            == 1) {
                warn(
                        "The year %s (rows: %s) is more than %s years from every other. If it is a slip, correct it: one such row can move the trend."
                                .formatted(year, rows, FAR_YEARS));
            }
        });
    }

    /** Refuses a file with bad rows, unless they may be skipped, and one that gives no record. */
    public Report finish() {
        String names = otherSpecies.keySet().stream().map(BadValue::quoted).collect(Collectors.joining(", "));
        if (accepted == 0 && bad == 0 && others > 0) {
            List<String> found = List.copyOf(otherSpecies.keySet());
            questions.ask(Question.of(
                            "species",
                            "species",
                            "No row is of the population's species; the file has " + names
                                    + ". If one of these means that species, name it in the option species.")
                    .about(null, found)
                    .choosing(found, null));
        }
        requireNoQuestion();
        if (bad > 0 && (!skipBadRows || accepted == 0)) {
            throw refusal(bad == 1 ? "1 row" : bad + " rows");
        }
        Require.that(
                accepted > 0, "The file has no rows of data. Check that it is the right file, and was saved whole.");
        if (others > 0) {
            warn("Rows of other species were left out (" + others + "): " + names
                    + ". If one of these means the population's species, list its names in the option species.");
        }
        if (bad > 0) {
            warn("Bad rows are left out of the records: " + bad + ".");
        }
        doubtLoneYears();
        List<String> worded = warnings.entrySet().stream()
                .map(entry -> entry.getKey() + where(entry.getValue()))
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
                loci,
                reduced);
    }

    public static String where(BitSet rows) {
        return where(rows.stream().limit(ROWS_NAMED).asLongStream().boxed().toList(), rows.cardinality());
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

    /** Bad rows are one more question, so that they do not cost a round of their own. */
    private void requireNoQuestion() {
        if (!skipBadRows && !unexplained.isEmpty()) {
            questions.offer(Question.of(
                            "bad-rows",
                            "skipBadRows",
                            "Some rows cannot be used. Correct them, or add skipBadRows=true to leave them out and take the rest.")
                    .about(null, unexplained)
                    .choosing(List.of("true", "false"), null));
        }
        questions.requireAnswered();
    }

    private BadRows refusal(String howMany) {
        String note = faultsCut ? " The first " + Limits.FAULTS_LISTED + " faults are listed." : "";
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
