package org.scute.ingest.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Species;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.Codes;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Row;
import org.scute.ingest.table.Table;

/** Reads {@code kind=captures}. */
public final class CaptureTable extends TableKind<CaptureRecord> {

    static final Field WEIGHT = new Field(
            "weight",
            Holds.WEIGHT,
            "weight|mass|poids|masse",
            "(round|total|body|wet|fish)(weight|wt|mass)|wt|wgt|rwt|(rd)?wght");
    static final Field AGE = new Field(
            "age",
            Holds.NUMBER,
            "age(years|yrs?)?|(final|consensus|agreed)age",
            "age(reader)?[1a]|reader[1a](age)?|firstage");
    private static final Field SECOND_AGE =
            new Field("second_age", Holds.NUMBER, "secondage|age(reader)?[2b]|reader[2b](age)?");

    static final Field SAMPLE_ID = new Field(
            "sample_id",
            Holds.TEXT,
            "sampleid",
            "(gen|genetics?|dna|tissue)(sample)?(id|no|number)",
            "sample(no|number)");
    static final Field SITE = new Field("site", Holds.TEXT, "site", "sitename", "location", "station", "locality|lieu");
    private static final Field GEAR = new Field("gear", Holds.TEXT, "gear(type)?|engin");
    static final Field NOTES = new Field("notes", Holds.TEXT, "notes?", "comments?\\d?|commentaires?", "remarks?");

    /** Real tags bear these numbers too, so they are doubted only where they come again and again. */
    private static final Set<String> PERHAPS_NO_TAG = Set.of("99", "999", "9999");

    public static final List<Field> FIELDS = List.of(
            Fields.DATE,
            Fields.YEAR,
            Fields.TAG,
            Lengths.TOTAL,
            Lengths.FORK,
            WEIGHT,
            AGE,
            SECOND_AGE,
            Fields.MONTH,
            Fields.DAY,
            Fields.YEAR_CLASS,
            Fields.MARK,
            Sexes.SEX,
            FittedTransmitter.CODE,
            FittedTransmitter.LIFE,
            Fields.CODE_SPACE,
            Deaths.FATE,
            Deaths.DEAD,
            Deaths.ALIVE,
            Deaths.IN_HARVEST,
            Rewards.REWARD,
            OneFish.COUNT,
            FishNet.PROJECT,
            SAMPLE_ID,
            Fields.SET_ID,
            SITE,
            GEAR,
            Fields.LATITUDE,
            Fields.LONGITUDE,
            Fields.SPECIES,
            NOTES,
            Lengths.EITHER,
            Lengths.TYPE);

    private final String species;
    private final Set<String> doubtedTags = new HashSet<>();
    private @Nullable Deaths deaths;
    private @Nullable FishRows rows;
    private boolean namesSites;

    public CaptureTable(Source source) {
        super(source, FIELDS);
        this.species =
                new Species(source.species(), ReadOptions.items(source.options().species())).name();
    }

    @Override
    protected ReadOptions options(Table table) {
        return FishNet.options(table, source().options());
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        if (!mapping.has(FishNet.PROJECT)) {
            mapping.requireOne(Fields.DATE, Fields.YEAR);
        }
        mapping.spare().stream()
                .filter(column -> column.header().key().matches("(no|number)?stocked|hpe"))
                .forEach(column -> mapping.ask(
                        "other-kind",
                        column,
                        "belongs to another kind of file. Check the option kind, or leave it out.",
                        null));
        Lengths.prepare(mapping);
        FittedTransmitter.prepare(mapping);
        deaths = Deaths.inNets(mapping);
        Suspects.tags(mapping, Fields.TAG);
        OneFish.prepare(mapping);
        rows = new FishRows(mapping);
        namesSites = mapping.all(SITE).stream()
                .anyMatch(column -> mapping.values(column).filled() > 0);
    }

    @Override
    protected List<String> cautions() {
        return namesSites
                ? List.of(
                        "Every agency sees a site's name where it is in plain words. If one gives a spawning bed away, rename it, or leave the column out.")
                : List.of();
    }

    @Override
    void rows(Table table, Tally tally, Consumer<Row> each) {
        requireNonNull(rows).read(table, tally, each);
    }

    @Override
    protected @Nullable CaptureRecord record(Cells row) {
        When when = !row.has(Fields.DATE) && !row.has(Fields.YEAR) && row.has(FishNet.PROJECT)
                ? FishNet.when(row, source().today().getYear())
                : When.past(row, source().today());
        FishNet.checkYear(row, when, source().today().getYear());
        List<String> tags = row.tags(Fields.TAG);
        Lengths lengths = Lengths.read(row);
        // Two readings that were joined from two rows.
        List<Integer> readings = requireNonNullElse(row.read(AGE, Ages::listed), List.of());
        String notes = row.text(NOTES, Limits.TEXT_CHARACTERS);
        Places.Point place = Places.read(row);
        FittedTransmitter transmitter = FittedTransmitter.read(row, source().options());
        Deaths.Told told = requireNonNull(deaths).read(row, notes);
        CaptureRecord fish = new CaptureRecord(
                when == null ? null : when.date(),
                when == null ? 0 : when.year(),
                tags,
                lengths.totalMm(),
                lengths.forkMm(),
                row.measure(WEIGHT, 0.000001, 1000),
                readings.isEmpty() ? Ages.read(row, AGE) : readings.get(0),
                readings.isEmpty() ? Ages.read(row, SECOND_AGE) : readings.get(1),
                row.whole(
                        Fields.YEAR_CLASS, 1700, when == null ? source().today().getYear() : when.year()),
                Fields.mark(row),
                Sexes.read(row),
                told.fateInNets(),
                row.name(SAMPLE_ID),
                FishNet.setId(row),
                row.name(SITE),
                row.name(GEAR),
                place.latitude(),
                place.longitude(),
                species,
                notes,
                transmitter.code(),
                transmitter.lifeDays(),
                Rewards.read(row),
                told == Deaths.Told.HARVESTED ? true : null);
        OneFish.check(
                row,
                !fish.tags().isEmpty()
                        || fish.totalLengthMm() != null
                        || fish.forkLengthMm() != null
                        || fish.weightKg() != null
                        || fish.age() != null);
        doubtRepeatedNines(fish, row);
        if (fish.transmitter() != null && fish.tags().isEmpty()) {
            row.warn(
                    "Some fish have a transmitter and no tag. Their detections count, but a transmitter's code may be used again, so it does not join captures.");
        }
        if (!row.faults().isEmpty()) {
            return null;
        }
        Unlikely.check(fish, row::warn);
        return fish;
    }

    private void doubtRepeatedNines(CaptureRecord fish, Cells row) {
        for (String tag : fish.tags()) {
            if (PERHAPS_NO_TAG.contains(tag) && !row.isExplained(Fields.TAG, tag) && !doubtedTags.add(tag)) {
                row.questions()
                        .ask(row.code(
                                Fields.TAG,
                                tag,
                                "Several rows have the tag %1$s, which would make them one fish. Add codes=tag:%1$s=missing if it means no tag, or codes=tag:%1$s=%1$s if it is one."
                                        .formatted(tag),
                                List.of(Codes.MISSING, tag),
                                Codes.MISSING));
            }
        }
    }
}
