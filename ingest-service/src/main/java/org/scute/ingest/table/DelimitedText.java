package org.scute.ingest.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions.DecimalMark;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** CSV with one separator. */
final class DelimitedText implements Grid {
    private static final String SEPARATORS = ",\t;|";
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");

    private final TextFile text;
    private final char separator;
    private final int skipped;
    private final boolean endsAbruptly;

    private DelimitedText(TextFile text, char separator, int skipped) throws IOException {
        this.text = text;
        this.separator = separator;
        this.skipped = skipped;
        this.endsAbruptly = !text.endsWithLineEnd();
    }

    /** The file under each separator that it may have. */
    static List<Grid> readings(TextFile text) throws IOException {
        Matcher declared = SEPARATOR_LINE.matcher(text.start(16));
        if (declared.lookingAt() && SEPARATORS.contains(declared.group(1))) {
            return List.of(new DelimitedText(text, declared.group(1).charAt(0), declared.end()));
        }
        List<Grid> readings = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            readings.add(new DelimitedText(text, SEPARATORS.charAt(i), 0));
        }
        return readings;
    }

    @Override
    public String format() {
        return separator == '\t' ? "tsv" : "csv";
    }

    @Override
    public @Nullable DecimalMark usualDecimal() {
        return separator == ',' ? DecimalMark.POINT : null;
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public boolean endsAbruptly() {
        return endsAbruptly;
    }

    /** The first rows, as far as they can be read under this separator. */
    @Override
    public List<Row> head(int rows) {
        List<Row> head = new ArrayList<>();
        try {
            scan(row -> head.add(row) && head.size() < rows);
        } catch (Refusal wrongSeparator) {
            if (head.isEmpty() && wrongSeparator.pastLimit()) {
                throw wrongSeparator;
            }
        }
        return head;
    }

    @Override
    public void scan(Predicate<Row> more) {
        long number = 0;
        try (CsvReader<String[]> rows = parser()) {
            for (String[] cells : rows) {
                Require.withinLimit("The number of cells in a row", cells.length, Limits.COLUMNS);
                number++;
                Arrays.setAll(cells, i -> Row.trim(cells[i]));
                if (!more.test(new Row(number, Arrays.asList(cells)))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw unreadable(number + 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The parser stops at a quote out of place, and at a line past the limit, which the file's lines then show. */
    private Refusal unreadable(long row) {
        try {
            text.lines((number, line) -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Refusal.unusable(
                "A quote mark in row " + row
                        + " is not closed where its cell ends, so the rows from there on cannot be told apart. The file may be cut short. Close the quote, or take it out.");
    }

    private CsvReader<String[]> parser() throws IOException {
        Reader file = text.open();
        Require.that(file.skip(skipped) == skipped, "The file is empty after its sep= line. Send the whole file.");
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(Limits.LINE_CHARACTERS)
                .build(
                        StringArrayHandler.of(cells -> cells.maxFields(Limits.LINE_CHARACTERS)
                                .maxFieldSize(Limits.LINE_CHARACTERS)
                                .maxRecordSize(Limits.LINE_CHARACTERS)),
                        file);
    }
}
