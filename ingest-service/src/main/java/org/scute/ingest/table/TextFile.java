package org.scute.ingest.table;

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
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** A text file: in the encoding of its byte-order mark, of the option {@code encoding}, or that ICU finds in its bytes. */
public final class TextFile {
    private static final int BLOCK_BYTES = 1 << 16;
    private static final String NOT_UNICODE = "windows-1252";
    /** ICU gives less to text that has nothing but ASCII, or that breaks the form's rules. */
    private static final int LEAST_CONFIDENCE = 50;

    private final Path file;
    private final Charset charset;

    private TextFile(Source source, byte[] sample) throws IOException {
        this.file = source.file();
        try (BOMInputStream bytes = bytes()) {
            String said = bytes.hasBOM()
                    ? bytes.getBOMCharsetName()
                    : source.options().encoding();
            this.charset = Charset.forName(
                    said != null
                            ? said
                            : Stream.of(new CharsetDetector().setText(sample).detectAll())
                                    .filter(match -> match.getName().startsWith("UTF")
                                            && match.getConfidence() >= LEAST_CONFIDENCE)
                                    .map(CharsetMatch::getName)
                                    .findFirst()
                                    .orElse(NOT_UNICODE));
        }
        String start = start(BLOCK_BYTES);
        long controls = start.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0)
                .count();
        Require.that(Files.size(file) > 0, "The file is empty. With curl, send it as --data-binary @FILE.");
        Require.that(format(file) != FileMagic.PDF, "The file is a PDF, which cannot be read. Save the table as CSV.");
        Require.that(
                controls <= Math.max(2, start.length() / 100),
                "The file is binary, not text or an xlsx workbook. Save it as CSV or xlsx.");
    }

    public static TextFile of(Source source, Tally tally) throws IOException {
        byte[] sample = firstBeyondAscii(source.file());
        TextFile text = new TextFile(source, sample);
        if (!text.charset.name().equals(NOT_UNICODE)) {
            try (Reader strict = new InputStreamReader(text.bytes(), text.charset.newDecoder())) {
                IOUtils.consume(strict);
            } catch (CharacterCodingException e) {
                throw Refusal.unusable("The file is not whole " + text.charset
                        + " text: it is cut short or damaged. Save it again, or give the right encoding.");
            }
        } else if (sample.length > 0 && source.options().encoding() == null) {
            tally.warn(
                    "The file is not UTF-8, and was read as Windows-1252. If its accents look wrong, give the option encoding.");
        }
        return text;
    }

    /** A look at the first characters, without reading the rest. */
    public static String startOf(Source source, int characters) throws IOException {
        return new TextFile(source, head(source.file())).start(characters);
    }

    /** Whether the file starts as a zip archive, and so every xlsx workbook, does. */
    public static boolean isZip(Path file) throws IOException {
        return format(file) == FileMagic.OOXML;
    }

    static FileMagic format(Path file) throws IOException {
        return FileMagic.valueOf(head(file));
    }

    public Reader open() throws IOException {
        return new InputStreamReader(bytes(), charset);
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

    private BOMInputStream bytes() throws IOException {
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

    /** A file's first accent may come after a million rows, and no part before it tells its encoding. */
    private static byte[] firstBeyondAscii(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            for (byte[] block = bytes.readNBytes(BLOCK_BYTES);
                    block.length > 0;
                    block = bytes.readNBytes(BLOCK_BYTES)) {
                for (byte each : block) {
                    if (each <= 0) {
                        return ArrayUtils.addAll(block, bytes.readNBytes(BLOCK_BYTES));
                    }
                }
            }
            return new byte[0];
        }
    }

    static byte[] head(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(BLOCK_BYTES);
        }
    }
}
