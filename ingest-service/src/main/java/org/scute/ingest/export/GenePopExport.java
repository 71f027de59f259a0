package org.scute.ingest.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scute.events.Genotypes;
import org.scute.ingest.genotype.GenePopTitle;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** GenePop, with three digits an allele. The title line holds what the format has no place for. */
final class GenePopExport {
    private static final long MOST_GENOTYPES = 20_000_000;

    private final List<String> loci;
    private final Map<String, Block> populations = new LinkedHashMap<>();
    private final BitSet bases = new BitSet();
    private final BitSet numbers = new BitSet();
    private boolean zero;
    private boolean takesZerosPlace;

    /** One population's lines. */
    private static final class Block {
        private final StringBuilder lines = new StringBuilder();
        private String group = "";
        private int lastNamedFish = -1;
    }

    private GenePopExport(List<String> loci) {
        this.loci = loci;
    }

    static Export of(String name, List<String> loci, List<Part<Genotypes.Fish>> parts) {
        GenePopExport file = new GenePopExport(loci);
        long count = 0;
        for (Part<Genotypes.Fish> part : parts) {
            for (Genotypes.Fish fish : part.records()) {
                Require.withinLimit(
                        "The number of genotypes in a GenePop export", ++count * loci.size(), MOST_GENOTYPES);
                file.add(fish, name);
            }
        }
        Require.that(
                !file.bases.intersects(file.numbers) && !(file.zero && file.takesZerosPlace),
                "GenePop cannot tell these alleles apart: a locus has both bases and numbers, or there are both 0 and 999. Export as csv or rubias instead.");
        return new Export("gen", Export.TEXT, out -> file.write(name, new OutputStreamWriter(out, UTF_8)));
    }

    /** A fish of a baseline that has no id bears its population's name, which is where other programs look for it. */
    private void add(Genotypes.Fish fish, String mixture) {
        Block block = populations.computeIfAbsent(requireNonNullElse(fish.population(), mixture), key -> new Block());
        block.group = block.group.isEmpty() ? requireNonNullElse(fish.group(), "") : block.group;
        block.lastNamedFish = fish.sampleId() != null && fish.population() != null ? block.lines.length() : -1;
        block.lines
                .append(GenePopTitle.escaped(
                        requireNonNullElse(fish.sampleId(), requireNonNullElse(fish.population(), ""))))
                .append(" ,");
        for (int locus = 0; locus < loci.size(); locus++) {
            block.lines.append(' ');
            for (String allele :
                    requireNonNullElse(fish.genotype().get(locus), "/").split("/", -1)) {
                String number = number(locus, allele);
                block.lines.append("000", number.length(), 3).append(number);
            }
        }
        block.lines.append('\n');
    }

    private String number(int locus, String allele) {
        int base = GenePopTitle.BASES.indexOf(allele);
        if (base >= 0) {
            bases.set(locus);
            return Integer.toString(base + 1);
        }
        if (!allele.isEmpty()) {
            if (allele.length() > 3 || !Character.isDigit(allele.charAt(0))) {
                throw Refusal.unusable(
                        "GenePop cannot hold the allele " + allele + ". Export as csv or rubias instead.");
            }
            numbers.set(locus);
            zero |= allele.equals("0");
            takesZerosPlace |= allele.equals(GenePopTitle.ZERO);
        }
        return allele.equals("0") ? GenePopTitle.ZERO : allele;
    }

    private void write(String name, Writer text) throws IOException {
        text.append(new GenePopTitle(
                                List.copyOf(populations.keySet()),
                                populations.values().stream()
                                        .map(block -> block.group)
                                        .toList(),
                                bases,
                                zero)
                        .line(name))
                .append('\n');
        for (String locus : loci) {
            text.append(GenePopTitle.escaped(locus)).append('\n');
        }
        for (Map.Entry<String, Block> population : populations.entrySet()) {
            Block block = population.getValue();
            int last = Math.max(0, block.lastNamedFish);
            text.append("Pop\n")
                    .append(block.lines, 0, last)
                    .append(block.lastNamedFish < 0 ? "" : GenePopTitle.escaped(population.getKey()) + " : ")
                    .append(block.lines, last, block.lines.length());
        }
        text.flush();
    }
}
