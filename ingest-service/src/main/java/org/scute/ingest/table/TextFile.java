package org.scute.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.numerics.Require;

/** A text file in the encoding that its bytes show. */
public final class TextFile {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Map<String, String> BYTE_ORDER_MARKS = Map.of(
            "efbbbf", "UTF-8", "fffe0000", "UTF-32LE", "0000feff", "UTF-32BE", "fffe", "UTF-16LE", "feff", "UTF-16BE");
    private static final Map<String, String> NOT_TEXT = Map.of(
            "25504446",
            "a PDF",
            "d0cf11e0",
            "an Excel 97 workbook or another Office document",
            "1f8b",
            "compressed with gzip",
            "89504e47",
            "a picture",
            "ffd8ff",
            "a picture",
            "504b",
            "a zip archive or a workbook");

    private final Path file;
    private final Charset charset;
    private final int markBytes;

    private TextFile(Path file, Charset charset, int markBytes) {
        this.file = file;
        this.charset = charset;
        this.markBytes = markBytes;
    }

    public static TextFile of(Source source, Tally tally) throws IOException {
        TextFile text = asMarked(source);
        if (text.decodes()) {
            return text;
        }
        Require.that(
                text.charset.equals(UTF_8)
                        && text.markBytes == 0
                        && source.options().encoding() == null,
                "The file is not whole " + text.charset
                        + " text: it is cut short or damaged. Save it again, or give the right encoding.");
        tally.warn(
                "The file is not UTF-8, and was read as Windows-1252. If its accents look wrong, give the option encoding.");
        return new TextFile(source.file(), Charset.forName("windows-1252"), 0);
    }

    /** A look at the first characters, without reading the rest. */
    public static String startOf(Source source, int characters) throws IOException {
        return asMarked(source).start(characters);
    }

    private static TextFile asMarked(Source source) throws IOException {
        byte[] head = head(source.file());
        Require.that(head.length > 0, "The file is empty. With curl, send it as --data-binary @FILE.");
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        String mark = BYTE_ORDER_MARKS.keySet().stream()
                .filter(start::startsWith)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        String given = source.options().encoding();
        Charset declared = !mark.isEmpty()
                ? Charset.forName(BYTE_ORDER_MARKS.get(mark))
                : given != null ? Charset.forName(given) : unmarkedUtf16(head);
        TextFile text = new TextFile(source.file(), declared == null ? UTF_8 : declared, mark.length() / 2);
        text.requireText(start, head);
        return text;
    }

    /** Whether the file starts as a zip archive, and so every xlsx workbook, does. */
    public static boolean isZip(Path file) throws IOException {
        byte[] head = head(file);
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] < 8;
    }

    public Reader open() throws IOException {
        InputStream bytes = Files.newInputStream(file);
        bytes.skipNBytes(markBytes);
        return new InputStreamReader(bytes, charset);
    }

    /** The first characters, up to a number. */
    public String start(int characters) throws IOException {
        try (Reader reader = open()) {
            CharBuffer start = CharBuffer.allocate(characters);
            int count = 0;
            while (start.hasRemaining() && count >= 0) {
                count = reader.read(start);
            }
            return start.flip().toString();
        }
    }

    /** Hands over each line, without its end, and with its number. */
    public void lines(Sink<String> sink) throws IOException {
        try (Reader reader = open()) {
            char[] buffer = new char[HEAD_BYTES];
            StringBuilder line = new StringBuilder();
            long number = 0;
            char before = 0;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = buffer[i];
                    if (c == '\r' || (c == '\n' && before != '\r')) {
                        Require.withinLimit("The number of lines", ++number, Limits.ROWS);
                        sink.accept(number, Row.trim(line.toString()));
                        line.setLength(0);
                    } else if (c != '\n') {
                        line.append(c);
                    }
                    before = c;
                }
                Require.withinLimit("The length of line " + (number + 1), line.length(), Limits.LINE_CHARACTERS);
            }
            sink.accept(number + 1, Row.trim(line.toString()));
        }
    }

    boolean endsWithLineEnd() throws IOException {
        int width = "\n".getBytes(charset).length;
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            byte[] last = Channels.newInputStream(channel.position(Math.max(0, channel.size() - width)))
                    .readAllBytes();
            return new String(last, charset).matches("[\\r\\n]");
        }
    }

    private void requireText(String start, byte[] head) {
        String text = new String(head, charset);
        long controls = text.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0)
                .count();
        boolean binary = controls * 100 > text.length() && controls > 2;
        for (Map.Entry<String, String> format : NOT_TEXT.entrySet()) {
            Require.that(
                    !start.startsWith(format.getKey())
                            || (!binary && format.getKey().equals("504b")),
                    "The file is " + format.getValue()
                            + ", which cannot be read here. Save it as CSV, or as xlsx with no password.");
        }
        Require.that(!binary, "The file is binary, not text or an xlsx workbook. Save it as CSV or xlsx.");
    }

    private boolean decodes() throws IOException {
        try (Reader strict = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Latin text in UTF-16 has a zero in nearly every other byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 3 < head.length || Math.min(zeros[0], zeros[1]) * 20 > head.length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    static byte[] head(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return bytes.readNBytes(HEAD_BYTES);
        }
    }
}
