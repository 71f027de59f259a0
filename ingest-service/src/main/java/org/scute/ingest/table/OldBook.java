package org.scute.ingest.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.scute.ingest.cell.Dates;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** An Excel 97 workbook (BIFF8): its texts and formats, which are held, and its records, which are streamed. */
final class OldBook {
    private static final long LARGEST = 64L * 1024 * 1024;
    private static final int MOST_TEXTS = 1_000_000;

    private final Path file;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final Map<Integer, Look> looks = new HashMap<>();
    private List<String> texts = List.of();
    private LocalDate dayZero = Dates.DAY_ZERO;

    /** Reads what it wants of one record, and says whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(RecordInputStream record);
    }

    private OldBook(Path file) {
        this.file = file;
    }

    static List<Sheet> sheets(Path file) throws IOException {
        if (Files.size(file) > LARGEST) {
            throw Refusal.tooLarge(
                    "The file is past the limit of 64 MB for an Excel 97 workbook. Save it as xlsx or CSV.");
        }
        OldBook book = new OldBook(file);
        book.visit(0, record -> Sheet.unlessDamaged(() -> requireFewTexts(record)));
        book.visit(0, record -> Sheet.unlessDamaged(() -> book.note(record)));
        return book.sheets;
    }

    /** Goes through the records from one that begins a part to the one that ends it, but not through charts within. */
    void visit(int offset, Visitor visitor) {
        try (POIFSFileSystem container = Sheet.unlessDamaged(() -> new POIFSFileSystem(file.toFile(), true));
                DocumentInputStream bytes = Sheet.unlessDamaged(() -> workbookIn(container))) {
            RecordInputStream record = Sheet.unlessDamaged(() -> {
                bytes.skipNBytes(offset);
                return new RecordInputStream(bytes);
            });
            int depth = 0;
            do {
                int type = Sheet.unlessDamaged(() -> next(record));
                depth += type == BOFRecord.sid ? 1 : type == EOFRecord.sid ? -1 : 0;
                if (depth == 1 && !visitor.visit(record)) {
                    return;
                }
            } while (depth > 0);
        } catch (IOException e) {
            throw Archive.damaged();
        }
    }

    String text(int index) {
        return texts.get(index);
    }

    LocalDate dayZero() {
        return dayZero;
    }

    Look look(int style) {
        return looks.computeIfAbsent(style, key -> Look.of(formatId(style), format(style)));
    }

    String format(int style) {
        return formats.getOrDefault(formatId(style), "");
    }

    private int formatId(int style) {
        return style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
    }

    private static DocumentInputStream workbookIn(POIFSFileSystem container) throws IOException {
        Require.that(
                container.getRoot().hasEntryCaseInsensitive("Workbook"),
                "The file is a workbook with a password, one from before Excel 97, or another kind of document. Save it as CSV, or as xlsx with no password.");
        return container.getRoot().createDocumentInputStream(container.getRoot().getEntryCaseInsensitive("Workbook"));
    }

    private static int next(RecordInputStream record) {
        record.readRemainder();
        if (!record.hasNextRecord()) {
            throw Archive.damaged();
        }
        record.nextRecord();
        return record.getSid();
    }

    /** The library makes room for as many texts as the workbook says it has, so that is looked at first. */
    private static boolean requireFewTexts(RecordInputStream record) {
        Require.that(
                record.getSid() != FilePassRecord.sid,
                "The workbook has a password. Save it as CSV, or as xlsx with no password.");
        if (record.getSid() == SSTRecord.sid) {
            record.readInt();
            Require.withinLimit(
                    "The number of different texts in the workbook",
                    Integer.toUnsignedLong(record.readInt()),
                    MOST_TEXTS);
        }
        return true;
    }

    private boolean note(RecordInputStream record) {
        switch (record.getSid()) {
            case BoundSheetRecord.sid -> {
                Require.withinLimit("The number of sheets", sheets.size() + 1L, Sheet.MOST_SHEETS);
                BoundSheetRecord sheet = new BoundSheetRecord(record);
                sheets.add(new OldSheet(
                        this,
                        sheet.getSheetname(),
                        !sheet.isHidden() && !sheet.isVeryHidden(),
                        sheet.getPositionOfBof()));
            }
            case DateWindow1904Record.sid ->
                dayZero = new DateWindow1904Record(record).getWindowing() == 1 ? Look.DAY_ZERO_OF_1904 : Dates.DAY_ZERO;
            case ExtendedFormatRecord.sid -> formatOfStyle.add((int) new ExtendedFormatRecord(record).getFormatIndex());
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(record);
                formats.put(format.getIndexCode(), format.getFormatString());
            }
            case SSTRecord.sid -> {
                SSTRecord table = new SSTRecord(record);
                texts = IntStream.range(0, table.getNumUniqueStrings())
                        .mapToObj(i -> Row.trim(table.getString(i).getString()))
                        .toList();
            }
            default -> {}
        }
        return true;
    }
}
