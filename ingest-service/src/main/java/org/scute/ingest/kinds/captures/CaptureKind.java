package org.scute.ingest.kinds.captures;

import java.io.IOException;
import java.util.List;
import org.scute.events.Captures;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.Description.Address;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.records.CaptureTable;
import org.scute.ingest.records.MarkHistories;

/** {@code kind=captures}. */
public final class CaptureKind implements FileKind.Definition {
    private static final Layout<CaptureRecord> LAYOUT = new Layout<CaptureRecord>()
            .column("date", CaptureRecord::date)
            .column("year", CaptureRecord::year)
            .column("tag", fish -> String.join("; ", fish.tags()))
            .column("total_length_mm", CaptureRecord::totalLengthMm)
            .column("fork_length_mm", CaptureRecord::forkLengthMm)
            .column("weight_kg", CaptureRecord::weightKg)
            .column("age", CaptureRecord::age)
            .column("second_age", CaptureRecord::secondAge)
            .column("year_class", CaptureRecord::yearClass)
            .column("mark", CaptureRecord::mark)
            .column("sex", CaptureRecord::sex)
            .column("fate", CaptureRecord::fate)
            .column("sample_id", CaptureRecord::sampleId)
            .column("set_id", CaptureRecord::setId)
            .column("site", CaptureRecord::site)
            .column("gear", CaptureRecord::gear)
            .column("latitude", CaptureRecord::latitude)
            .column("longitude", CaptureRecord::longitude)
            .column("species", CaptureRecord::species)
            .column("notes", CaptureRecord::notes)
            .column("transmitter", CaptureRecord::transmitter)
            .column("transmitter_life_days", CaptureRecord::transmitterLifeDays)
            .column("reward", CaptureRecord::reward)
            .column("in_harvest", fish -> Boolean.TRUE.equals(fish.inHarvest()) ? "yes" : null)
            .identifiedBy("year", "date", "tag", "total_length_mm", "fork_length_mm", "age");

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(new FileKind<>(
                Kind.CAPTURES,
                CaptureRecord.class,
                CaptureKind::read,
                CaptureRecord::forOthers,
                Topics.CAPTURES,
                (to, loci, rows) -> new Captures(
                        to, rows.stream().map(CaptureRecord::published).toList()),
                report -> LAYOUT,
                CaptureKind::veiled,
                new Description(
                        "One row for each fish in the hand, or MARK’s histories.",
                        List.of(Address.FORECAST, new Address(Destination.Type.AREA, false, List.of("mixture"))),
                        "date or year",
                        LAYOUT.headers(),
                        Description.names(CaptureTable.FIELDS),
                        Option.ofATable(
                                Option.LENGTH_UNIT,
                                Option.WEIGHT_UNIT,
                                Option.CODE_SPACE,
                                Option.text(
                                        "transmitterLifeDays",
                                        "Battery life",
                                        "In days, of transmitters whose rows give none"),
                                Option.text("firstYear", "First year", "Of MARK’s histories"),
                                Option.text("years", "Years", "Of MARK’s occasions, if not a year apart"),
                                Option.text("groups", "Groups", "Columns that count fish, in MARK’s histories")),
                        List.of("csv", "xlsx", "inp", "dwca"),
                        true,
                        Limits.Size.USUAL)));
    }

    private static void read(Source source, Tally tally, Sink<CaptureRecord> sink) throws IOException {
        if (MarkHistories.areIn(source)) {
            MarkHistories.read(source, tally, sink);
        } else {
            FileKind.table(CaptureTable::new).read(source, tally, sink);
        }
    }

    private static CaptureRecord veiled(CaptureRecord fish, Veil veil) {
        return new CaptureRecord(
                fish.date(),
                fish.year(),
                fish.tags().stream().map(veil::code).toList(),
                fish.totalLengthMm(),
                fish.forkLengthMm(),
                fish.weightKg(),
                fish.age(),
                fish.secondAge(),
                fish.yearClass(),
                veil.codeIfAny(fish.mark()),
                fish.sex(),
                fish.fate(),
                veil.codeIfAny(fish.sampleId()),
                veil.nameIfAny(fish.setId()),
                veil.nameIfAny(fish.site()),
                veil.codeIfAny(fish.gear()),
                fish.latitude(),
                fish.longitude(),
                fish.species(),
                null,
                veil.codeIfAny(fish.transmitter()),
                fish.transmitterLifeDays(),
                fish.reward(),
                fish.inHarvest());
    }
}
