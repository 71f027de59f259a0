package org.scute.ingest.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.events.Genotypes;
import org.scute.events.LocusNames;
import org.scute.ingest.reading.Report;

/** Puts several files' genotypes under one list of loci, matched by name as the analyses match them. */
final class CommonLoci {
    private CommonLoci() {}

    /** Every locus once, in order of first appearance. */
    static List<String> union(List<List<String>> ofFiles) {
        List<String> all = new ArrayList<>();
        for (List<String> own : ofFiles) {
            int[] places = LocusNames.match(all, own);
            IntStream.range(0, own.size()).filter(i -> places[i] < 0).forEach(i -> all.add(own.get(i)));
        }
        return all;
    }

    static List<Part<Genotypes.Fish>> align(List<Part<Genotypes.Fish>> parts, List<String> loci) {
        Report common = new Report("", 0, 0, 0, 0, 0, List.of(), List.of(), List.of(), loci);
        return parts.stream()
                .map(part -> {
                    int[] places = LocusNames.match(requireNonNull(part.report().loci()), loci);
                    return part.map(
                            common,
                            fish -> new Genotypes.Fish(
                                    fish.sampleId(),
                                    fish.population(),
                                    fish.group(),
                                    IntStream.of(places)
                                            .mapToObj(at -> at < 0
                                                    ? null
                                                    : fish.genotype().get(at))
                                            .toList()));
                })
                .toList();
    }
}
