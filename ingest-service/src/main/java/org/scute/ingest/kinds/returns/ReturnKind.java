package org.scute.ingest.kinds.returns;

import java.util.List;
import org.scute.events.Kind;
import org.scute.events.Returns;
import org.scute.events.Returns.Returned;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.reading.Limits;

/** {@code kind=returns}. */
public final class ReturnKind implements FileKind.Definition {
    private static final Layout<Returned> LAYOUT = new Layout<Returned>()
            .column("date", Returned::date)
            .column("year", Returned::year)
            .column("tag", Returned::tag)
            .column("fate", Returned::fate)
            .column("reward", Returned::reward);

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(define());
    }

    public static FileKind<Returned, Returns> define() {
        return new FileKind<>(
                Kind.RETURNS,
                Returned.class,
                FileKind.table(ReturnTable::new),
                returned -> returned,
                Topics.RETURNS,
                (to, loci, rows) -> new Returns(to, rows),
                report -> LAYOUT,
                (row, veil) -> new Returned(row.date(), row.year(), veil.code(row.tag()), row.fate(), row.reward()),
                new Description(
                        "One row for each tag that an angler reported.",
                        List.of(Description.Address.FORECAST),
                        "tag, and date or year",
                        LAYOUT.headers(),
                        Description.names(ReturnTable.FIELDS),
                        Option.ofATable(),
                        Description.SPREADSHEETS,
                        false,
                        Limits.Size.USUAL));
    }
}
