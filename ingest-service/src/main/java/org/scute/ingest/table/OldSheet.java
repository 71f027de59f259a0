package org.scute.ingest.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an Excel 97 workbook.
 *
 * @param offset where its records begin
 */
record OldSheet(OldBook book, String name, boolean visible, int offset) implements Sheet {
    private static final int MOST_COLUMNS = 256;

    private record Value(int row, int column, String text, boolean numeric) {}

    @Override
    public String format() {
        return "xls";
    }

    @Override
    public LocalDate dayZero() {
        return book.dayZero();
    }

    @Override
    public void scan(Predicate<Row> more) {
        Rows rows = new Rows(merges().filling(more));
        book.visit(offset, rows);
        rows.handOver();
    }

    private Merges merges() {
        Merges merges = new Merges();
        book.visit(
                offset,
                record -> record.getSid() != MergeCellsRecord.sid
                        || Sheet.unlessDamaged(() -> {
                            MergeCellsRecord areas = new MergeCellsRecord(record);
                            for (int i = 0; i < areas.getNumAreas(); i++) {
                                CellRangeAddress area = areas.getAreaAt(i);
                                merges.add(area.getFirstRow() + 1L, area.getLastRow() + 1L, area.getFirstColumn());
                            }
                            return true;
                        }));
        return merges;
    }

    /** Gathers cells, which come row by row. */
    private final class Rows implements OldBook.Visitor {
        private final Predicate<Row> more;
        private List<String> cells = new ArrayList<>();
        private BitSet numeric = new BitSet();
        private int row = -1;
        private boolean wanted = true;
        /** The text of a formula comes in a record of its own. */
        private @Nullable FormulaRecord awaitingText;

        Rows(Predicate<Row> more) {
            this.more = more;
        }

        @Override
        public boolean visit(RecordInputStream record) {
            for (Value value : Sheet.unlessDamaged(() -> values(record))) {
                if (value.row() < row || value.column() < 0 || value.column() >= MOST_COLUMNS) {
                    throw Archive.damaged();
                }
                if (value.row() > row) {
                    handOver();
                    row = value.row();
                }
                while (cells.size() <= value.column()) {
                    cells.add("");
                }
                cells.set(value.column(), value.text());
                numeric.set(value.column(), value.numeric());
            }
            return wanted;
        }

        void handOver() {
            wanted = wanted && (cells.isEmpty() || more.test(new Row(row + 1L, cells, numeric)));
            cells = new ArrayList<>();
            numeric = new BitSet();
        }

        private List<Value> values(RecordInputStream record) {
            return switch (record.getSid()) {
                case NumberRecord.sid -> List.of(number(new NumberRecord(record)));
                case RKRecord.sid -> List.of(number(RecordFactory.convertToNumberRecord(new RKRecord(record))));
                case MulRKRecord.sid ->
                    Stream.of(RecordFactory.convertRKRecords(new MulRKRecord(record)))
                            .map(this::number)
                            .toList();
                case LabelSSTRecord.sid -> {
                    LabelSSTRecord cell = new LabelSSTRecord(record);
                    yield text(cell, book.text(cell.getSSTIndex()));
                }
                case LabelRecord.sid -> {
                    LabelRecord cell = new LabelRecord(record);
                    yield text(cell, Row.trim(cell.getValue()));
                }
                case BoolErrRecord.sid -> {
                    BoolErrRecord cell = new BoolErrRecord(record);
                    yield text(
                            cell,
                            cell.isBoolean()
                                    ? String.valueOf(cell.getBooleanValue())
                                    : FormulaError.forInt(cell.getErrorValue()).getString());
                }
                case FormulaRecord.sid -> formula(new FormulaRecord(record));
                case StringRecord.sid ->
                    awaitingText == null
                            ? List.of()
                            : text(awaitingText, Row.trim(new StringRecord(record).getString()));
                default -> List.of();
            };
        }

        private List<Value> formula(FormulaRecord cell) {
            awaitingText = cell;
            return switch (cell.getCachedResultTypeEnum()) {
                case NUMERIC -> List.of(number(cell, cell.getValue()));
                case BOOLEAN -> text(cell, String.valueOf(cell.getCachedBooleanValue()));
                case ERROR ->
                    text(cell, FormulaError.forInt(cell.getCachedErrorValue()).getString());
                default -> List.of();
            };
        }

        private Value number(NumberRecord cell) {
            return number(cell, cell.getValue());
        }

        private Value number(CellValueRecordInterface cell, double value) {
            Look look = book.look(cell.getXFIndex());
            return new Value(
                    cell.getRow(),
                    cell.getColumn(),
                    look.text(BigDecimal.valueOf(value), book.format(cell.getXFIndex()), book.dayZero()),
                    look == Look.NUMBER || look == Look.PERCENT);
        }

        private static List<Value> text(CellValueRecordInterface cell, String text) {
            return List.of(new Value(cell.getRow(), cell.getColumn(), text, false));
        }
    }
}
