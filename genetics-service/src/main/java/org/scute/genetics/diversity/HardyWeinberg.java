package org.scute.genetics.diversity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.genetics.genotype.Locus;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.genetics.statistics.Draws;

/**
 * The exact probability test of Hardy-Weinberg proportions at one locus in one population.
 * Given the allele counts, a table of genotypes has probability proportional to 2^heterozygotes / Π count!.
 *
 * @param p the probability of a table no likelier than the one observed; 1 where the locus does not vary
 * @param se its Monte Carlo standard error; 0 with two alleles, where every table is counted
 */
public record HardyWeinberg(String locus, double p, double se) {
    /** Enough for the wanted standard error at any p. */
    static final int MOST_SHUFFLES = 10_000;

    private static final int SHUFFLES_AT_A_TIME = 2000;
    private static final double WANTED_SE = 0.005;
    private static final double LOG_TWO = Math.log(2);
    private static final double ROUNDING = 1e-9;

    static HardyWeinberg test(SourcePopulations baseline, int population, int l, UniformRandomProvider random) {
        Locus locus = baseline.fish().loci().get(l);
        int[] copies = baseline.counts(l).copiesIn(population);
        if (copies.length <= 2) {
            double p = copies.length < 2
                    ? 1
                    : twoAlleles(copies[0], copies[1], baseline.counts(l).heterozygotes()[population]);
            return new HardyWeinberg(locus.name(), p, 0);
        }
        int[] alleles = Arrays.stream(baseline.typedFish(population))
                .map(fish -> baseline.fish().codes(fish)[l])
                .filter(code -> code != Locus.MISSING)
                .flatMap(code -> IntStream.of(locus.firstAllele(code), locus.secondAllele(code)))
                .toArray();
        return shuffle(locus, alleles, random);
    }

    private static double twoAlleles(int one, int other, int observed) {
        int[] possible = IntStream.iterate(one % 2, h -> h <= Math.min(one, other), h -> h + 2)
                .toArray();
        double[] logs = Arrays.stream(possible)
                .mapToDouble(h ->
                        h * LOG_TWO - logFactorial(h) - logFactorial((one - h) / 2) - logFactorial((other - h) / 2))
                .toArray();
        double largest = logs[Draws.largest(logs)];
        double all = 0;
        double noLikelier = 0;
        for (double log : logs) {
            double weight = Math.exp(log - largest);
            all += weight;
            noLikelier += log <= logs[observed / 2] + ROUNDING ? weight : 0;
        }
        return noLikelier / all;
    }

    private static double logFactorial(int count) {
        return Gamma.logGamma(count + 1.0);
    }

    private static HardyWeinberg shuffle(Locus locus, int[] alleles, UniformRandomProvider random) {
        int[][] table = new int[locus.alleles().size()][locus.alleles().size()];
        double[] logs = IntStream.rangeClosed(0, alleles.length / 2)
                .mapToDouble(Math::log)
                .toArray();
        double observed = logProbability(alleles, table, logs);
        int noLikelier = 0;
        for (int shuffles = 1; ; shuffles++) {
            // A random partner for each allele in turn gives every pairing the same chance.
            for (int i = 1; i < alleles.length - 1; i += 2) {
                int j = i + random.nextInt(alleles.length - i);
                int partner = alleles[j];
                alleles[j] = alleles[i];
                alleles[i] = partner;
            }
            noLikelier += logProbability(alleles, table, logs) <= observed + ROUNDING ? 1 : 0;
            if (shuffles % SHUFFLES_AT_A_TIME == 0) {
                double p = (noLikelier + 1.0) / (shuffles + 1);
                double se = Math.sqrt(p * (1 - p) / shuffles);
                if (se <= WANTED_SE) {
                    return new HardyWeinberg(locus.name(), p, se);
                }
            }
        }
    }

    /** Up to a constant. It leaves {@code table} empty, as it found it. */
    private static double logProbability(int[] alleles, int[][] table, double[] logs) {
        double log = 0;
        for (int i = 0; i < alleles.length; i += 2) {
            int count = ++table[Math.min(alleles[i], alleles[i + 1])][Math.max(alleles[i], alleles[i + 1])];
            log += (alleles[i] == alleles[i + 1] ? 0 : LOG_TWO) - logs[count];
        }
        for (int i = 0; i < alleles.length; i += 2) {
            table[Math.min(alleles[i], alleles[i + 1])][Math.max(alleles[i], alleles[i + 1])] = 0;
        }
        return log;
    }
}
