package org.scute.ingest.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions.DecimalMark;
import org.scute.ingest.reading.Source;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/**
 * A dBase or FoxPro table. Its fields' names are row 1, as a spreadsheet shows them, and deleted records are blank rows.
 *
 * @param charset null for the one that the file declares
 */
record DBase(Path file, @Nullable Charset charset) implements Grid {
    private static final Set<Integer> VERSIONS =
            Set.of(0x03, 0x04, 0x05, 0x30, 0x31, 0x32, 0x43, 0x63, 0x83, 0x8B, 0x8C, 0xCB, 0xF5, 0xFB);
    private static final Set<DBFDataType> NUMBERS = Set.of(DBFDataType.NUMERIC, DBFDataType.FLOATING_POINT);

    /** The format has no signature: a version, a date of its last change, and zeros that no text has, stand for one. */
    static boolean startsWith(byte[] head) {
        return head.length > 64
                && VERSIONS.contains(head[0] & 0xFF)
                && head[2] >= 0
                && head[2] <= 12
                && head[3] >= 0
                && head[3] <= 31
                && head[12] == 0
                && head[13] == 0
                && head[32] != 0;
    }

    static DBase of(Source source) {
        String encoding = source.options().encoding();
        return new DBase(source.file(), encoding == null ? null : Charset.forName(encoding));
    }

    @Override
    public String format() {
        return "dbf";
    }

    @Override
    public DecimalMark usualDecimal() {
        return DecimalMark.POINT;
    }

    @Override
    public void scan(Predicate<Row> more) {
        try (PushbackInputStream bytes =
                        new PushbackInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
                DBFReader table = unlessDamaged(() -> new Verbatim(bytes, charset))) {

            List<DBFField> fields = IntStream.range(0, table.getFieldCount())
                    .mapToObj(table::getField)
                    .toList();
            BitSet numeric = new BitSet();
            IntStream.range(0, fields.size())
                    .filter(i -> fields.get(i).getType() != null
                            && NUMBERS.contains(fields.get(i).getType()))
                    .forEach(numeric::set);
            long records = Integer.toUnsignedLong(table.getRecordCount());
            Require.withinLimit("The number of rows", records, Limits.ROWS);
            boolean wanted = more.test(new Row(
                    1, fields.stream().map(field -> Row.trim(field.getName())).toList()));
            for (long number = 2; wanted && number <= records + 1; number++) {
                // The library's own way to show deleted records moves each NULL a cell to the left, so it is shown
                // none.
                int mark = bytes.read();
                bytes.unread(mark == '*' ? ' ' : mark);
                Object[] values = unlessDamaged(() -> requireNonNull(table.nextRecord()));
                wanted = more.test(new Row(
                        number,
                        mark == '*'
                                ? List.of()
                                : Arrays.stream(values).map(DBase::text).toList(),
                        numeric));
            }
            // Another record, where the end mark or padding should be, means that the count is wrong.
            if (wanted
                    && bytes.read() == ' '
                    && !new String(bytes.readNBytes(1 << 12), ISO_8859_1).trim().isEmpty()) {
                throw damaged();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Date stamp) {
            return LocalDateTime.ofInstant(stamp.toInstant(), ZoneId.systemDefault())
                    .toString();
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return Numbers.plain(number);
        }
        return value == null || value instanceof byte[] ? "" : Row.trim(value.toString());
    }

    private static <T> T unlessDamaged(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw damaged();
        }
    }

    private static Refusal damaged() {
        return Refusal.unusable(
                "The dBase file is damaged or cut short: it does not hold the records that it declares. Export it again, or save it as CSV.");
    }

    /** Leaves dates and numbers as they are written: the library would take 31 February for 3 March, and a slip for a blank. */
    private static final class Verbatim extends DBFReader {
        Verbatim(InputStream bytes, @Nullable Charset charset) {
            super(bytes, charset);
        }

        @Override
        protected Object getFieldValue(DBFField field) throws IOException {
            if (field.getType() != DBFDataType.DATE && !NUMBERS.contains(field.getType())) {
                return super.getFieldValue(field);
            }
            byte[] written = new byte[field.getLength()];
            dataInputStream.readFully(written);
            return new String(written, ISO_8859_1);
        }
    }
}
