package org.scute.ingest.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.reading.Limits;
import org.scute.numerics.Require;

/** One sheet of an xlsx workbook. */
final class Workbook implements Sheet {
    private final Archive archive;
    private final int index;
    private final String id;
    private final String name;
    private final boolean visible;
    private final LocalDate dayZero;
    private @Nullable Merges merges;

    private Workbook(Archive archive, org.dhatim.fastexcel.reader.Sheet sheet, LocalDate dayZero) {
        this.archive = archive;
        this.index = sheet.getIndex();
        this.id = sheet.getId();
        this.name = requireNonNull(sheet.getName());
        this.visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
        this.dayZero = dayZero;
    }

    static List<Sheet> sheets(Path file) {
        Archive archive = new Archive(file);
        return Sheet.unlessDamaged(() -> {
            try (ReadableWorkbook book = archive.open()) {
                LocalDate dayZero =
                        book.isDate1904() || archive.declares1904() ? Look.DAY_ZERO_OF_1904 : Dates.DAY_ZERO;
                List<Sheet> sheets = book.getSheets()
                        .<Sheet>map(sheet -> new Workbook(archive, sheet, dayZero))
                        .toList();
                Require.withinLimit("The number of sheets", sheets.size(), MOST_SHEETS);
                return sheets;
            }
        });
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean visible() {
        return visible;
    }

    @Override
    public LocalDate dayZero() {
        return dayZero;
    }

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public void scan(Predicate<Row> more) {
        if (merges == null) {
            merges = Sheet.unlessDamaged(() -> archive.merges(id));
        }
        Predicate<Row> filled = merges.filling(more);
        Map<String, Look> looks = new HashMap<>();
        try (ReadableWorkbook book = Sheet.unlessDamaged(archive::open);
                Stream<org.dhatim.fastexcel.reader.Row> stream = Sheet.unlessDamaged(
                        () -> book.getSheet(index).orElseThrow().openStream())) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            long cells = 0;
            while (Sheet.unlessDamaged(rows::hasNext)) {
                Row row = Sheet.unlessDamaged(() -> convert(rows.next(), looks));
                cells += row.cells().size();
                Require.withinLimit("The number of cells", cells, MOST_CELLS);
                if (!filled.test(row)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw Archive.damaged();
        }
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row, Map<String, Look> looks) {
        Require.withinLimit("The number of columns", row.getCellCount(), Limits.COLUMNS);
        String[] cells = new String[row.getCellCount()];
        BitSet numeric = new BitSet();
        for (int i = 0; i < cells.length; i++) {
            Cell cell = row.getCell(i);
            if (cell == null) {
                cells[i] = "";
            } else if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < 400) {
                String format = requireNonNullElse(cell.getDataFormatString(), "");
                Look look = looks.computeIfAbsent(
                        cell.getDataFormatId() + format,
                        key -> Look.of(requireNonNullElse(cell.getDataFormatId(), 0), format));
                cells[i] = look.text(number, format, dayZero);
                numeric.set(i, look == Look.NUMBER || look == Look.PERCENT);
            } else {
                cells[i] = Row.trim(text(cell));
            }
        }
        return new Row(row.getRowNum(), Arrays.asList(cells), numeric);
    }

    private static String text(Cell cell) {
        if (cell.getValue() != null) {
            return cell.getValue().toString();
        }
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            return "##formula with no saved value";
        }
        return requireNonNullElse(cell.getRawValue(), "");
    }
}
