package org.scute.ingest.records;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scute.events.Positions;
import org.scute.events.SubstrateMap;
import org.scute.ingest.column.Cells;
import org.scute.ingest.column.Field;

/** Spawning sites attract poachers, so only the owning agency and admins see exact places. */
public final class Places {
    public static final String NOTICE =
            "Coordinates are rounded to 0.1 degree, and notes, x and y, outlines and any name or column that could hold coordinates are withheld, where they belong to another agency. Names in plain words are shown.";

    private static final Pattern COORDINATE = Pattern.compile("(?<=\\d\\d[.,]\\d)\\d{2,}");

    private Places() {}

    public record Point(@Nullable Double latitude, @Nullable Double longitude) {}

    static Point read(Cells row) {
        return read(row, Fields.LATITUDE, Fields.LONGITUDE);
    }

    /** Receivers and GPS units write 0, 0 where they have no place. */
    public static Point read(Cells row, Field north, Field east) {
        Double latitude = row.number(north, -90, 90);
        Double longitude = row.number(east, -180, 180);
        if (latitude != null && longitude != null && latitude == 0 && longitude == 0) {
            row.warn("A latitude and a longitude of 0 were read as no place.");
            return new Point(null, null);
        }
        return new Point(latitude, longitude);
    }

    public static @Nullable Double rounded(@Nullable Double degrees) {
        return degrees == null ? null : Math.round(degrees * 10) / 10.0;
    }

    /** Cuts decimal degrees that were typed into a name down to one decimal. */
    static @Nullable String withoutCoordinates(@Nullable String name) {
        return name == null || (name.indexOf('.') < 0 && name.indexOf(',') < 0)
                ? name
                : COORDINATE.matcher(name).replaceAll("");
    }

    public static Positions.Position forOthers(Positions.Position exact) {
        return new Positions.Position(
                exact.fish(),
                exact.time(),
                null,
                null,
                rounded(exact.latitude()),
                rounded(exact.longitude()),
                exact.hpe(),
                exact.substrate());
    }

    public static SubstrateMap.Patch forOthers(SubstrateMap.Patch exact) {
        return new SubstrateMap.Patch(exact.substrate(), exact.geographic(), new double[0][][]);
    }
}
