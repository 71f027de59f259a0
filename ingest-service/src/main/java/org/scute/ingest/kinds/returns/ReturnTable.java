package org.scute.ingest.kinds.returns;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture.Fate;
import org.scute.events.Returns.Returned;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Source;
import org.scute.ingest.records.CaptureTable;
import org.scute.ingest.records.Fields;
import org.scute.ingest.records.TableKind;
import org.scute.ingest.records.When;
import org.scute.ingest.table.Table;

/** Reads the tags that anglers reported. */
final class ReturnTable extends TableKind<Returned> {
    private static final Field FATE = new Field("fate", Holds.TEXT, "fate");
    private static final Field REWARD = new Field("reward", Holds.AMOUNT, "reward");

    static final List<Field> FIELDS =
            List.of(Fields.DATE, Fields.YEAR, CaptureTable.TAG, FATE, REWARD, Fields.MONTH, Fields.DAY, Fields.SPECIES);

    ReturnTable(Source source) {
        super(source, FIELDS);
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        mapping.requireOne(Fields.DATE, Fields.YEAR);
        mapping.requireOne(CaptureTable.TAG);
    }

    @Override
    protected @Nullable Returned record(Cells row) {
        When when = When.past(row, source().today());
        List<String> tags = row.tags(CaptureTable.TAG);
        if (tags.isEmpty()) {
            row.fault(CaptureTable.TAG, "The row has no tag. Give it, or take the row out.");
        }
        Fate fate = row.read(FATE, cell -> switch (cell.toLowerCase(Locale.ROOT)) {
            case "dead" -> Fate.DEAD;
            case "released" -> Fate.RELEASED;
            default -> throw new BadValue("Write dead or released, or leave the cell empty.");
        });
        Double reward = row.number(REWARD, 0, 1e6);
        return when == null || tags.isEmpty()
                ? null
                : new Returned(when.date(), when.year(), tags.get(0), fate, reward);
    }
}
