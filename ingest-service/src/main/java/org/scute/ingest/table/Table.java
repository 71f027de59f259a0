package org.scute.ingest.table;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.reading.Unit;

/** The rows of data under a header, without title, blank, unit and total rows. */
public final class Table {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(grand |sub[- ]?|sous-)?(totals?|totaux|sum|somme|mean|moyenne|average|count)( (fish|catch|caught|stocked|count|général|(for )?\\d{4}))?( \\(.*\\))? ?:?");
    private static final Pattern RULE = Pattern.compile("[-=_*+`]{3,}");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|units?:?|years?|yrs?|h|hrs?|hours|deg(rees)?|dd|[ymd]{2,4}([-/][ymd]{2,4}){2}");

    private final Grid grid;
    private final Row header;
    private final List<String> headers;
    private final long lastHeaderRow;

    private final boolean oneOfSeveral;
    private final Set<Long> samples;
    private final long lastSample;
    private final List<Row> following;
    private final Limits.Size limit;
    /** Fathom's logs mix records of many types. Under the header {@code DET_DESC}, only those marked {@code DET} belong. */
    private final @Nullable String recordType;

    Table(Grid grid, Row header, List<Row> following, boolean oneOfSeveral, Limits.Size limit) {
        this.limit = limit;
        this.recordType = header.cell(0).endsWith("_DESC")
                        && following.stream()
                                .anyMatch(row -> row.cell(0).endsWith("_DESC")
                                        || header.cell(0).equals(row.cell(0) + "_DESC"))
                ? header.cell(0).replace("_DESC", "")
                : null;
        this.oneOfSeveral = oneOfSeveral;
        this.following = following;
        this.samples = SampleRows.among(following);
        this.lastSample = samples.stream().max(Comparator.naturalOrder()).orElse(0L);
        this.grid = grid;
        this.header = header;
        Row below = following.isEmpty() ? null : withoutMerged(following.get(0));
        Row units = below != null && isUnits(below) ? below : null;
        this.lastHeaderRow = units == null ? header.number() : units.number();
        this.headers = IntStream.range(0, header.cells().size())
                .mapToObj(i ->
                        units == null || Missing.is(units.cell(i)) || endsWithUnit(header.cell(i), bare(units.cell(i)))
                                ? header.cell(i)
                                : header.cell(i) + " (" + bare(units.cell(i)) + ")")
                .map(name -> name.length() > Limits.NAME_CHARACTERS ? name.substring(0, Limits.NAME_CHARACTERS) : name)
                .toList();
    }

    public Grid grid() {
        return grid;
    }

    /** Whether other sheets of its workbook are read with it. */
    public boolean isOneOfSeveral() {
        return oneOfSeveral;
    }

    /** Has the account name its sheet, where that is needed to find a row. */
    public void announce(Tally tally) {
        if (oneOfSeveral && grid instanceof Sheet sheet) {
            tally.turnTo(sheet.name());
        }
    }

    /** The rows of data among the file's first. */
    public List<Row> firstRows() {
        return following.stream().filter(this::isData).toList();
    }

    private boolean isData(Row row) {
        return row.number() > lastHeaderRow && !isBlank(row) && !isSample(row) && !isAside(row);
    }

    private boolean isSample(Row row) {
        return row.number() <= lastSample && samples.contains(row.number());
    }

    /** A header that is merged down over the row of units is no unit. */
    private static Row withoutMerged(Row row) {
        return new Row(
                row.number(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(i -> row.merged().get(i) ? "" : row.cell(i))
                        .toList());
    }

    /** With the units of a row of units below them. */
    public List<String> headers() {
        return headers;
    }

    /** Hands over the rows of data, keeping no account. It also refuses a file with too many. */
    public void survey(Consumer<Row> data) {
        survey(Long.MAX_VALUE, data);
    }

    /** The same, as far as a row. */
    public void survey(long lastRow, Consumer<Row> data) {
        long[] rows = {0};
        grid.scan(row -> {
            if (++rows[0] > limit.rows() + lastHeaderRow) {
                throw limit.tooManyRows();
            }
            if (isData(row)) {
                data.accept(row);
            }
            return rows[0] < lastRow;
        });
    }

    /** Hands over the rows of data that have the header's shape, and accounts for all others. */
    public void read(Tally tally, Consumer<Row> data) {
        Shape shape = new Shape(tally, data);
        grid.scan(row -> {
            if (row.number() <= lastHeaderRow || isBlank(row)) {
                if (row.number() != header.number()) {
                    tally.ignore();
                }
                if (row.number() < header.number()
                        && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 2) {
                    tally.warn(row.number(), "Rows above the header were taken for titles, and not read.");
                }
            } else if (isSample(row)) {
                tally.ignore();
                tally.warn(row.number(), "A template's sample rows and their labels were not read as data.");
            } else if (isAside(row)) {
                tally.ignore();
                tally.warn(
                        row.number(),
                        "Totals, comments, repeats of the header and a log's other records were not read as data.");
            } else {
                shape.next(row);
            }
            return true;
        });
        shape.end();
    }

    /** Holds each row back by one, to tell a last row that was cut short. */
    private final class Shape {
        private final Tally tally;
        private final Consumer<Row> data;
        private @Nullable Row held;
        private boolean raggedBefore;

        Shape(Tally tally, Consumer<Row> data) {
            this.tally = tally;
            this.data = data;
        }

        void next(Row row) {
            if (held != null) {
                raggedBefore |= isShort(held);
                pass(held);
            }
            held = row;
        }

        void end() {
            if (held != null && grid.endsAbruptly() && isShort(held) && !raggedBefore) {
                tally.reject(
                        held.number(),
                        List.of(
                                new BadValue(
                                        "The file ends in the middle of this row, so it seems cut short. Send the whole file.")));
            } else if (held != null) {
                pass(held);
            }
        }

        private boolean isShort(Row row) {
            return row.cells().size() < headers.size()
                    && !headers.get(row.cells().size()).isEmpty();
        }

        private void pass(Row row) {
            boolean text = grid.isText();
            for (int i = headers.size(); i < row.cells().size(); i++) {
                if (!row.cell(i).isEmpty() && text) {
                    tally.reject(
                            row.number(),
                            List.of(
                                    new BadValue(
                                            "The row has more cells than the header, so its values may be under the wrong columns. Put quotes around any value that holds the separator.")));
                    return;
                } else if (!row.cell(i).isEmpty()) {
                    tally.warn(row.number(), "Cells to the right of the last header were not read.");
                }
            }
            if (text && isShort(row)) {
                tally.warn(
                        row.number(),
                        "Some rows have fewer cells than the header; their last values were taken as missing.");
            }
            data.accept(row);
        }
    }

    private static boolean isBlank(Row row) {
        for (String cell : row.cells()) {
            if (!cell.isEmpty()
                    && !cell.equals("-")
                    && (Character.isLetterOrDigit(cell.charAt(0))
                            || !RULE.matcher(cell).matches())) {
                return false;
            }
        }
        return true;
    }

    private boolean isAside(Row row) {
        int at = 0;
        while (row.cell(at).isEmpty()) {
            at++;
        }
        String first = row.cell(at);
        return !Character.isDigit(first.charAt(0))
                && ((first.startsWith("# ") && !hasValues(row, at))
                        || TOTAL.matcher(first).matches()
                        || (recordType != null && !recordType.equals(first))
                        || row.cells().equals(header.cells()));
    }

    /** A set may be called {@code # 1}; a comment has no number or date in a cell of its own, or not the table's width. */
    private boolean hasValues(Row row, int first) {
        return (!grid.isText() || row.cells().size() == headers.size())
                && row.cells().stream()
                        .skip(first + 1L)
                        .anyMatch(cell -> Numbers.isNumber(cell) || Dates.looksLikeOne(cell));
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream()
                        .anyMatch(cell -> Unit.named(bare(cell)) != null
                                && (cell.length() > 1 || row.cell(0).isEmpty()))
                && row.cells().stream()
                        .allMatch(cell -> Missing.is(cell)
                                || Unit.named(cell) != null
                                || OTHER_UNIT.matcher(cell).matches()
                                || cell.matches("[\\p{L}°%/]{1,8}"))
                && row.cells().stream().noneMatch(cell -> cell.matches(".*\\d.*"));
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[(\\[]|[)\\]]$", "");
    }

    private static boolean endsWithUnit(String header, String unit) {
        return header.endsWith("_" + unit) || header.endsWith("(" + unit + ")");
    }
}
