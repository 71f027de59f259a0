package org.scute.ingest.records;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Species;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Conventions;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Table;
import org.scute.ingest.table.Tables;
import org.scute.numerics.Refusal;

/** A kind of table: its fields, and the meaning of a row. One instance reads one file. */
public abstract class TableKind<R> {
    abstract List<Field> fields();

    /** Refuses a table that lacks what this kind needs, and takes any further columns. */
    abstract void prepare(Mapping mapping, Table table);

    /** Null where the row has a fault. */
    abstract @Nullable R record(Cells row);

    abstract Source source();

    /** What the sender should know of how the columns were taken. */
    List<String> cautions() {
        return List.of();
    }

    /** How many years ahead a date may lie. */
    int yearsAhead() {
        return 0;
    }

    final Species species() {
        return new Species(
                source().species(), ReadOptions.items(source().options().species()));
    }

    public final void read(Tally tally, Sink<R> sink) throws IOException {
        ReadOptions options = source().options();
        Table table = Tables.find(source(), tally, cells -> Mapping.known(fields(), cells, options.columns()))
                .orElseThrow(() -> Refusal.unusable(
                        "No header row was found in the first 50 rows. This kind of file has columns such as "
                                + fields().stream()
                                        .limit(8)
                                        .map(Field::cleanName)
                                        .collect(Collectors.joining(", "))
                                + ". Add a header, name yours with the option columns, or check the option kind."));
        Mapping mapping = new Mapping(fields(), table.headers(), options.columns());
        prepare(mapping, table);
        cautions().forEach(tally::warn);
        tally.describe(table.grid().format(), mapping.uses(options), null);
        List<Column> unused = mapping.spare().stream()
                .filter(column -> !column.header().text().isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            tally.warn("These columns were not used: " + Mapping.list(unused)
                    + ". If one should be, name it in the option columns.");
        }
        Species species = species();
        if (!species.name().equals(Species.standard(source().species()))) {
            tally.warn("The option species keeps " + species.name() + ", but the destination's species is "
                    + source().species() + ". Check both.");
        }
        Cells cells = new Cells(
                mapping,
                new Conventions(table, mapping, options),
                options,
                tally,
                source().today().getYear() + yearsAhead());
        table.read(tally, row -> {
            cells.moveTo(row);
            String other = cells.read(Fields.SPECIES, cell -> species.isWanted(cell) ? null : cell);
            if (other != null) {
                tally.otherSpecies(other);
                return;
            }
            if (cells.has(Fields.SPECIES) && cells.isMissing(Fields.SPECIES)) {
                cells.warn("Rows with no species were taken for " + species.name() + ".");
            }
            R record = record(cells);
            if (record != null && cells.faults().isEmpty()) {
                tally.accept();
                sink.accept(row.number(), record);
            } else {
                tally.reject(row.number(), cells.faults());
            }
        });
    }
}
