package org.scute.ingest.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.scute.events.Capture;
import org.scute.ingest.cell.Species;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Tables;
import org.scute.ingest.table.TextFile;
import org.scute.numerics.Require;

/**
 * Program MARK's input: a history of 0s and 1s, a frequency for each group, perhaps
 * covariates, and a semicolon. Each 1 becomes a capture in its occasion's year. A negative frequency counts fish that
 * were not released at their last capture.
 */
public final class MarkHistories {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|$)");
    private static final Pattern START = Pattern.compile("\\s*+[01.A-Z]{2,}+(\\s++-?\\d[-+.\\deE]*+)++\\s*+;");
    private static final Pattern OWN_OCCASIONS = Pattern.compile("Occasions:((?: \\d{4})++)");
    /** A pair of digits for each year, for a live and a dead encounter: none follows a death. */
    private static final Pattern LIVE_AND_DEAD = Pattern.compile("(00)*+11(00)*+|(00)*+10(00|10)*+([01]1(00)*+)?");
    /** So many histories of live captures do not take that shape by chance. */
    private static final int TELLING_HISTORIES = 10;

    private static final int MOST_OCCASIONS = 300;

    private final Source source;
    private final Tally tally;
    private final Sink<CaptureRecord> sink;
    private final String species;
    private final String prefix;
    private List<Integer> years = List.of();
    private boolean ownExport;
    private int groups;
    private int columns;
    private long fish;
    private long histories;
    private boolean inPairs = true;

    private MarkHistories(Source source, Tally tally, Sink<CaptureRecord> sink) throws IOException {
        this.source = source;
        this.tally = tally;
        this.sink = sink;
        this.species =
                new Species(source.species(), ReadOptions.items(source.options().species())).name();
        // Made-up tags must not meet those of another file, and must be the same each time that this one is read.
        try (CheckedInputStream bytes = new CheckedInputStream(Files.newInputStream(source.file()), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            this.prefix = "INP-"
                    + HexFormat.of()
                            .toHexDigits((int) bytes.getChecksum().getValue())
                            .chars()
                            .mapToObj(digit -> Character.toString('G' + Character.digit(digit, 16)))
                            .collect(Collectors.joining())
                    + "-";
        }
    }

    public static boolean areIn(Source source) throws IOException {
        if (Tables.isBinary(source.file())) {
            return false;
        }
        // A history of one occasion could be anything, unless Scute's own comment says what it is.
        String start = TextFile.startOf(source, 1 << 16);
        return (start.startsWith("/*") && OWN_OCCASIONS.matcher(start).find())
                || START.matcher(COMMENT.matcher(start).replaceAll(" ")).lookingAt();
    }

    public static void read(Source source, Tally tally, Sink<CaptureRecord> sink) throws IOException {
        MarkHistories file = new MarkHistories(source, tally, sink);
        TextFile text = TextFile.of(source, tally);
        Matcher own = OWN_OCCASIONS.matcher(text.start(4000));
        file.ownExport = own.find();
        String listed = source.options().years() != null
                ? source.options().years()
                : file.ownExport && source.options().firstYear() == null
                        ? own.group(1).strip().replace(' ', ',')
                        : null;
        Require.field(
                listed == null || listed.matches("\\d{4}( *, *\\d{4}){0,299}"),
                "years",
                "cannot be read. Give the year of each occasion, as in years=2015,2016,2019.");
        file.years = ReadOptions.items(listed).stream().map(Integer::valueOf).toList();
        tally.describe("inp", List.of(ColumnUse.as("history", "year")), null);
        Statements statements = new Statements(file::take);
        text.lines(statements);
        statements.end(tally);
        List<Integer> years = file.years;
        boolean yearsInPairs = years.size() % 2 == 0
                && IntStream.range(0, years.size() / 2)
                        .allMatch(i -> years.get(2 * i).equals(years.get(2 * i + 1)));
        Require.that(
                !file.inPairs
                        || file.histories == 0
                        || !(listed == null ? file.histories >= TELLING_HISTORIES : yearsInPairs),
                "The histories seem to pair live and dead encounters, and a recovery of a dead fish is no recapture. Send the live encounters alone, and the dead ones with kind=returns. If all are live and a year apart, list each in the option years.");
    }

    private void take(Statements.Statement statement) {
        List<String> words = statement.words();
        String history = words.get(0);
        if (columns == 0) {
            settleLayout(words);
        }
        try {
            if (words.size() != columns || history.length() != years.size()) {
                throw new BadValue(
                        "Each history needs %s occasions and %s numbers after it, as the first has. Correct it, or a semicolon before it."
                                .formatted(years.size(), columns - 1));
            }
            if (!history.matches("[0.]*+[1A-Z][01.A-Z]*")) {
                throw new BadValue("The history " + BadValue.quoted(history)
                        + " must have a capture, and only 0, 1, a dot or the letter of a state. Correct it.");
            }
            List<String> counts = words.subList(1, 1 + groups);
            if (!counts.stream().allMatch(count -> count.matches("-?\\d{1,7}"))) {
                throw new BadValue("A frequency is not a whole number of fish. Correct it, or the option groups.");
            }
            histories++;
            inPairs &= LIVE_AND_DEAD.matcher(history).matches();
            if (history.contains(".")) {
                tally.warn(
                        statement.line(),
                        "A dot, for an occasion on which a fish could not be caught, was read as not caught.");
            }
            List<Integer> frequencies = counts.stream().map(Integer::valueOf).toList();
            long total = frequencies.stream().mapToLong(Math::abs).sum();
            if (total == 0) {
                tally.ignore();
            }
            frequencies.forEach(frequency -> IntStream.range(0, Math.abs(frequency))
                    .forEach(one -> captures(
                            statement.line(), history, tag(total == 1 ? statement.comment() : ""), frequency < 0)));
        } catch (BadValue fault) {
            tally.reject(statement.line(), List.of(fault));
        }
    }

    private void settleLayout(List<String> first) {
        ReadOptions options = source.options();
        int occasions = first.get(0).length();
        Require.withinLimit("The number of occasions", occasions, MOST_OCCASIONS);
        columns = first.size();
        int thisYear = source.today().getYear();
        if (years.isEmpty()) {
            if (options.firstYear() == null) {
                tally.questions()
                        .ask(Question.of(
                                        "first-year",
                                        "firstYear",
                                        "MARK's histories have no dates. Add firstYear, the year of the first of the "
                                                + occasions
                                                + " occasions; or, if they are not a year apart, years with the year of each.")
                                .about(null, List.of(first.get(0))));
            }
            years = IntStream.range(0, occasions)
                    .mapToObj(i -> requireNonNullElse(options.firstYear(), thisYear - occasions) + i)
                    .toList();
            tally.warn("Each occasion was read as one year's live captures.");
        }
        Require.field(
                years.size() == occasions,
                "years",
                "lists %s years for %s occasions. Give one for each.".formatted(years.size(), occasions));
        Require.field(
                years.equals(years.stream().sorted().toList())
                        && (tally.questions().areOpen()
                                || (years.get(0) >= Limits.EARLIEST_YEAR && years.get(occasions - 1) <= thisYear)),
                options.firstYear() == null ? "years" : "firstYear",
                "puts the occasions out of order, too long ago or in the future. Correct it.");
        int whole = (int)
                first.stream().skip(1).takeWhile(word -> word.matches("-?\\d+")).count();
        if (options.groups() == null && whole > 1) {
            tally.questions()
                    .ask(Question.of(
                                    "groups",
                                    "groups",
                                    "Each history has " + (columns - 1)
                                            + " numbers after it, which may count groups of fish or be covariates. Add groups, the number of those that count fish.")
                            .about(null, List.of(String.join(" ", first)))
                            .choosing(
                                    IntStream.rangeClosed(1, Math.min(whole, 50))
                                            .mapToObj(Integer::toString)
                                            .toList(),
                                    Long.toString(Math.max(
                                            1,
                                            first.stream()
                                                    .skip(1)
                                                    .limit(50)
                                                    .takeWhile(word -> word.matches("-?\\d{1,2}"))
                                                    .count()))));
        }
        groups = requireNonNullElse(options.groups(), 1);
        Require.field(
                groups < columns,
                "groups",
                "is more than the numbers after a history. Give at most " + (columns - 1) + ".");
        if (columns > 2) {
            tally.warn("Groups were pooled, and covariates were not read.");
        }
    }

    /** Another program's comment may be any serial number, which would join other files' fish; a PIT code would not. */
    private String tag(String comment) {
        List<String> own = ownExport && comment.matches("([\\w.-]|%[0-9A-F]{2}){1,200}+")
                ? Tags.read(URLDecoder.decode(comment, UTF_8))
                : Tags.looksLikePit(comment) ? Tags.read(comment) : List.of();
        if (own.size() != 1) {
            tally.warn("Fish without a PIT code in their comment were given tags that begin with " + prefix
                    + ", so they are not joined with those of other files.");
        }
        return own.size() == 1 ? own.get(0) : prefix + ++fish;
    }

    private void captures(long line, String history, String tag, boolean removed) {
        int last = history.length() - 1;
        while (history.charAt(last) == '0' || history.charAt(last) == '.') {
            last--;
        }
        for (int at = 0; at <= last; at++) {
            char state = history.charAt(at);
            if (state != '0' && state != '.') {
                tally.accept();
                sink.accept(
                        line,
                        new CaptureRecord(
                                null,
                                years.get(at),
                                List.of(tag),
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                removed && at == last ? Capture.Fate.DEAD : Capture.Fate.RELEASED,
                                null,
                                null,
                                state == '1' ? null : String.valueOf(state),
                                null,
                                null,
                                null,
                                species,
                                null));
            }
        }
    }
}
