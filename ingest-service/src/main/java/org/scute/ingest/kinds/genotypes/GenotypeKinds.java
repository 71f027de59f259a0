package org.scute.ingest.kinds.genotypes;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.scute.events.Destination;
import org.scute.events.Genotypes;
import org.scute.events.Genotypes.Fish;
import org.scute.events.Kind;
import org.scute.events.Topics;
import org.scute.ingest.genotype.GenotypeFile;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.Description.Address;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.LocusLayout;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Report;

/** {@code kind=baseline} and {@code kind=mixture}. */
public final class GenotypeKinds implements FileKind.Definition {

    @Override
    public List<FileKind<?, ?>> kinds() {
        return List.of(
                define(
                        Kind.BASELINE,
                        "Genotypes of fish whose population is known.",
                        new Address(Destination.Type.BASELINE, false, List.of("baseline")),
                        "population and loci"),
                define(
                        Kind.MIXTURE,
                        "Genotypes of fish from waters where populations mix.",
                        new Address(Destination.Type.AREA, true, List.of("mixture")),
                        "sample_id and loci"));
    }

    private static FileKind<Fish, Genotypes> define(Kind kind, String summary, Address address, String required) {
        boolean baseline = kind == Kind.BASELINE;
        return new FileKind<>(
                kind,
                Fish.class,
                (source, tally, sink) -> GenotypeFile.read(source, baseline, tally, sink),
                fish -> fish,
                Topics.GENOTYPES,
                Genotypes::new,
                report -> layout(baseline, report),
                (fish, veil) -> new Fish(
                        veil.codeIfAny(fish.sampleId()),
                        veil.codeIfAny(fish.population()),
                        veil.codeIfAny(fish.group()),
                        fish.genotype()),
                new Description(
                        summary,
                        List.of(address),
                        required,
                        layout(baseline, Report.ofColumns(List.of(), List.of("locus_one", "locus_two")))
                                .headers(),
                        Description.names(GenotypeFile.fields()),
                        List.of(
                                Option.text("populations", "Populations’ names", "In order, if the file has none"),
                                Option.text("loci", "Loci", "Names in order, or their number"),
                                Option.choice("alleles", "Small numbers are", "dosage", "from-zero", "from-one"),
                                Option.SHEET,
                                Option.COLUMNS,
                                Option.CODES,
                                Option.ENCODING),
                        List.of("csv", "xlsx", "genepop", "rubias"),
                        false,
                        Limits.Size.USUAL));
    }

    /** Two columns a locus, since a spreadsheet would turn 3/4 into a date. */
    private static Layout<Fish> layout(boolean baseline, Report report) {
        Layout<Fish> layout =
                new Layout<Fish>().column("sample_id", baseline ? Fish::sampleId : LocusLayout.ids("unnamed-")::apply);
        if (baseline) {
            layout.column("population", Fish::population).column("group", Fish::group);
        }
        return LocusLayout.add(layout, requireNonNullElse(report.loci(), List.of()));
    }
}
