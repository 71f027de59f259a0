package org.scute.benchmarks.genetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.genotype.GeneticSample;
import org.scute.genetics.genotype.GeneticSample.SampledFish;
import org.scute.genetics.statistics.Draws;
import org.scute.numerics.GrowthCurve;

/** Simulated populations that have drifted from common allele frequencies, to an expected Fst. */
final class Basin {
    static final int AGES = 38;

    private final UniformRandomProvider random;
    private final List<String> loci;
    private final List<List<DiscreteSampler>> alleles = new ArrayList<>();
    private final String[][] written;

    Basin(UniformRandomProvider random, int populations, int locusCount, int alleleCount, double fst) {
        this.random = random;
        loci = IntStream.range(0, locusCount).mapToObj(l -> "L" + l).toList();
        written = new String[alleleCount][alleleCount];
        IntStream.range(0, alleleCount)
                .forEach(one -> Arrays.setAll(written[one], other -> (100 + one) + "/" + (100 + other)));
        List<double[]> ancestral = loci.stream()
                .map(l -> Draws.dirichlet(random, 1.5, new int[alleleCount]))
                .toList();
        for (int p = 0; p < populations; p++) {
            alleles.add(ancestral.stream()
                    .map(common -> chooser(drifted(common, fst)))
                    .toList());
        }
    }

    /** Half the fish are caught by age 8. */
    static double[] selectivity() {
        return IntStream.range(0, AGES)
                .mapToDouble(age -> 1 / (1 + Math.exp(-0.5 * (age - 8))))
                .toArray();
    }

    GeneticSample baseline(int each) {
        return sample(
                each * alleles.size(),
                n -> new SampledFish("b" + n, "P" + n / each, null, null, null, genotype(n / each)));
    }

    GeneticSample mixture(int size, double[] shares) {
        DiscreteSampler origin = chooser(shares);
        return sample(size, n -> new SampledFish("m" + n, null, null, null, null, genotype(origin.sample())));
    }

    /** Ten years' fish at the default growth and mortality, from populations that recruit alike in the middle year class. */
    GeneticSample measured(int size, double[] trends) {
        double[] selectivity = selectivity();
        List<DiscreteSampler> years = IntStream.range(0, 10)
                .mapToObj(year -> chooser(IntStream.range(0, trends.length * AGES)
                        .mapToDouble(cell -> selectivity[cell % AGES]
                                * Math.exp(trends[cell / AGES] * (year - cell % AGES + 14) - 0.05 * (cell % AGES)))
                        .toArray()))
                .toList();
        var curve = new GrowthCurve(1814.6, 0.079, -2.023);
        var scatter = ZigguratSampler.NormalizedGaussian.of(random);
        return sample(size, n -> {
            int cell = years.get(n % 10).sample();
            double lengthMm = Math.rint(curve.lengthMm(cell % AGES) * Math.exp(0.109 * scatter.sample()));
            return new SampledFish("m" + n, null, null, 2001 + n % 10, lengthMm, genotype(cell / AGES));
        });
    }

    private GeneticSample sample(int size, IntFunction<SampledFish> fish) {
        return new GeneticSample(
                null, loci, IntStream.range(0, size).mapToObj(fish).toList());
    }

    private List<@Nullable String> genotype(int population) {
        List<@Nullable String> genotype = new ArrayList<>(loci.size());
        alleles.get(population).forEach(locus -> genotype.add(written[locus.sample()][locus.sample()]));
        return genotype;
    }

    private double[] drifted(double[] common, double fst) {
        return Arrays.stream(common)
                .map(frequency -> AhrensDieterMarsagliaTsangGammaSampler.of(random, frequency * (1 - fst) / fst, 1)
                        .sample())
                .toArray();
    }

    private DiscreteSampler chooser(double[] weights) {
        return GuideTableDiscreteSampler.of(random, weights);
    }
}
