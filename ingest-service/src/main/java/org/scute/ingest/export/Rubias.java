package org.scute.ingest.export;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.scute.events.Genotypes;
import org.scute.ingest.kinds.Layout;
import org.scute.ingest.kinds.LocusLayout;

/** The table that rubias reads. Its collections and reporting units are the populations and groups that Scute uses. */
final class Rubias {
    private Rubias() {}

    static Layout<Genotypes.Fish> baseline(List<Part<Genotypes.Fish>> parts, Map<String, String> pooledAs) {
        Function<Genotypes.Fish, String> population =
                fish -> pooledAs.getOrDefault(requireNonNull(fish.population()), fish.population());
        // The first group that any of a population's fish names holds for them all.
        Map<String, String> groups = new HashMap<>();
        parts.forEach(part -> part.records().forEach(fish -> {
            if (fish.group() != null) {
                groups.putIfAbsent(population.apply(fish), fish.group());
            }
        }));
        return layout(
                parts,
                "reference",
                fish -> groups.getOrDefault(population.apply(fish), population.apply(fish)),
                population,
                "unnamed-");
    }

    static Layout<Genotypes.Fish> mixture(String name, List<Part<Genotypes.Fish>> parts) {
        return layout(parts, "mixture", fish -> "NA", fish -> name, "unnamed-mixture-");
    }

    private static Layout<Genotypes.Fish> layout(
            List<Part<Genotypes.Fish>> parts,
            String type,
            Function<Genotypes.Fish, String> unit,
            Function<Genotypes.Fish, String> collection,
            String unnamed) {
        return LocusLayout.addForR(
                new Layout<Genotypes.Fish>()
                        .column("sample_type", fish -> type)
                        .column("repunit", unit::apply)
                        .column("collection", collection::apply)
                        .column("indiv", LocusLayout.ids(unnamed)::apply),
                requireNonNull(parts.get(0).report().loci()));
    }
}
