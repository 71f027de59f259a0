package org.scute.ingest.kinds.stocking;

import java.util.List;
import org.scute.events.Kind;
import org.scute.events.Stockings;
import org.scute.events.Stockings.Stocking;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.Description.Address;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.records.StockingTable;

/** {@code kind=stocking}. */
public final class StockingKind implements FileKind.Definition {
    private static final Layout<Stocking> LAYOUT = new Layout<Stocking>()
            .column("date", Stocking::date)
            .column("year", Stocking::year)
            .column("stocked", Stocking::stocked)
            .column("year_class", Stocking::yearClass)
            .column("mean_length_mm", Stocking::meanLengthMm)
            .column("mark", Stocking::mark)
            .identifiedBy("year", "year_class");

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(new FileKind<>(
                Kind.STOCKING,
                Stocking.class,
                FileKind.table(StockingTable::new),
                release -> release,
                Topics.STOCKINGS,
                (to, loci, rows) -> new Stockings(to, rows),
                report -> LAYOUT,
                StockingKind::veiled,
                new Description(
                        "Hatchery fish that were released, or will be.",
                        List.of(Address.FORECAST),
                        "date or year, and stocked",
                        LAYOUT.headers(),
                        Description.names(StockingTable.FIELDS),
                        Option.ofATable(Option.LENGTH_UNIT),
                        Description.SPREADSHEETS,
                        false,
                        Limits.Size.USUAL)));
    }

    private static Stocking veiled(Stocking release, Veil veil) {
        return new Stocking(
                release.date(),
                release.year(),
                release.yearClass(),
                release.stocked(),
                release.meanLengthMm(),
                veil.codeIfAny(release.mark()),
                release.planned());
    }
}
