package org.scute.ingest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes small simulated tables as Excel 97 and dBase files. */
final class OlderFormats {
    private OlderFormats() {}

    /** Cells are text, numbers, dates, spans of time, or null. */
    static byte[] excel97(List<? extends List<?>> rows, Consumer<HSSFWorkbook> more) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var sheet = book.createSheet("Fish");
            var date = book.createCellStyle();
            date.setDataFormat((short) 14);
            var span = book.createCellStyle();
            span.setDataFormat(book.createDataFormat().getFormat("[h]:mm"));
            for (int at = 0; at < rows.size(); at++) {
                var row = sheet.createRow(at);
                for (int column = 0; column < rows.get(at).size(); column++) {
                    Object value = rows.get(at).get(column);
                    var cell = row.createCell(column);
                    if (value instanceof LocalDate day) {
                        cell.setCellValue(day);
                        cell.setCellStyle(date);
                    } else if (value instanceof Duration time) {
                        cell.setCellValue(time.toMinutes() / 1440.0);
                        cell.setCellStyle(span);
                    } else if (value instanceof Number number) {
                        cell.setCellValue(number.doubleValue());
                    } else if (value != null) {
                        cell.setCellValue(value.toString());
                    }
                }
            }
            more.accept(book);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    /**
     * dBase III, byte by byte.
     *
     * @param fields such as {@code TLEN N 5}: the name, the type and the width
     * @param records with commas between the values, and a star before one that is deleted
     */
    static byte[] dBase(List<String> fields, List<String> records) {
        List<String[]> parts = fields.stream().map(field -> field.split(" ")).toList();
        int width =
                1 + parts.stream().mapToInt(field -> Integer.parseInt(field[2])).sum();
        int start = 33 + 32 * fields.size();
        ByteBuffer file =
                ByteBuffer.allocate(start + width * records.size() + 1).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {3, 121, 1, 1})
                .putInt(records.size())
                .putShort((short) start)
                .putShort((short) width);
        for (int i = 0; i < parts.size(); i++) {
            file.put(32 + 32 * i, parts.get(i)[0].getBytes(UTF_8))
                    .put(43 + 32 * i, (byte) parts.get(i)[1].charAt(0))
                    .put(48 + 32 * i, Byte.parseByte(parts.get(i)[2]));
        }
        file.position(start - 1).put((byte) '\r');
        for (String record : records) {
            file.put((byte) (record.startsWith("*") ? '*' : ' '));
            String[] values = record.replace("*", "").split(",", -1);
            for (int i = 0; i < parts.size(); i++) {
                file.put(("%" + parts.get(i)[2] + "s").formatted(values[i]).getBytes(ISO_8859_1));
            }
        }
        return file.put((byte) 0x1A).array();
    }
}
