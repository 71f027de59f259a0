package org.scute.ingest.kinds.detections;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Transmitters;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Field.Holds;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Source;
import org.scute.ingest.records.Clock;
import org.scute.ingest.records.Fields;
import org.scute.ingest.records.Places;
import org.scute.ingest.records.TableKind;
import org.scute.ingest.records.When;
import org.scute.ingest.table.Table;

/** Reads detections a row at a time: with their times, or already summed up by day. */
final class DetectionTable extends TableKind<Detection> {
    private static final Field TRANSMITTER = new Field(
            "transmitter",
            Holds.TEXT,
            "transmitter|fullid|tagname",
            "transmitter(id|code)|signal|fieldnumber",
            "(acoustic|v)?tag(id|code)?|transmitter(no|num|number)|emetteur",
            "id|code");
    private static final Field RECEIVER = new Field(
            "receiver",
            Holds.TEXT,
            "receiver|recepteur",
            "receiver(sn|serial(no|number)?)",
            "receiver(id|no|number)|serialnumber",
            "receivername");
    private static final Field STATION = new Field(
            "station", Holds.TEXT, "station", "stationname|standardname", "stationid", "site(name)?|location");
    private static final Field LATITUDE =
            new Field("latitude", Holds.NUMBER, "(deploy|receiver|station|decimal)?lat(itude)?(dd)?");
    private static final Field LONGITUDE =
            new Field("longitude", Holds.NUMBER, "(deploy|receiver|station|decimal)?lon(g|gitude)?(dd)?");
    private static final Field DETECTIONS = new Field(
            "detections",
            Holds.COUNT,
            "(n|no|num|number|total)?(of)?(detections|dets|pings|hits)|detectioncount|count");

    static final List<Field> FIELDS = List.of(
            TRANSMITTER,
            Clock.TIME,
            RECEIVER,
            STATION,
            LATITUDE,
            LONGITUDE,
            Fields.CODE_SPACE,
            DETECTIONS,
            Clock.DATE,
            Clock.ZONE,
            Fields.YEAR,
            Fields.MONTH,
            Fields.DAY,
            Fields.SPECIES);

    /** A workbook gives every date the time of midnight. */
    private static final Pattern TIMED =
            Pattern.compile("(?!(.*[ T])?0?0:00(:00(\\.0+)?)?Z?$).*\\d:\\d\\d.*|\\d{10,13}|\\d{5}[.,]\\d+");

    private final long latestSecond;
    private final Map<String, String> codes = new HashMap<>();
    private @Nullable Clock clock;

    DetectionTable(Source source) {
        super(source, FIELDS);
        this.latestSecond = source.today().plusDays(2).toEpochDay() * Detection.SECONDS_A_DAY;
    }

    /** Receivers write every row alike. Whatever these leave open is asked, and a later row that differs is a bad row. */
    @Override
    protected long rowsSurveyed() {
        return 200_000;
    }

    @Override
    protected void prepare(Mapping mapping, Table table) {
        mapping.requireOne(TRANSMITTER);
        mapping.requireOne(RECEIVER, STATION);
        mapping.requireOne(Clock.TIME, Clock.DATE, Fields.DAY);
        Column time = mapping.one(Clock.TIME);
        Column date = mapping.one(Clock.DATE);
        if (time != null && !mapping.values(time).any(TIMED.asMatchPredicate())) {
            mapping.release(Clock.TIME);
            if (date == null) {
                mapping.take(Clock.DATE, time);
            }
        } else if (time == null && date != null && mapping.values(date).any(TIMED.asMatchPredicate())) {
            mapping.release(Clock.DATE);
            mapping.take(Clock.TIME, date);
        }
        clock = mapping.has(Clock.TIME) ? new Clock(mapping, source().options().timeZone(), true) : null;
        if (time != null || date != null) {
            List.of(Fields.YEAR, Fields.MONTH, Fields.DAY).forEach(mapping::release);
        }
    }

    @Override
    protected @Nullable String aside(Cells row) {
        return row.written(RECEIVER).equalsIgnoreCase("release")
                ? "The releases that OTN lists among its detections were left out."
                : row.written(DETECTIONS).equals("0") ? "Rows with 0 detections were left out." : null;
    }

    @Override
    protected @Nullable Detection record(Cells row) {
        row.require(TRANSMITTER);
        String transmitter = row.read(TRANSMITTER, cell -> code(cell, row));
        Long second = second(row);
        String serial = requireNonNullElse(row.name(RECEIVER), "");
        String station = requireNonNullElse(row.name(STATION), serial);
        if (station.isEmpty()) {
            row.fault(
                    row.has(RECEIVER) ? RECEIVER : STATION,
                    "The row has no receiver and no station. Give one of them.");
        }
        Integer count = row.whole(DETECTIONS, 1, Detection.SECONDS_A_DAY);
        Places.Point place = Places.read(row, LATITUDE, LONGITUDE);
        boolean byDay = clock == null || count != null;
        if (byDay) {
            row.warn(
                    "Rows that sum up a day, or have no time of day, cannot be screened for false detections. Take those out before you send them.");
        }
        return transmitter == null || second == null
                ? null
                : new Detection(
                        transmitter,
                        second,
                        requireNonNullElse(count, 1),
                        new Detection.Receiver(station, serial, byDay),
                        place);
    }

    private String code(String cell, Cells row) {
        String own = row.name(Fields.CODE_SPACE);
        if (codes.size() > 100_000) {
            codes.clear();
        }
        return codes.computeIfAbsent(own == null ? cell : own + "\n" + cell, key -> {
            String code = Transmitters.read(
                    cell, own != null ? own : source().options().codeSpace());
            if (code == null) {
                throw new BadValue(
                        BadValue.quoted(cell) + " names no transmitter. Give its code, such as A69-1601-4711.");
            }
            return code;
        });
    }

    private @Nullable Long second(Cells row) {
        Field given = clock != null ? Clock.TIME : row.has(Clock.DATE) ? Clock.DATE : Fields.DAY;
        row.require(given);
        Instant time = clock != null ? clock.read(row) : startOfDay(row);
        if (time != null && (time.getEpochSecond() < 0 || time.getEpochSecond() > latestSecond)) {
            row.fault(given, "The time " + time + " is in the future, or before 1970. Correct it.");
        }
        return time == null ? null : time.getEpochSecond();
    }

    private @Nullable Instant startOfDay(Cells row) {
        if (row.has(Clock.DATE)) {
            Dates.Day day = row.day(Clock.DATE);
            return day == null ? null : day.date().atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        row.require(Fields.MONTH);
        When when = When.past(row, source().today());
        return when == null || when.date() == null
                ? null
                : when.date().atStartOfDay().toInstant(ZoneOffset.UTC);
    }
}
