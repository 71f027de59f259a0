package org.scute.ingest.kinds.detections;

import java.io.IOException;
import java.util.List;
import org.scute.events.Detections;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;

/** {@code kind=detections}. */
public final class DetectionKind implements FileKind.Definition {
    private static final Layout<HeardDay> LAYOUT = new Layout<HeardDay>()
            .column("transmitter", HeardDay::transmitter)
            .column("date", HeardDay::date)
            .column("station", HeardDay::station)
            .column("latitude", HeardDay::latitude)
            .column("longitude", HeardDay::longitude)
            .column("detections", HeardDay::detections)
            .identifiedBy("transmitter", "date", "station");

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(define());
    }

    public static FileKind<?, Detections> define() {
        return new FileKind<>(
                Kind.DETECTIONS,
                HeardDay.class,
                DetectionKind::read,
                day -> day,
                Topics.DETECTIONS,
                (to, loci, rows) -> new Detections(
                        to,
                        rows.stream()
                                .map(day -> new Detections.Heard(day.transmitter(), day.date(), day.station()))
                                .toList()),
                report -> LAYOUT,
                (day, veil) -> new HeardDay(
                        veil.code(day.transmitter()),
                        day.date(),
                        veil.place(day.station()),
                        null,
                        null,
                        day.detections()),
                new Description(
                        "Acoustic detections, as GLATOS, OTN, VUE, Fathom and actel export them.",
                        List.of(Description.Address.FORECAST),
                        "transmitter, time or date, and receiver or station",
                        List.of("transmitter", "time", "receiver", "station", "latitude", "longitude"),
                        Description.names(DetectionTable.FIELDS),
                        Option.ofATable(Option.TIME_ZONE, Option.CODE_SPACE),
                        Description.SPREADSHEETS,
                        true,
                        new Limits.Size(4L << 30, 50_000_000)));
    }

    private static void read(Source source, Tally tally, Sink<HeardDay> sink) throws IOException {
        try (Heard heard = new Heard()) {
            FileKind.table(DetectionTable::new).read(source, tally, (row, detection) -> heard.add(detection));
            if (!tally.questions().areOpen()) {
                new Reduction(heard, sink).run(tally);
            }
        }
    }
}
