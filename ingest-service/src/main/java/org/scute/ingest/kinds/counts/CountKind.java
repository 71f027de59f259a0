package org.scute.ingest.kinds.counts;

import java.util.List;
import org.scute.events.Counts;
import org.scute.events.Counts.Count;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.reading.Limits;

/** {@code kind=counts}. */
public final class CountKind implements FileKind.Definition {
    static final Layout<Count> LAYOUT = new Layout<Count>()
            .column("year", Count::year)
            .column("count", Count::count)
            .column("se", Count::se)
            .column("series", Count::series)
            .column("of", Count::of)
            .column("scale", Count::scale)
            .column("age", Count::age)
            .identifiedBy("year", "series", "of");

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(define());
    }

    public static FileKind<?, Counts> define() {
        return new FileKind<>(
                Kind.COUNTS,
                Count.class,
                FileKind.table(CountTable::new),
                count -> count,
                Topics.COUNTS,
                (to, loci, rows) -> new Counts(to, rows),
                report -> LAYOUT,
                (count, veil) -> new Count(
                        count.year(),
                        count.count(),
                        count.se(),
                        veil.nameIfAny(count.series()),
                        count.of(),
                        count.scale(),
                        count.age()),
                new Description(
                        "One count or index a year, such as by sonar.",
                        List.of(Description.Address.FORECAST),
                        "year and count",
                        LAYOUT.headers(),
                        Description.names(CountTable.FIELDS),
                        Option.ofATable(
                                Option.choice("of", "Fish that were counted", "adults", "spawners", "juveniles"),
                                Option.choice("scale", "The counts are", "census", "index")),
                        Description.SPREADSHEETS,
                        false,
                        Limits.Size.USUAL));
    }
}
