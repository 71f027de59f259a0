package org.scute.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * A text file, in the encoding of its byte-order mark, of the option {@code encoding}, or that ICU finds. Where that is not
 * Unicode it is Windows-1252, as stored originals were read: ICU would tell code pages apart by a language, which a table lacks.
 */
public final class TextFile {
    private static final int HEAD_BYTES = 1 << 10;
    private static final int CHARACTERS_CHECKED = 1 << 16;

    /** ICU gives less to text that has nothing but ASCII, or that breaks the form's rules. */
    private static final int LEAST_CONFIDENCE = 50;

    private final Path file;
    private final Charset charset;

    private TextFile(Path file, Charset charset) {
        this.file = file;
        this.charset = charset;
    }

    public static TextFile of(Source source, Tally tally) throws IOException {
        TextFile text = byItsHead(source);
        try (BOMInputStream bytes = bytes(source.file())) {
            boolean declared = bytes.hasBOM() || source.options().encoding() != null || !text.charset.equals(UTF_8);
            try {
                IOUtils.consume(new InputStreamReader(bytes, text.charset.newDecoder()));
                return text;
            } catch (CharacterCodingException e) {
                Require.that(
                        !declared,
                        "The file is not whole " + text.charset
                                + " text: it is cut short or damaged. Save it again, or give the right encoding.");
                tally.warn(
                        "The file is not UTF-8, and was read as Windows-1252. If its accents look wrong, give the option encoding.");
                return new TextFile(source.file(), Charset.forName("windows-1252"));
            }
        }
    }

    /** A look at the first characters, without reading the rest. */
    public static String startOf(Source source, int characters) throws IOException {
        return byItsHead(source).start(characters);
    }

    private static TextFile byItsHead(Source source) throws IOException {
        Path file = source.file();
        Require.that(Files.size(file) > 0, "The file is empty. With curl, send it as --data-binary @FILE.");
        Require.that(format(file) != FileMagic.PDF, "The file is a PDF, which cannot be read. Save the table as CSV.");
        try (BOMInputStream bytes = bytes(file)) {
            Stream<String> found = Stream.of(
                            new CharsetDetector().setText(head(file)).detectAll())
                    .filter(match -> match.getName().startsWith("UTF") && match.getConfidence() >= LEAST_CONFIDENCE)
                    .map(CharsetMatch::getName);
            var text = new TextFile(
                    file,
                    Stream.concat(
                                    Stream.of(
                                            bytes.getBOMCharsetName(),
                                            source.options().encoding()),
                                    found)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .map(Charset::forName)
                            .orElse(UTF_8));
            String start = text.start(CHARACTERS_CHECKED);
            long controls = start.chars()
                    .filter(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0)
                    .count();
            Require.that(
                    controls <= Math.max(2, start.length() / 100),
                    "The file is binary, not text or an xlsx workbook. Save it as CSV or xlsx.");
            return text;
        }
    }

    /** Whether the file starts as a zip archive, and so every xlsx workbook, does. */
    public static boolean isZip(Path file) throws IOException {
        return format(file) == FileMagic.OOXML;
    }

    static FileMagic format(Path file) throws IOException {
        return FileMagic.valueOf(head(file));
    }

    public Reader open() throws IOException {
        return new InputStreamReader(bytes(file), charset);
    }

    /** The first characters, up to a number. */
    public String start(int characters) throws IOException {
        try (Reader reader = open()) {
            char[] start = new char[characters];
            return new String(start, 0, IOUtils.read(reader, start));
        }
    }

    /** Hands over each line, without its end, and with its number. */
    public void lines(Sink<String> sink) throws IOException {
        long number = 0;
        // With a separator and a quote that no text has, a row is a line; and unlike a BufferedReader's, it has a
        // limit.
        try (CsvReader<String[]> lines = CsvReader.builder()
                .fieldSeparator('\uFDD0')
                .quoteCharacter('\uFDD1')
                .skipEmptyLines(false)
                .maxBufferSize(Limits.LINE_CHARACTERS)
                .build(StringArrayHandler.of(), open())) {
            for (String[] line : lines) {
                Require.withinLimit("The number of lines", ++number, Limits.ROWS);
                sink.accept(number, Row.trim(line[0]));
            }
        } catch (CsvParseException e) {
            throw Refusal.tooLarge("Line %s is past the limit of %s characters. Check that it is the right file."
                    .formatted(number + 1, Limits.LINE_CHARACTERS));
        }
    }

    boolean endsWithLineEnd() throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.skipNBytes(Math.max(0, Files.size(file) - "\n".getBytes(charset).length));
            return new String(bytes.readAllBytes(), charset).matches("[\\r\\n]");
        }
    }

    private static BOMInputStream bytes(Path file) throws IOException {
        return BOMInputStream.builder()
                .setPath(file)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }

    static byte[] head(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(HEAD_BYTES);
        }
    }
}
