package org.scute.ingest.column;

import java.util.stream.Stream;
import org.scute.ingest.table.Row;
import org.scute.ingest.table.Table;

/** A first pass over a table, which finds what each column holds. */
public final class Survey {
    private final Table table;
    private final Values[] values;

    private Survey(Table table) {
        this.table = table;
        this.values = Stream.generate(Values::new).limit(table.headers().size()).toArray(Values[]::new);
    }

    public static Survey of(Table table) {
        return of(table, Long.MAX_VALUE);
    }

    /** As far as a row. */
    public static Survey of(Table table, long lastRow) {
        Survey survey = new Survey(table);
        table.survey(lastRow, survey::add);
        return survey;
    }

    /** Of the first rows alone, which is enough to show the sender what a column holds. */
    public static Survey ofStart(Table table) {
        Survey survey = new Survey(table);
        table.firstRows().forEach(survey::add);
        return survey;
    }

    public Table table() {
        return table;
    }

    Values values(int column) {
        return values[column];
    }

    private void add(Row row) {
        for (int i = Math.min(values.length, row.cells().size()) - 1; i >= 0; i--) {
            values[i].add(row.cell(i), row.numeric().get(i));
        }
    }
}
