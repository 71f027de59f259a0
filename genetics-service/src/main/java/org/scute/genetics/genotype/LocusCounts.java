package org.scute.genetics.genotype;

import java.util.Arrays;

/**
 * What a baseline holds at one locus.
 *
 * @param copies by allele, then population
 * @param typed the fish typed, by population
 * @param heterozygotes by population
 */
public record LocusCounts(int[][] copies, int[] typed, int[] heterozygotes) {
    static LocusCounts empty(int alleles, int populations) {
        return new LocusCounts(new int[alleles][populations], new int[populations], new int[populations]);
    }

    /** @param having the population's fish with each genotype code */
    void add(int population, Locus locus, int[] having) {
        int[] own = locus.copies(having);
        for (int allele = 0; allele < own.length; allele++) {
            copies[allele][population] += own[allele];
        }
        for (int code = Locus.MISSING + 1; code < having.length; code++) {
            typed[population] += having[code];
            heterozygotes[population] += locus.firstAllele(code) == locus.secondAllele(code) ? 0 : having[code];
        }
    }

    /** A population's copies of each allele that it has. */
    public int[] copiesIn(int population) {
        return Arrays.stream(copies)
                .mapToInt(allele -> allele[population])
                .filter(count -> count > 0)
                .toArray();
    }
}
