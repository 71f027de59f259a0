package org.scute.ingest.kinds.sets;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.events.NetSets.NetSet;
import org.scute.events.Topics;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.Description.Address;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.SetTable;

/** {@code kind=sets}. */
public final class SetKind implements FileKind.Definition {
    private static final List<String> FIELDS = Description.names(SetTable.FIELDS);

    @Override
    public List<FileKind<?, ?>> kinds() {
        Report example = Report.ofColumns(List.of(ColumnUse.as("", "depth_m"), ColumnUse.as("", "substrate")), null);
        return List.of(new FileKind<>(
                Kind.SETS,
                NetSet.class,
                FileKind.table(SetTable::new),
                set -> set,
                Topics.SETS,
                (to, loci, rows) -> new NetSets(to, rows),
                SetKind::layout,
                SetKind::veiled,
                new Description(
                        "One row for each net that was set, with its hours, its catch and its habitat.",
                        List.of(Address.ESTIMATES),
                        "set_id and date",
                        layout(example).headers(),
                        FIELDS,
                        Option.ofATable(Option.text(
                                "covariates", "Covariates to share", "Further columns that every agency may see")),
                        Description.SPREADSHEETS,
                        true,
                        Limits.Size.USUAL)));
    }

    private static Layout<NetSet> layout(Report report) {
        Layout<NetSet> layout = new Layout<NetSet>()
                .column("set_id", NetSet::setId)
                .column("date", NetSet::date)
                .column("hours", NetSet::hours)
                .column("caught", NetSet::caught)
                .identifiedBy("set_id", "date");
        report.columns().stream()
                .map(ColumnUse::field)
                .filter(name -> name != null && !FIELDS.contains(name))
                .distinct()
                .forEach(name -> layout.column(
                        name,
                        set -> set.numbers().containsKey(name)
                                ? set.numbers().get(name)
                                : set.factors().get(name)));
        return layout;
    }

    private static NetSet veiled(NetSet set, Veil veil) {
        return new NetSet(
                veil.name(set.setId()),
                set.date(),
                set.hours(),
                set.caught(),
                letOut(set.numbers(), veil, value -> value),
                letOut(set.factors(), veil, veil::name));
    }

    private static <T> Map<String, T> letOut(Map<String, T> covariates, Veil veil, UnaryOperator<T> veiled) {
        Map<String, T> safe = new TreeMap<>();
        covariates.forEach((name, value) -> {
            if (veil.letsOut(name)) {
                safe.put(name, veiled.apply(value));
            }
        });
        return safe;
    }
}
