package org.scute.ingest.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;

/** A blank file of each kind. */
public final class Templates {
    private static final int ROWS_FORMATTED = 2000;
    private static final String MAP = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"substrate": ""}, "geometry": {"type": "Polygon", "coordinates": [[]]}}
            ]}
            """;

    private Templates() {}

    public static Export of(Kind kind, String format) {
        if (kind == Kind.SUBSTRATE) {
            return new Export("geojson", "application/geo+json", out -> out.write(MAP.getBytes(UTF_8)));
        }
        List<String> headers = FileKind.of(kind).description().columns();
        // An empty text cell is formatted as text, so that a spreadsheet does not round the tags typed into it.
        List<@Nullable String> blank = headers.stream()
                .map(header -> header.matches("tag|fish|transmitter|station|receiver|.*_id") ? "" : null)
                .toList();
        return switch (format) {
            case "csv" -> Export.csv(true, sheets -> sheets.start(Json.name(kind), headers));
            case "xlsx" ->
                Export.xlsx(sheets -> {
                    sheets.start(Json.name(kind), headers);
                    IntStream.range(0, ROWS_FORMATTED).forEach(row -> sheets.row(blank));
                });
            default -> throw Refusal.unusable("format is not known. Give csv or xlsx.");
        };
    }
}
