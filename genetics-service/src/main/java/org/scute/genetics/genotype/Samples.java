package org.scute.genetics.genotype;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Genotyped fish from one or more sources, at two bytes a genotype. */
public final class Samples {
    private final List<Locus> loci;
    private final List<@Nullable String> ids;
    private final short[][] codes;
    private final List<Source> sources;

    /** The fish numbered from {@code from} up to {@code to}, which came in one file or one part of a request. */
    public record Source(String name, int from, int to) {
        public IntStream fish() {
            return IntStream.range(from, to);
        }
    }

    Samples(List<Locus> loci, List<@Nullable String> ids, short[][] codes, List<Source> sources) {
        this.loci = loci;
        this.ids = ids;
        this.codes = codes;
        this.sources = sources;
    }

    /** A request's mixture. */
    public static Samples ofMixture(GeneticSample mixture) {
        var coder = new SampleCoder();
        coder.addAll("the mixture", mixture);
        return coder.finish();
    }

    public int size() {
        return codes.length;
    }

    public List<Locus> loci() {
        return loci;
    }

    public List<Source> sources() {
        return sources;
    }

    public @Nullable String id(int fish) {
        return ids.get(fish);
    }

    /** Its id, or its place where it has none. */
    public String label(int fish) {
        String id = ids.get(fish);
        if (id != null) {
            return id;
        }
        Source source =
                sources.stream().filter(one -> fish < one.to()).findFirst().orElseThrow();
        return "fish " + (fish - source.from() + 1) + " of " + source.name();
    }

    /** Its genotype code at each locus. The array is shared, and must not be changed. */
    public short[] codes(int fish) {
        return codes[fish];
    }

    public boolean isTyped(int fish) {
        for (short code : codes[fish]) {
            if (code != Locus.MISSING) {
                return true;
            }
        }
        return false;
    }

    /** How many of some fish have each genotype, by locus and code. */
    public int[][] genotypeCounts(IntStream fish) {
        int[][] having = loci.stream().map(locus -> new int[locus.codeCount()]).toArray(int[][]::new);
        fish.forEach(one -> {
            short[] own = codes[one];
            for (int l = 0; l < own.length; l++) {
                having[l][own[l]]++;
            }
        });
        return having;
    }

    /** The copies of each allele at each locus among a source's fish. */
    public int[][] alleleCounts(Source source) {
        int[][] having = genotypeCounts(source.fish());
        return IntStream.range(0, loci.size())
                .mapToObj(l -> loci.get(l).copies(having[l]))
                .toArray(int[][]::new);
    }
}
