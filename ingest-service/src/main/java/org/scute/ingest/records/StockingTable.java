package org.scute.ingest.records;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Stockings.Stocking;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.Source;
import org.scute.ingest.table.Table;

/** Reads {@code kind=stocking}. A release that lies in the future is a plan. */
public final class StockingTable extends TableKind<Stocking> {
    private static final Field STOCKED = new Field(
            "stocked",
            Holds.COUNT,
            "(no|n|num|number|fish|total|qty|quantity)?(of)?(fish)?(stocked|released|planted)",
            "number(offish)?|quantity|count|nombre");
    private static final Field MEAN_LENGTH = new Field(
            "mean_length", Holds.LENGTH, "(mean|avg|average)(total)?(length|tl)|longueurmoyenne", "(total)?length|tl");
    private static final int YEARS_PLANNED = 100;

    public static final List<Field> FIELDS = List.of(
            Fields.DATE,
            Fields.YEAR,
            STOCKED,
            Fields.YEAR_CLASS,
            MEAN_LENGTH,
            Fields.MARK,
            Fields.SPECIES,
            Fields.MONTH,
            Fields.DAY,
            LifeStage.STAGE,
            LifeStage.AGE,
            LifeStage.AGE_MONTHS);

    public StockingTable(Source source) {
        super(source, FIELDS);
    }

    @Override
    protected int yearsAhead() {
        return 15;
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        mapping.requireOne(Fields.DATE, Fields.YEAR);
        mapping.requireOne(STOCKED);
        if (mapping.has(MEAN_LENGTH)) {
            Lengths.requireTotal(mapping);
        }
    }

    @Override
    protected @Nullable Stocking record(Cells row) {
        int thisYear = source().today().getYear();
        When when = When.read(row, thisYear + YEARS_PLANNED);
        row.require(STOCKED);
        Integer stocked = row.count(STOCKED, 100_000_000);
        Integer given = row.whole(Fields.YEAR_CLASS, 1700, when == null ? thisYear + YEARS_PLANNED : when.year());
        Double lengthMm = row.measure(MEAN_LENGTH, 1, 4000);
        String mark = Fields.mark(row);
        if (when == null || stocked == null) {
            return null;
        }
        Integer yearClass = LifeStage.yearClass(row, when, given, lengthMm != null);
        if (lengthMm != null && lengthMm > 500 && yearClass == null) {
            row.warn(
                    "Fish over 500 mm are unlikely to be of the year's own class, which is the default. Give their year_class.");
        }
        boolean planned =
                when.date() == null ? when.year() > thisYear : when.date().isAfter(source().today());
        return new Stocking(
                when.date(), when.year(), requireNonNullElse(yearClass, when.year()), stocked, lengthMm, mark, planned);
    }
}
