package org.scute.ingest.records;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Species;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Codes;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Source;
import org.scute.ingest.table.Table;

/** Reads {@code kind=captures}. */
public final class CaptureTable extends TableKind<CaptureRecord> {
    private static final Field TOTAL_LENGTH = new Field(
            "total_length",
            Holds.LENGTH,
            "totallength|tl|lengthtotal|longueurtotale",
            "tot(al)?(len(gth)?|lngth|lgth)|tlen(gth)?|lt");
    private static final Field FORK_LENGTH = new Field(
            "fork_length",
            Holds.LENGTH,
            "forklength|fl|lengthfork|longueur(ala)?fourche",
            "fo?r?k(len(gth)?|lngth|lgth)|flen(gth)?|lf");
    private static final Field WEIGHT = new Field(
            "weight",
            Holds.WEIGHT,
            "weight|mass|poids|masse",
            "(round|total|body|wet|fish)(weight|wt|mass)|wt|wgt|rwt|(rd)?wght");
    private static final Field AGE = new Field(
            "age",
            Holds.NUMBER,
            "age(years|yrs?)?|(final|consensus|agreed)age",
            "age(reader)?[1a]|reader[1a](age)?|firstage");
    private static final Field SECOND_AGE =
            new Field("second_age", Holds.NUMBER, "secondage|age(reader)?[2b]|reader[2b](age)?");

    private static final Field SAMPLE_ID = new Field(
            "sample_id",
            Holds.TEXT,
            "sampleid",
            "(gen|genetics?|dna|tissue)(sample)?(id|no|number)",
            "sample(no|number)");
    private static final Field SITE =
            new Field("site", Holds.TEXT, "site", "sitename", "location", "station", "locality|lieu");
    private static final Field GEAR = new Field("gear", Holds.TEXT, "gear(type)?|engin");
    private static final Field NOTES =
            new Field("notes", Holds.TEXT, "notes?", "comments?\\d?|commentaires?", "remarks?");

    /** Real tags bear these numbers too, so they are doubted only where they come again and again. */
    private static final Set<String> PERHAPS_NO_TAG = Set.of("99", "999", "9999");

    private static final double SHORTEST_MM = 5;
    private static final double LONGEST_MM = 4000;

    public static final List<Field> FIELDS = List.of(
            Fields.DATE,
            Fields.YEAR,
            Fields.TAG,
            TOTAL_LENGTH,
            FORK_LENGTH,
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
            NOTES);

    private final String species;
    private final Set<String> doubtedTags = new HashSet<>();
    private @Nullable Deaths deaths;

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
        if (mapping.has(Fields.DATE) || mapping.has(Fields.YEAR) || !mapping.has(FishNet.PROJECT)) {
            mapping.release(FishNet.PROJECT);
            mapping.requireOne(Fields.DATE, Fields.YEAR);
        }
        for (Column column : mapping.spare()) {
            String key = column.header().key();
            String name = BadValue.quoted(column.name());
            if (!mapping.has(TOTAL_LENGTH)
                    && !mapping.has(FORK_LENGTH)
                    && key.matches("(fish)?(length|len)|longueur")
                    && !column.header().strangeUnit()) {
                mapping.questions()
                        .ask(mapping.doubt(
                                "which-length",
                                column,
                                "The column " + name + " may be total or fork length.",
                                List.of(TOTAL_LENGTH, FORK_LENGTH),
                                TOTAL_LENGTH));
            } else if (key.matches("(no|number)?stocked|hpe")) {
                mapping.questions()
                        .ask(mapping.doubt(
                                "other-kind",
                                column,
                                "The column " + name
                                        + " belongs to another kind of file. Check the option kind, or leave it out.",
                                List.of(),
                                null));
            }
        }
        FittedTransmitter.prepare(mapping);
        deaths = Deaths.inNets(mapping);
        Suspects.tags(mapping, Fields.TAG);
        OneFish.prepare(mapping);
    }

    @Override
    protected @Nullable CaptureRecord record(Cells row) {
        When when = row.has(FishNet.PROJECT)
                ? FishNet.when(row, source().today().getYear())
                : When.past(row, source().today());
        String notes = row.text(NOTES, Limits.TEXT_CHARACTERS);
        Places.Point place = Places.read(row);
        FittedTransmitter transmitter = FittedTransmitter.read(row, source().options());
        Deaths.Told told = requireNonNull(deaths).read(row, notes);
        CaptureRecord fish = new CaptureRecord(
                when == null ? null : when.date(),
                when == null ? 0 : when.year(),
                row.tags(Fields.TAG),
                row.measure(TOTAL_LENGTH, SHORTEST_MM, LONGEST_MM),
                row.measure(FORK_LENGTH, SHORTEST_MM, LONGEST_MM),
                row.measure(WEIGHT, 0.000001, 1000),
                Ages.read(row, AGE),
                Ages.read(row, SECOND_AGE),
                row.whole(
                        Fields.YEAR_CLASS, 1700, when == null ? source().today().getYear() : when.year()),
                Fields.mark(row),
                Sexes.read(row),
                told.fateInNets(),
                row.name(SAMPLE_ID),
                row.name(Fields.SET_ID),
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
