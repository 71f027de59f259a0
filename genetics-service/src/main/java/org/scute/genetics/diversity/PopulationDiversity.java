package org.scute.genetics.diversity;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.genotype.LocusCounts;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.genetics.statistics.Draws;

/**
 * One population's diversity, as means over the loci at which it is typed.
 *
 * @param expectedHeterozygosity n/(n − 1) × (1 − Σp² − Hₒ/2n); null for a single fish
 * @param alleles the mean number seen
 * @param allelicRichness the mean number expected among {@code rarefiedTo} copies
 */
public record PopulationDiversity(
        String name,
        String group,
        int sampleSize,
        double observedHeterozygosity,
        @Nullable Double expectedHeterozygosity,
        double alleles,
        double allelicRichness,
        @Nullable Double fis,
        List<HardyWeinberg> hardyWeinberg) {

    static PopulationDiversity of(SourcePopulations baseline, int p, int rarefiedTo, List<HardyWeinberg> tests) {
        List<LocusCounts> loci = IntStream.range(0, baseline.fish().loci().size())
                .mapToObj(baseline::counts)
                .filter(locus -> locus.typed()[p] > 0)
                .toList();
        double[] expected = loci.stream()
                .filter(locus -> locus.typed()[p] > 1)
                .mapToDouble(locus -> expected(locus, p))
                .toArray();
        return new PopulationDiversity(
                baseline.names().get(p),
                baseline.groupName(p),
                baseline.typedFish(p).length,
                mean(loci, locus -> observed(locus, p)),
                expected.length == 0 ? null : Draws.mean(expected),
                mean(loci, locus -> locus.copiesIn(p).length),
                mean(loci, locus -> richness(locus.copiesIn(p), 2 * locus.typed()[p], rarefiedTo)),
                VarianceComponents.of(baseline, p).fis(),
                tests);
    }

    PopulationDiversity withTests(List<HardyWeinberg> tests) {
        return new PopulationDiversity(
                name,
                group,
                sampleSize,
                observedHeterozygosity,
                expectedHeterozygosity,
                alleles,
                allelicRichness,
                fis,
                tests);
    }

    private static double mean(List<LocusCounts> loci, ToDoubleFunction<LocusCounts> measure) {
        return Draws.mean(loci.stream().mapToDouble(measure).toArray());
    }

    private static double observed(LocusCounts locus, int p) {
        return (double) locus.heterozygotes()[p] / locus.typed()[p];
    }

    private static double expected(LocusCounts locus, int p) {
        double n = locus.typed()[p];
        double squares = Arrays.stream(locus.copiesIn(p))
                .mapToDouble(copies -> Math.pow(copies / (2 * n), 2))
                .sum();
        return n / (n - 1) * (1 - squares - observed(locus, p) / (2 * n));
    }

    private static double richness(int[] copies, int total, int drawn) {
        double richness = 0;
        for (int own : copies) {
            double missed = 1;
            for (int i = 0; i < drawn && missed > 1e-16; i++) {
                missed *= (double) (total - own - i) / (total - i);
            }
            richness += 1 - missed;
        }
        return richness;
    }
}
