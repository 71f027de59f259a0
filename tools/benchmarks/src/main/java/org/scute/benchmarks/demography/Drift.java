package org.scute.benchmarks.demography;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.diversity.EffectiveSize;
import org.scute.genetics.genotype.GeneticSample;
import org.scute.genetics.genotype.GeneticSample.SampledFish;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;

/** Simulates a population that mates at random, so that its effective size is its number of parents. */
final class Drift {
    private static final int GENERATIONS = 8;
    private static final int ALLELES = 6;

    private Drift() {}

    /** A sample of 60 offspring. An infinite estimate counts as refused. */
    static Trial effectiveSize(Draws draws, int parents, int loci) {
        int[][] genes = new int[parents][2 * loci];
        Arrays.stream(genes).forEach(fish -> Arrays.setAll(fish, any -> (int) draws.uniform(0, ALLELES)));
        for (int generation = 0; generation < GENERATIONS; generation++) {
            genes = offspring(draws, genes, parents);
        }
        int[][] sample = offspring(draws, genes, 60);
        var result = EffectiveSize.estimate(new EffectiveSize.EffectiveSizeRequest(
                new GeneticSample(
                        null,
                        IntStream.range(0, loci).mapToObj(l -> "L" + l).toList(),
                        IntStream.range(0, sample.length)
                                .mapToObj(n -> new SampledFish("f" + n, "river", null, null, null, written(sample[n])))
                                .toList()),
                null,
                null));
        EffectiveSize.Size size = requireNonNull(result.populations().get(0).effectiveSize());
        if (size.estimate() == null) {
            throw Refusal.unusable("Infinite.");
        }
        return Trial.of(
                new Estimate(size.estimate(), null, size.lower(), size.upper()),
                parents,
                result.warnings(),
                "too narrow");
    }

    private static int[][] offspring(Draws draws, int[][] parents, int count) {
        int[][] young = new int[count][parents[0].length];
        int half = parents.length / 2;
        for (int[] fish : young) {
            int[][] pair = {parents[(int) draws.uniform(0, half)], parents[half + (int) draws.uniform(0, half)]};
            Arrays.setAll(fish, gene -> pair[gene % 2][gene - gene % 2 + (draws.chance(0.5) ? 1 : 0)]);
        }
        return young;
    }

    private static List<@Nullable String> written(int[] fish) {
        return IntStream.range(0, fish.length / 2)
                .<@Nullable String>mapToObj(l -> (100 + fish[2 * l]) + "/" + (100 + fish[2 * l + 1]))
                .toList();
    }
}
