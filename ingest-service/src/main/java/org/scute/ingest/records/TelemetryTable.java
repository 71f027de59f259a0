package org.scute.ingest.records;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.events.Positions.Position;
import org.scute.ingest.cell.Missing;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.Source;
import org.scute.ingest.table.Table;
import org.scute.numerics.Require;

/** Reads {@code kind=telemetry}: clean columns, and both layouts of VPS exports. */
public final class TelemetryTable extends TableKind<Position> {
    private static final Field FISH = new Field(
            "fish",
            Holds.TEXT,
            "fish" + Fields.ID + "|animal" + Fields.ID,
            "transmitter" + Fields.ID,
            "fullid",
            "id",
            "detectedid|signal|tag" + Fields.ID);

    private static final Field MEASURED_ERROR = new Field("hpem", Holds.TEXT, "hpem");
    private static final Field TAG_TYPE = new Field("tag_type", Holds.TEXT, "(tag|transmitter|device|id)?(type|role)");
    private static final Field X = new Field("x", Holds.NUMBER, "x", "easting");
    private static final Field Y = new Field("y", Holds.NUMBER, "y", "northing");
    private static final Field HPE = new Field("hpe", Holds.NUMBER, "hpe");
    private static final Field SUBSTRATE = new Field("substrate", Holds.TEXT, "substrate(type)?|substrat");
    private static final Pattern MOORED =
            Pattern.compile("(?i)(sync|synch|ref|reference|beacon|sentinel)([ _-]?tag)?([ _#-].*|\\d.*)?");
    private static final double FARTHEST_M = 2e7;

    public static final List<Field> FIELDS = List.of(
            FISH,
            Clock.TIME,
            X,
            Y,
            Fields.LATITUDE,
            Fields.LONGITUDE,
            HPE,
            SUBSTRATE,
            Clock.DATE,
            Clock.ZONE,
            Fields.CODE_SPACE,
            MEASURED_ERROR,
            TAG_TYPE,
            Fields.SPECIES);

    private @Nullable Clock clock;
    private final List<String> cautions = new ArrayList<>();

    public TelemetryTable(Source source) {
        super(source, FIELDS);
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        boolean ofReceivers = !mapping.has(HPE)
                && mapping.spare().stream()
                        .anyMatch(column -> column.header().key().matches("receiver(sn|id|serial)?"));
        Require.that(
                !ofReceivers || mapping.has(X) || mapping.has(Fields.LONGITUDE),
                "The file lists detections at receivers, and telemetry takes positions of fish. Send it with kind=detections; or, if it has positions, name their columns, as in columns=latitude:HEADER,longitude:HEADER.");
        mapping.requireOne(FISH);
        mapping.requireOne(Clock.TIME);
        boolean inDegrees = mapping.spare().stream()
                .anyMatch(column -> column.header().key().matches(".*(lat|lon).*"));
        mapping.requireOne(inDegrees ? Fields.LONGITUDE : X, inDegrees ? X : Fields.LONGITUDE);
        mapping.requireOne(inDegrees ? Fields.LATITUDE : Y, inDegrees ? Y : Fields.LATITUDE);
        clock = new Clock(mapping, source().options().timeZone(), false);
        Column fish = mapping.one(FISH);
        if (fish != null && fish.header().key().matches("(fish|animal).*")) {
            mapping.release(Fields.CODE_SPACE);
        }
        Column type = mapping.one(TAG_TYPE);
        if (type != null && !mapping.values(type).any(MOORED.asMatchPredicate())) {
            mapping.release(TAG_TYPE);
        }
        Column error = mapping.one(MEASURED_ERROR);
        if (fish != null
                && error != null
                && mapping.values(error).filled() >= mapping.values(fish).filled()) {
            mapping.release(MEASURED_ERROR);
            cautions.add(
                    "Every row has a measured error, HPEm, as only moored sync tags do in a VPS export. Check that these are fish.");
        }
        if (ofReceivers) {
            cautions.add(
                    "The file names receivers and has no HPE, so its places may be the receivers' and not the fish's. Movement needs positions.");
        }
    }

    @Override
    protected List<String> cautions() {
        return cautions;
    }

    /** An error in metres can be measured only for a tag whose place is known. */
    @Override
    protected @Nullable String aside(Cells row) {
        String fish = row.written(FISH);
        boolean moored = !row.isMissing(MEASURED_ERROR)
                || (row.has(TAG_TYPE) && MOORED.matcher(row.written(TAG_TYPE)).matches())
                || (!fish.isEmpty()
                        && "SsRrBb".indexOf(fish.charAt(0)) >= 0
                        && MOORED.matcher(fish).matches());
        return moored && !row.isExplained(FISH, fish)
                ? "Positions of moored sync and reference tags were left out. If one is a fish, add codes=fish:NAME=NAME."
                : null;
    }

    /** One number in two code spaces is two tags. */
    private static @Nullable String fish(Cells row) {
        String id = row.groupName(FISH);
        String space = row.name(Fields.CODE_SPACE);
        return id == null || space == null || !id.chars().allMatch(Character::isDigit) ? id : space + "-" + id;
    }

    @Override
    protected @Nullable Position record(Cells row) {
        row.require(FISH);
        row.require(Clock.TIME);
        String fish = fish(row);
        Instant time = requireNonNull(clock).read(row);
        Double x = row.number(X, -FARTHEST_M, FARTHEST_M);
        Double y = row.number(Y, -FARTHEST_M, FARTHEST_M);
        Places.Point place = Places.read(row);
        Double latitude = place.latitude();
        Double longitude = place.longitude();
        Double hpe = row.number(HPE, 0, 1e9);
        String substrate = row.groupName(SUBSTRATE);
        boolean planar = x != null && y != null && !(x.equals(y) && Missing.isCode(row.written(X)));
        boolean geographic = latitude != null && longitude != null;
        if (!planar && !geographic && row.faults().isEmpty()) {
            row.fault(
                    row.has(X) ? X : Fields.LATITUDE,
                    "The row has no position. Give x and y, or latitude and longitude.");
        }
        if (time != null
                && (time.isAfter(source().today()
                                .plusDays(2)
                                .atStartOfDay(ZoneOffset.UTC)
                                .toInstant())
                        || time.isBefore(Instant.EPOCH))) {
            row.fault(Clock.TIME, "The time " + time + " is in the future, or before 1970. Correct it.");
        }
        return fish == null || time == null
                ? null
                : new Position(
                        fish,
                        time,
                        planar ? x : null,
                        planar ? y : null,
                        geographic ? latitude : null,
                        geographic ? longitude : null,
                        hpe,
                        substrate);
    }
}
