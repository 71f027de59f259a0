package org.scute.ingest.records;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.scute.events.SubstrateMap.Patch;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.table.Row;
import org.scute.ingest.table.TextFile;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Reads {@code kind=substrate}: a GeoJSON FeatureCollection of polygons. A feature counts as a row. */
public final class GeoJsonMap {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_POINTS = 10_000;

    private final String property;
    private final Tally tally;
    private final Sink<Patch> sink;

    private GeoJsonMap(String property, Tally tally, Sink<Patch> sink) {
        this.property = property;
        this.tally = tally;
        this.sink = sink;
    }

    public static void read(Source source, Tally tally, Sink<Patch> sink) throws IOException {

        String property =
                requireNonNullElse(source.options().columns(), "substrate").replaceFirst("^substrate:", "");
        tally.describe("geojson", List.of(ColumnUse.as(property, "substrate")), null);
        try (JsonParser json = JSON.createParser(TextFile.of(source, tally).open())) {
            new GeoJsonMap(property, tally, sink).readFeatures(json);
        } catch (JsonProcessingException e) {
            throw Refusal.unusable(
                    "The file is not whole GeoJSON. Export the map again, as a GeoJSON FeatureCollection of polygons.");
        }
    }

    private void readFeatures(JsonParser json) throws IOException {
        long number = 0;
        boolean object = json.nextToken() == JsonToken.START_OBJECT;
        while (object && json.nextToken() == JsonToken.FIELD_NAME) {
            boolean features = json.currentName().equals("features");
            if (json.nextToken() == JsonToken.START_ARRAY && features) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    readFeature(++number, JSON.readTree(json));
                }
            }
            json.skipChildren();
        }
        Require.that(number > 0, "The file has no features. Send a GeoJSON FeatureCollection of polygons.");
    }

    private void readFeature(long number, JsonNode feature) {
        try {
            String substrate = feature.path("properties").properties().stream()
                    .filter(each -> each.getKey().equalsIgnoreCase(property)
                            && !each.getValue().isNull())
                    .map(each -> Row.trim(each.getValue().asText()))
                    .filter(name -> !name.isEmpty() && name.length() <= Limits.NAME_CHARACTERS)
                    .findFirst()
                    .orElseThrow(
                            () -> new BadValue(
                                    property,
                                    "The feature has no such property. Fill it in, or name yours, as in columns=substrate:CLASS."));
            JsonNode coordinates = feature.path("geometry").path("coordinates");
            List<JsonNode> polygons =
                    switch (feature.path("geometry").path("type").asText()) {
                        case "Polygon" -> List.of(coordinates);
                        case "MultiPolygon" -> coordinates.valueStream().toList();
                        default -> throw new BadValue("geometry", "The feature is not a polygon. Take it out.");
                    };
            List<Patch> patches =
                    polygons.stream().map(polygon -> patch(substrate, polygon)).toList();
            tally.accept();
            patches.forEach(patch -> sink.accept(number, patch));
            if (patches.stream().anyMatch(patch -> !patch.geographic())) {
                tally.warn("The map is not in longitude and latitude, so it is matched with the positions' x and y.");
            }
        } catch (BadValue fault) {
            tally.reject(number, List.of(fault));
        }
    }

    private static Patch patch(String substrate, JsonNode polygon) {
        double[][][] rings = polygon.valueStream()
                .map(ring -> ring.valueStream().map(GeoJsonMap::point).toArray(double[][]::new))
                .toArray(double[][][]::new);
        if (rings.length == 0 || Stream.of(rings).anyMatch(ring -> ring.length < 4)) {
            throw new BadValue("geometry", "A ring of the polygon has fewer than four points. Repair it.");
        }
        if (Stream.of(rings).mapToInt(ring -> ring.length).sum() > MOST_POINTS) {
            throw new BadValue(
                    "geometry", "The polygon is past the limit of " + MOST_POINTS + " points. Simplify or split it.");
        }
        return new Patch(
                substrate,
                Stream.of(rings[0]).allMatch(point -> Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90),
                rings);
    }

    private static double[] point(JsonNode point) {
        if (!point.path(0).isNumber()
                || !point.path(1).isNumber()
                || !Double.isFinite(point.path(0).asDouble() + point.path(1).asDouble())) {
            throw new BadValue("geometry", "A point of the polygon is not a pair of numbers. Repair it.");
        }
        return new double[] {point.path(0).asDouble(), point.path(1).asDouble()};
    }
}
