package org.scute.ingest.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.numerics.Refusal;

/** Finds the table in a file: its sheet or its separator, and its header row. */
public final class Tables {
    private static final int ROWS_SEARCHED = 50;
    private static final String ALL = "all";

    private Tables() {}

    private record Candidate(Grid grid, List<Row> head, int at, int known) {
        Row header() {
            return head.get(at);
        }

        long width() {
            return header().cells().stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** Whether the file is a workbook or a dBase table, and so none of the text formats. */
    public static boolean isBinary(Path file) throws IOException {
        return TextFile.isZip(file) || isOldWorkbook(file) || DBase.startsWith(TextFile.head(file));
    }

    /** The first of {@link #findAll}. */
    public static Optional<Table> find(Source source, Tally tally, ToIntFunction<List<String>> known)
            throws IOException {
        return findAll(source, tally, known).stream().findFirst();
    }

    /**
     * @param known counts the headers in a row that the kind of file knows
     * @return one table, unless the option {@code sheet} asks for more; none where no row has a known header
     */
    public static List<Table> findAll(Source source, Tally tally, ToIntFunction<List<String>> known)
            throws IOException {
        Path file = source.file();

        List<Candidate> found;
        if (TextFile.isZip(file) || isOldWorkbook(file)) {
            found = chosen(
                    isOldWorkbook(file) ? OldBook.sheets(file) : Workbook.sheets(file),
                    source.options().sheet(),
                    tally,
                    known);
        } else {
            List<Grid> readings = DBase.startsWith(TextFile.head(file))
                    ? List.of(DBase.of(source))
                    : DelimitedText.readings(TextFile.of(source, tally));
            found = best(readings.stream().flatMap(grid -> headerOf(grid, known).stream())).stream()
                    .toList();
        }
        return found.stream()
                .map(each -> new Table(
                        each.grid(),
                        each.header(),
                        each.head().subList(each.at() + 1, each.head().size()),
                        found.size() > 1,
                        tally.limit()))
                .toList();
    }

    private static boolean isOldWorkbook(Path file) throws IOException {
        return TextFile.format(file) == FileMagic.OLE2;
    }

    private static List<Candidate> chosen(
            List<Sheet> sheets, @Nullable String wanted, Tally tally, ToIntFunction<List<String>> known) {
        if (wanted != null && (named(sheets, wanted).isPresent() || !wanted.equalsIgnoreCase(ALL))) {
            List<String> names = named(sheets, wanted).isPresent() ? List.of(wanted) : ReadOptions.items(wanted);
            return names.stream()
                    .map(name -> named(sheets, name)
                            .orElseThrow(() -> Refusal.invalid(
                                    "sheet",
                                    "names " + BadValue.quoted(name)
                                            + ", which the workbook does not have. Give sheet one of: " + list(sheets)
                                            + "; or all.")))
                    .distinct()
                    .map(
                            sheet -> headerOf(sheet, known)
                                    .orElseThrow(
                                            () -> Refusal.invalid(
                                                    "sheet",
                                                    "names " + BadValue.quoted(sheet.name())
                                                            + ", in whose first 50 rows no header row was found. Name yours with the option columns, or check the option kind.")))
                    .toList();
        }
        List<Candidate> tables = sheets.stream()
                .filter(Sheet::visible)
                .flatMap(sheet -> headerOf(sheet, known).stream())
                .toList();
        // One known word, as on a sheet of notes, does not rival a real table.
        List<Candidate> rivals = tables.stream().anyMatch(table -> table.known() > 1)
                ? tables.stream().filter(table -> table.known() > 1).toList()
                : tables;
        List<Sheet> read = rivals.stream().map(table -> (Sheet) table.grid()).toList();
        if (wanted == null && rivals.size() > 1) {
            Candidate fullest = best(rivals.stream()).orElseThrow();
            boolean alike = rivals.stream().allMatch(table -> table.known() == fullest.known());
            List<String> names = read.stream().map(Sheet::name).toList();
            tally.questions()
                    .ask(Question.of(
                                    "sheet",
                                    "sheet",
                                    "Several sheets hold such a table. Give sheet one of: " + list(read)
                                            + "; or sheet=all to read them all.")
                            .about(null, names)
                            .choosing(
                                    Stream.concat(Stream.of(ALL), names.stream())
                                            .toList(),
                                    alike ? ALL : ((Sheet) fullest.grid()).name()));
            return alike ? rivals : List.of(fullest);
        }
        if (sheets.size() > read.size() && !read.isEmpty()) {
            tally.warn(
                    read.size() == 1
                            ? "Only the sheet " + list(read) + " was read. The option sheet chooses another."
                            : "These sheets are hidden or hold no such table, and were not read: "
                                    + list(sheets.stream()
                                            .filter(sheet -> !read.contains(sheet))
                                            .toList()) + ".");
        }
        return rivals;
    }

    private static Optional<Sheet> named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(i -> name.equals(Integer.toString(i + 1)))
                        .mapToObj(sheets::get)
                        .findFirst());
    }

    private static String list(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> BadValue.quoted(sheet.name())).collect(Collectors.joining(", "));
    }

    private static Optional<Candidate> headerOf(Grid grid, ToIntFunction<List<String>> known) {
        List<Row> head = grid.head(ROWS_SEARCHED);
        return best(IntStream.range(0, head.size())
                .mapToObj(at -> new Candidate(
                        grid, head, at, known.applyAsInt(head.get(at).cells()))));
    }

    /** The most known headers; then no label with a colon, as a title has; then the widest; then the first. */
    private static Optional<Candidate> best(Stream<Candidate> candidates) {
        Comparator<Candidate> rank = Comparator.comparingInt(Candidate::known)
                .thenComparing(each -> !each.header().cell(0).contains(":"))
                .thenComparingLong(Candidate::width);
        return candidates
                .filter(each -> each.known() > 0)
                .reduce((first, next) -> rank.compare(next, first) > 0 ? next : first);
    }
}
