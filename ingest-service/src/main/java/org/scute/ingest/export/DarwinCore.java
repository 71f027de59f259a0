package org.scute.ingest.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.ingest.cell.Numbers;
import org.scute.ingest.cell.Species;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.records.CaptureRecord;
import org.scute.kit.json.Json;

/** A Darwin Core Archive: occurrences, their measurements, the descriptor of both, and metadata in EML. */
final class DarwinCore {
    private static final String TERMS = "http://rs.tdwg.org/dwc/terms/";

    private static final double METRES_IN_A_DEGREE = 111_700;

    /** @param organism the same for all captures of one fish */
    private record Occurrence(String id, @Nullable String organism, Part<CaptureRecord> part, CaptureRecord fish) {}

    private record Measurement(String id, String type, Number value, String unit) {}

    private static final Layout<Occurrence> OCCURRENCES = new Layout<Occurrence>()
            .column("occurrenceID", Occurrence::id)
            .column("basisOfRecord", each -> "HumanObservation")
            .column("occurrenceStatus", each -> "present")
            .column("institutionCode", each -> each.part().agency())
            .column("scientificName", each -> Species.scientific(each.fish().species()))
            .column("vernacularName", each -> each.fish().species())
            .column(
                    "eventDate",
                    each -> each.fish().date() == null
                            ? Integer.toString(each.fish().year())
                            : each.fish().date().toString())
            .column("year", each -> each.fish().year())
            .column("organismID", Occurrence::organism)
            .column("individualCount", each -> 1)
            .column("sex", each -> each.fish().sex())
            .column("vitality", each -> each.fish().fate() == Capture.Fate.DEAD ? "dead" : "alive")
            .column("samplingProtocol", each -> each.fish().gear())
            .column("locality", each -> each.fish().site())
            .column("decimalLatitude", each -> each.fish().latitude())
            .column("decimalLongitude", each -> each.fish().longitude())
            .column(
                    "dataGeneralizations",
                    each -> each.part().placeRounded() ? "Coordinates rounded to 0.1 degree" : null)
            .column("occurrenceRemarks", each -> each.fish().notes())
            .column("geodeticDatum", each -> each.fish().latitude() == null ? null : "WGS84")
            .column("coordinateUncertaintyInMeters", DarwinCore::uncertaintyM);

    private static final Layout<Measurement> MEASUREMENTS = new Layout<Measurement>()
            .column("occurrenceID", Measurement::id)
            .column("measurementType", Measurement::type)
            .column("measurementValue", Measurement::value)
            .column("measurementUnit", Measurement::unit);

    private DarwinCore() {}

    /** @param name an id, and so plain enough to stand in XML */
    static Export of(String name, List<Part<CaptureRecord>> parts, Surroundings around) {
        SameFish same = new SameFish(parts);
        return new Export("zip", "application/zip", out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.putNextEntry(new ZipEntry("meta.xml"));
            zip.write(descriptor().getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("eml.xml"));
            zip.write(Eml.of(name, parts, around.licence()).getBytes(UTF_8));
            Consumer<Consumer<Occurrence>> occurrences = action -> forEach(parts, around.destination(), same, action);
            write(zip, "occurrence.csv", OCCURRENCES, occurrences);
            write(
                    zip,
                    "measurementorfact.csv",
                    MEASUREMENTS,
                    action -> occurrences.accept(each -> measurements(each).forEach(action)));
            zip.finish();
        });
    }

    /** An archive is for programs, so its text is not guarded against a spreadsheet as that of other exports is. */
    private static <R> void write(ZipOutputStream zip, String file, Layout<R> layout, Consumer<Consumer<R>> rows)
            throws IOException {
        zip.putNextEntry(new ZipEntry(file));
        CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(zip, UTF_8));
        csv.writeRecord(layout.headers());
        rows.accept(row ->
                csv.writeRecord(layout.cells(row).stream().map(DarwinCore::text).toList()));
        csv.flush();
    }

    private static String text(@Nullable Object cell) {
        return cell == null
                ? ""
                : cell instanceof Double number
                        ? Numbers.plain(number)
                        : cell instanceof Enum<?> choice ? Json.name(choice) : cell.toString();
    }

    /**
     * An id rests on what a correction seldom touches: the destination, the agency, the day, and the tag or the sample.
     * Captures that share all of these are counted off in order.
     */
    private static void forEach(
            List<Part<CaptureRecord>> parts, String destination, SameFish same, Consumer<Occurrence> action) {
        Map<Long, Integer> seen = new HashMap<>();
        for (Part<CaptureRecord> part : parts) {
            for (CaptureRecord fish : part.records()) {
                String key = String.join(
                        "\n",
                        destination,
                        part.agency(),
                        String.valueOf(fish.date() == null ? fish.year() : fish.date()),
                        fish.tags().isEmpty()
                                ? "sample " + fish.sampleId()
                                : fish.tags().get(0));
                UUID first = UUID.nameUUIDFromBytes(key.getBytes(UTF_8));
                int count = seen.merge(first.getLeastSignificantBits(), 1, Integer::sum);
                UUID id = count == 1 ? first : UUID.nameUUIDFromBytes((key + "\n" + count).getBytes(UTF_8));
                action.accept(new Occurrence("urn:uuid:" + id, same.nameOf(fish), part, fish));
            }
        }
    }

    /** From the middle of a cell of 0.1 degree to its farthest corner. Nothing is known of an exact place's error. */
    private static @Nullable Long uncertaintyM(Occurrence of) {
        Double latitude = of.fish().latitude();
        return latitude == null || !of.part().placeRounded()
                ? null
                : (Long) (long) Math.ceil(0.05
                        * METRES_IN_A_DEGREE
                        * Math.hypot(1, Math.cos(Math.toRadians(Math.max(0, Math.abs(latitude) - 0.05)))));
    }

    private static List<Measurement> measurements(Occurrence of) {
        List<Measurement> all = new ArrayList<>();
        Optional.ofNullable(of.fish().totalLengthMm())
                .ifPresent(value -> all.add(new Measurement(of.id(), "total length", value, "mm")));
        Optional.ofNullable(of.fish().forkLengthMm())
                .ifPresent(value -> all.add(new Measurement(of.id(), "fork length", value, "mm")));
        Optional.ofNullable(of.fish().weightKg())
                .ifPresent(value -> all.add(new Measurement(of.id(), "weight", value, "kg")));
        Optional.ofNullable(of.fish().age())
                .ifPresent(value -> all.add(new Measurement(of.id(), "age", value, "years")));
        return all;
    }

    private static String descriptor() {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <archive xmlns="http://rs.tdwg.org/dwc/text/" metadata="eml.xml">
                %s%s</archive>
                """.formatted(
                        table("core", "Occurrence", "occurrence.csv", OCCURRENCES.headers()),
                        table("extension", "MeasurementOrFact", "measurementorfact.csv", MEASUREMENTS.headers()));
    }

    private static String table(String element, String rowType, String file, List<String> terms) {
        boolean core = element.equals("core");
        String fields = IntStream.range(core ? 0 : 1, terms.size())
                .mapToObj(i -> "    <field index=\"" + i + "\" term=\"" + TERMS + terms.get(i) + "\"/>\n")
                .collect(Collectors.joining());
        return """
                  <%1$s encoding="UTF-8" fieldsTerminatedBy="," linesTerminatedBy="\\r\\n" fieldsEnclosedBy="&quot;" ignoreHeaderLines="1" rowType="%2$s">
                    <files><location>%3$s</location></files>
                    <%4$s index="0"/>
                %5$s  </%1$s>
                """.formatted(element, TERMS + rowType, file, core ? "id" : "coreid", fields);
    }
}
