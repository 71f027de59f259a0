package org.scute.genetics.diversity;

import org.jspecify.annotations.Nullable;
import org.scute.genetics.genotype.LocusCounts;
import org.scute.genetics.genotype.SourcePopulations;

/**
 * Weir and Cockerham's (1984) variance among populations, among fish within them, and within fish, summed over alleles
 * and loci. It is written as the analysis of variance of allele indicators.
 */
final class VarianceComponents {
    private double amongPopulations;
    private double amongFish;
    private double withinFish;

    /** Over the loci typed in two or more of these populations; for a single one, over all its loci. */
    static VarianceComponents of(SourcePopulations baseline, int... populations) {
        var components = new VarianceComponents();
        for (int l = 0; l < baseline.fish().loci().size(); l++) {
            components.addLocus(baseline.counts(l), populations);
        }
        return components;
    }

    /** Null where no locus varies. */
    @Nullable
    Double fst() {
        double total = amongPopulations + amongFish + withinFish;
        return total > 1e-12 ? amongPopulations / total : null;
    }

    /** Null where no locus varies within a population. */
    @Nullable
    Double fis() {
        double total = amongFish + withinFish;
        return total > 1e-12 ? amongFish / total : null;
    }

    /**
     * Adds one locus.
     *
     * @param squaredSizes Σn² over populations of n typed fish
     * @param squaresApart Σ copies²/2n over populations and alleles
     * @param squaresPooled Σ copies² over alleles, with the populations pooled
     */
    void add(
            int populations,
            double fish,
            double squaredSizes,
            double heterozygotes,
            double squaresApart,
            double squaresPooled) {
        if (fish <= populations) {
            return;
        }
        double meanSquareAlleles = heterozygotes / fish;
        double meanSquareFish = (2 * fish - heterozygotes - squaresApart) / (fish - populations);
        withinFish += meanSquareAlleles;
        amongFish += (meanSquareFish - meanSquareAlleles) / 2;
        if (populations > 1) {
            double meanSquarePopulations = (squaresApart - squaresPooled / (2 * fish)) / (populations - 1);
            double effectiveSize = (fish - squaredSizes / fish) / (populations - 1);
            amongPopulations += (meanSquarePopulations - meanSquareFish) / (2 * effectiveSize);
        }
    }

    private void addLocus(LocusCounts counts, int[] populations) {
        int present = 0;
        double fish = 0;
        double squaredSizes = 0;
        double heterozygotes = 0;
        for (int p : populations) {
            double typed = counts.typed()[p];
            present += typed > 0 ? 1 : 0;
            fish += typed;
            squaredSizes += typed * typed;
            heterozygotes += counts.heterozygotes()[p];
        }
        double squaresApart = 0;
        double squaresPooled = 0;
        for (int[] allele : counts.copies()) {
            double pooled = 0;
            for (int p : populations) {
                pooled += allele[p];
                squaresApart += allele[p] == 0 ? 0 : (double) allele[p] * allele[p] / (2.0 * counts.typed()[p]);
            }
            squaresPooled += pooled * pooled;
        }
        if (present >= Math.min(2, populations.length)) {
            add(present, fish, squaredSizes, heterozygotes, squaresApart, squaresPooled);
        }
    }
}
