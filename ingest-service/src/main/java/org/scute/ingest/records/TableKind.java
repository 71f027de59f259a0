package org.scute.ingest.records;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Species;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Conventions;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.column.Survey;
import org.scute.ingest.column.UnitColumns;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Codes;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Row;
import org.scute.ingest.table.Table;
import org.scute.ingest.table.Tables;
import org.scute.numerics.Require;

/** A kind of table: its fields, and the meaning of a row. One instance reads one file. */
public abstract class TableKind<R> {
    private final Source source;
    private final List<Field> fields;

    protected TableKind(Source source, List<Field> fields) {
        this.source = source;
        this.fields = Stream.concat(fields.stream(), Qualifiers.FIELDS.stream()).toList();
    }

    /** Asks for what this kind needs and the table lacks, and takes any further columns. Once for each sheet. */
    protected abstract void prepare(Mapping mapping, Table table);

    /** Null where the row has a fault. */
    protected abstract @Nullable R record(Cells row);

    protected final Source source() {
        return source;
    }

    /** What the sender should know of how the columns were taken. */
    protected List<String> cautions() {
        return List.of();
    }

    /** Why a row is no record of this kind at all, as a warning; null for a row to read. */
    protected @Nullable String aside(Cells row) {
        return null;
    }

    /** The options, with what the table's own layout implies. */
    protected ReadOptions options(Table table) {
        return source().options();
    }

    /** How many years ahead a date may lie. */
    protected int yearsAhead() {
        return 0;
    }

    /** How many rows are searched for what each column holds, before any is read. */
    protected long rowsSurveyed() {
        return Long.MAX_VALUE;
    }

    /** Hands over the table's rows of data. */
    void rows(Table table, Tally tally, Consumer<Row> each) {
        table.read(tally, each);
    }

    final Species species() {
        return new Species(
                source().species(), ReadOptions.items(source().options().species()));
    }

    public final void read(Tally tally, Sink<R> sink) throws IOException {
        ReadOptions options = source().options();
        List<Table> tables = Tables.findAll(source(), tally, cells -> Mapping.known(fields, cells, options.columns()));
        Require.that(
                !tables.isEmpty(),
                "No header row was found in the first 50 rows. This kind of file has columns such as "
                        + fields.stream().limit(8).map(Field::cleanName).collect(Collectors.joining(", "))
                        + ". Add a header, name yours with the option columns, or check the option kind.");
        tables.forEach(table -> read(table, options(table), tally, sink));
    }

    private void read(Table table, ReadOptions options, Tally tally, Sink<R> sink) {
        table.announce(tally);
        Survey survey = Survey.of(table, rowsSurveyed());
        Mapping mapping = new Mapping(fields, survey, options.columns(), tally.questions());
        Suspects.species(mapping, species());
        Codes codes = new Codes(options.codes());
        Qualifiers.prepare(mapping, codes, tally);
        prepare(mapping, table);
        UnitColumns.take(mapping);
        cautions().forEach(tally::warn);
        codes.fields().stream()
                .filter(name -> mapping.uses(options).stream()
                        .noneMatch(
                                use -> use.field() != null && use.field().matches(Pattern.quote(name) + "(_mm|_kg)?")))
                .sorted()
                .forEach(name -> tally.warn(
                        "The option codes explains " + BadValue.quoted(name) + ", but no column was read as that."));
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
                new Conventions(survey, mapping, options),
                options,
                tally,
                source().today().getYear() + yearsAhead());
        rows(table, tally, row -> {
            cells.moveTo(row);
            String other = cells.read(Fields.SPECIES, cell -> isWanted(species, cell, cells) ? null : cell);
            if (other != null) {
                tally.otherSpecies(other);
                return;
            }
            String aside = Qualifiers.aside(cells);
            aside = aside != null ? aside : aside(cells);
            if (aside != null) {
                tally.ignore();
                cells.warn(aside);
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

    private static boolean isWanted(Species species, String cell, Cells row) {
        try {
            return species.isWanted(cell);
        } catch (BadValue unclear) {
            String why = String.valueOf(unclear.getMessage());
            row.questions()
                    .offer(row.code(Fields.SPECIES, cell, why, List.of(species.name(), "other"), species.name()));
            throw BadValue.untilAnswered(why);
        }
    }
}
