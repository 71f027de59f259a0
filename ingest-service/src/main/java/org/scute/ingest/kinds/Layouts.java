package org.scute.ingest.kinds;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.scute.events.Genotypes;
import org.scute.events.NetSets.NetSet;
import org.scute.events.Positions.Position;
import org.scute.events.Stockings.Stocking;
import org.scute.events.SubstrateMap;
import org.scute.ingest.reading.ColumnUse;
import org.scute.ingest.reading.Report;
import org.scute.ingest.records.CaptureRecord;

/** The clean columns of each kind: what exports write, and templates offer. Read again, they give the same records. */
final class Layouts {
    static final Layout<CaptureRecord> CAPTURES = new Layout<CaptureRecord>()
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
            .column("notes", CaptureRecord::notes);

    static final Layout<Stocking> STOCKING = new Layout<Stocking>()
            .column("date", Stocking::date)
            .column("year", Stocking::year)
            .column("stocked", Stocking::stocked)
            .column("year_class", Stocking::yearClass)
            .column("mean_length_mm", Stocking::meanLengthMm)
            .column("mark", Stocking::mark);

    /** Times are written as text, since a spreadsheet's own have no zone. */
    static final Layout<Position> TELEMETRY = new Layout<Position>()
            .column("fish", Position::fish)
            .column("time", position -> position.time().toString())
            .column("x", Position::x)
            .column("y", Position::y)
            .column("latitude", Position::latitude)
            .column("longitude", Position::longitude)
            .column("hpe", Position::hpe)
            .column("substrate", Position::substrate);

    static final Layout<SubstrateMap.Patch> SUBSTRATE = new Layout<SubstrateMap.Patch>()
            .column("substrate", SubstrateMap.Patch::substrate)
            .column("geographic", SubstrateMap.Patch::geographic);

    private static final Set<String> NOT_COVARIATES =
            Set.of("set_id", "date", "hours", "caught", "year", "month", "day");

    private Layouts() {}

    static Layout<NetSet> sets(Report report) {
        Layout<NetSet> layout = new Layout<NetSet>()
                .column("set_id", NetSet::setId)
                .column("date", NetSet::date)
                .column("hours", NetSet::hours)
                .column("caught", NetSet::caught);
        report.columns().stream()
                .map(ColumnUse::field)
                .filter(name -> name != null && !NOT_COVARIATES.contains(name))
                .distinct()
                .forEach(name -> layout.column(
                        name,
                        set -> set.numbers().containsKey(name)
                                ? set.numbers().get(name)
                                : set.factors().get(name)));
        return layout;
    }

    /** Two columns a locus, since a spreadsheet would turn 3/4 into a date. */
    static Layout<Genotypes.Fish> genotypes(boolean baseline, Report report) {
        Layout<Genotypes.Fish> layout = new Layout<Genotypes.Fish>()
                .column("sample_id", baseline ? Genotypes.Fish::sampleId : LocusLayout.ids("unnamed-")::apply);
        if (baseline) {
            layout.column("population", Genotypes.Fish::population).column("group", Genotypes.Fish::group);
        }
        return LocusLayout.add(layout, requireNonNullElse(report.loci(), List.of()));
    }
}
