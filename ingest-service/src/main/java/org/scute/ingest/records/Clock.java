package org.scute.ingest.records;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.cell.Dates;
import org.scute.ingest.cell.Times;
import org.scute.ingest.cell.Zones;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Column;
import org.scute.ingest.column.Field;
import org.scute.ingest.column.Mapping;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;

/** The time of a position or a detection. Its zone is its own; else that of the row's column of zones, of the header, of the option. */
public final class Clock {
    private static final String ZONED = Zones.SUFFIX + "?";

    public static final Field TIME = new Field(
            "time",
            Field.Holds.DATE,
            ZONED + "(detection|position|fix|device)?(date(and)?time|timestamp|datecollected)" + ZONED,
            ZONED + "time" + ZONED);
    public static final Field DATE = new Field("date", Field.Holds.DATE, ZONED + "date" + ZONED);
    public static final Field ZONE = new Field(
            "time_zone", Field.Holds.TEXT, "timezone|tz|tzone|(utc|gmt|tz|timezone|time)offset(h|hrs?|hours)?", "zone");

    private static final List<String> USUAL_ZONES =
            ReadOptions.items("UTC,-03:00,-04:00,-05:00,-06:00,-07:00,-08:00,America/Toronto,America/Winnipeg");
    private static final Pattern ONLY_CLOCK = Pattern.compile("\\d{1,2}:.*");
    private static final Pattern EPOCH = Pattern.compile("\\d{10}(\\d{3})?");

    private final ZoneId zone;
    private final boolean bareDateIsMidnight;
    private final Map<String, ZoneId> zones = new HashMap<>();

    /** @param bareDateIsMidnight for columns that are known to hold times, in which R writes midnight so */
    public Clock(Mapping mapping, @Nullable String option, boolean bareDateIsMidnight) {
        this.bareDateIsMidnight = bareDateIsMidnight;
        Column time = mapping.one(TIME);
        if (time != null && time.header().key().matches(".*(date|stamp).*")) {
            mapping.release(DATE);
        }
        // A bare "Zone" is as often a UTM zone, or a part of the lake.
        Column zoneColumn = mapping.one(ZONE);
        if (zoneColumn != null
                && zoneColumn.header().key().equals("zone")
                && !mapping.values(zoneColumn)
                        .most(cell -> cell.matches("[A-Z]{3,4}|.*/.*") && Zones.named(cell) != null)) {
            mapping.release(ZONE);
        }
        List<String> headers = Stream.of(TIME, DATE)
                .flatMap(field -> mapping.all(field).stream())
                .map(Column::name)
                .toList();
        ZoneId inHeader = headers.stream()
                .map(Zones::inHeader)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.zone = inHeader != null ? inHeader : ZoneId.of(requireNonNullElse(option, "Z"));
        if (time != null
                && inHeader == null
                && option == null
                && !mapping.has(ZONE)
                && headers.stream().anyMatch(header -> header.matches("(?i).*(local|\\b(lst|ldt|[acemp]t)\\b).*"))) {
            mapping.questions()
                    .ask(Question.of(
                                    "time-zone",
                                    "timeZone",
                                    "The column " + BadValue.quoted(time.name())
                                            + " is not in UTC. Add timeZone, such as timeZone=America/Toronto or timeZone=-05:00.")
                            .about(time.name(), mapping.values(time).distinct()));
        }
    }

    public @Nullable Instant read(Cells row) {
        ZoneId own = row.read(ZONE, cell -> zoneOf(cell, row));
        if (own == null && row.has(ZONE) && row.isMissing(ZONE)) {
            row.warn(
                    "Rows with no time zone were taken to be in " + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone) + ".");
        }
        return row.read(TIME, cell -> time(cell, row, requireNonNullElse(own, zone)));
    }

    private ZoneId zoneOf(String cell, Cells row) {
        ZoneId known =
                zones.containsKey(cell) ? zones.get(cell) : Zones.named(cell.matches("\\d{1,2}") ? "+" + cell : cell);
        if (known == null) {
            throw row.unknown(ZONE, cell, "is not a known time zone. Write its offset", USUAL_ZONES, null);
        }
        zones.put(cell, known);
        return known;
    }

    private @Nullable Instant time(String cell, Cells row, ZoneId zone) {
        if (cell.length() <= 13 && EPOCH.matcher(cell).matches()) {
            return Instant.ofEpochMilli(Long.parseLong(cell) * (cell.length() == 10 ? 1000 : 1));
        }
        boolean clockOnly =
                cell.lastIndexOf(':', 2) > 0 && ONLY_CLOCK.matcher(cell).matches();
        if (clockOnly) {
            row.require(DATE);
        }
        Dates.Day day = row.day(clockOnly ? DATE : TIME);
        if (day == null) {
            return null;
        }
        String time = clockOnly ? cell : day.rest();
        return Times.read(day.date(), time.isEmpty() && bareDateIsMidnight ? "00:00" : time, zone);
    }
}
