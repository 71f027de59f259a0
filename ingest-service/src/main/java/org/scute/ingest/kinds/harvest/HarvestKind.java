package org.scute.ingest.kinds.harvest;

import java.util.List;
import org.scute.events.Destination;
import org.scute.events.Harvests;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Limits;

/** {@code kind=harvest}. */
public final class HarvestKind implements FileKind.Definition {
    private static final Layout<HarvestRecord> LAYOUT = new Layout<HarvestRecord>()
            .column("date", HarvestRecord::date)
            .column("year", HarvestRecord::year)
            .column("harvested", HarvestRecord::harvested)
            .column("sex", HarvestRecord::sex)
            .column("fishery", HarvestRecord::fishery)
            .column("checked", HarvestRecord::checked)
            .column("tagged", HarvestRecord::tagged)
            .column("minimum_length_mm", HarvestRecord::minimumLengthMm)
            .column("maximum_length_mm", HarvestRecord::maximumLengthMm)
            .identifiedBy("year", "date", "sex");

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(define());
    }

    public static FileKind<?, Harvests> define() {
        return new FileKind<>(
                Kind.HARVEST,
                HarvestRecord.class,
                FileKind.table(HarvestTable::new),
                taken -> taken,
                Topics.HARVESTS,
                (to, loci, rows) -> new Harvests(
                        to, rows.stream().map(HarvestRecord::published).toList()),
                report -> LAYOUT,
                HarvestKind::veiled,
                new Description(
                        "The fish taken each year, and their legal sizes. Deaths in the nets come on top, unless marked as harvested.",
                        List.of(
                                Description.Address.FORECAST,
                                new Description.Address(Destination.Type.AREA, false, List.of("mixture"))),
                        "year or date, and harvested",
                        LAYOUT.headers(),
                        Description.names(HarvestTable.FIELDS),
                        Option.ofATable(Option.LENGTH_UNIT),
                        Description.SPREADSHEETS,
                        false,
                        Limits.Size.USUAL));
    }

    private static HarvestRecord veiled(HarvestRecord taken, Veil veil) {
        return new HarvestRecord(
                taken.date(),
                taken.year(),
                taken.harvested(),
                taken.sex(),
                veil.nameIfAny(taken.fishery()),
                taken.checked(),
                taken.tagged(),
                taken.minimumLengthMm(),
                taken.maximumLengthMm());
    }
}
