package org.scute.ingest.kinds.telemetry;

import java.util.List;
import org.scute.events.Kind;
import org.scute.events.Positions;
import org.scute.events.Positions.Position;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.Description.Address;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.records.Places;
import org.scute.ingest.records.TelemetryTable;

/** {@code kind=telemetry}. */
public final class TelemetryKind implements FileKind.Definition {
    /** Times are written as text, since a spreadsheet's own have no zone. */
    private static final Layout<Position> LAYOUT = new Layout<Position>()
            .column("fish", Position::fish)
            .column("time", position -> position.time().toString())
            .column("x", Position::x)
            .column("y", Position::y)
            .column("latitude", Position::latitude)
            .column("longitude", Position::longitude)
            .column("hpe", Position::hpe)
            .column("substrate", Position::substrate)
            .identifiedBy("fish", "time");

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(new FileKind<>(
                Kind.TELEMETRY,
                Position.class,
                FileKind.table(TelemetryTable::new),
                Places::forOthers,
                Topics.POSITIONS,
                (to, loci, rows) -> new Positions(to, rows),
                report -> LAYOUT,
                TelemetryKind::veiled,
                new Description(
                        "Positions of fish, as a VPS export has them.",
                        List.of(Address.ESTIMATES),
                        "fish, time, and x and y or latitude and longitude",
                        LAYOUT.headers(),
                        Description.names(TelemetryTable.FIELDS),
                        Option.ofATable(Option.TIME_ZONE),
                        Description.SPREADSHEETS,
                        true,
                        Limits.Size.USUAL)));
    }

    private static Position veiled(Position at, Veil veil) {
        return new Position(
                veil.code(at.fish()),
                at.time(),
                at.x(),
                at.y(),
                at.latitude(),
                at.longitude(),
                at.hpe(),
                veil.nameIfAny(at.substrate()));
    }
}
