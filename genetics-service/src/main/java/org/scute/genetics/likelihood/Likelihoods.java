package org.scute.genetics.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scute.genetics.genotype.Locus;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.genetics.statistics.Draws;

/**
 * Each fish's likelihood in each population, computed once. A fish's are scaled so that the largest is 1, which keeps
 * thousands of loci from underflowing, and those too small to matter are dropped.
 */
public final class Likelihoods {
    private static final double LOG_NEGLIGIBLE = Math.log(1e-12);

    private final int populationCount;
    private final int[][] populations;
    private final double[][] scaled;
    private final double[] logScale;

    /** @param logsOfFish a fish's log-likelihood in each population */
    Likelihoods(int fishCount, int populationCount, IntFunction<double[]> logsOfFish) {
        this.populationCount = populationCount;
        populations = new int[fishCount][];
        scaled = new double[fishCount][];
        logScale = new double[fishCount];
        IntStream.range(0, fishCount).parallel().forEach(fish -> keep(fish, logsOfFish.apply(fish)));
    }

    /** Each baseline fish against all populations, with its own alleles taken out of its own. */
    public static Likelihoods leaveOneOut(SourcePopulations baseline) {
        baseline.requireSeveral();
        List<Locus> loci = baseline.fish().loci();
        double[][][] tables = new double[loci.size()][][];
        double[][][] leftOut = new double[loci.size()][][];
        IntStream.range(0, loci.size()).parallel().forEach(l -> {
            Locus locus = loci.get(l);
            var model = new RannalaMountain(baseline.counts(l), locus.alleles().size());
            tables[l] = model.table(
                    locus, code -> model.logProbabilities(locus.firstAllele(code), locus.secondAllele(code)));
            leftOut[l] = model.leftOutTable(locus);
        });
        return new Likelihoods(baseline.fish().size(), baseline.size(), fish -> {
            short[] codes = baseline.fish().codes(fish);
            double[] logs = sumOverLoci(tables, codes, baseline.size());
            int own = baseline.populationOf(fish);
            logs[own] = 0;
            for (int l = 0; l < codes.length; l++) {
                logs[own] += leftOut[l][codes[l]][own];
            }
            return logs;
        });
    }

    static double[] sumOverLoci(double[][][] tables, short[] codes, int populationCount) {
        double[] sums = new double[populationCount];
        for (int l = 0; l < codes.length; l++) {
            double[] logs = tables[l][codes[l]];
            for (int p = 0; p < sums.length; p++) {
                sums[p] += logs[p];
            }
        }
        return sums;
    }

    public int populationCount() {
        return populationCount;
    }

    /** The populations in which a fish's likelihood matters, in rising order. The array is shared, and must not be changed. */
    public int[] populations(int fish) {
        return populations[fish];
    }

    /** Its scaled likelihood in each of those. The array is shared, and must not be changed. */
    public double[] scaled(int fish) {
        return scaled[fish];
    }

    /** Its log-likelihood in its likeliest population. */
    public double logScale(int fish) {
        return logScale[fish];
    }

    /** The steps in one pass over these fish. */
    public long steps(int[] fish) {
        return Arrays.stream(fish).mapToLong(one -> scaled[one].length).sum() + populationCount;
    }

    /** A fish's probability of coming from each population, averaged over draws of the populations' shares. */
    public double[] origin(int fish, double[]... draws) {
        int[] where = populations[fish];
        double[] values = scaled[fish];
        double[] probabilities = new double[populationCount];
        for (double[] shares : draws) {
            double total = 0;
            for (int k = 0; k < where.length; k++) {
                total += shares[where[k]] * values[k];
            }
            double weight = 1 / total;
            for (int k = 0; k < where.length; k++) {
                probabilities[where[k]] += shares[where[k]] * values[k] * weight;
            }
        }
        return Draws.normalise(probabilities);
    }

    private void keep(int fish, double[] logs) {
        double largest = logs[Draws.largest(logs)];
        int[] where = new int[logs.length];
        double[] values = new double[logs.length];
        int kept = 0;
        for (int p = 0; p < logs.length; p++) {
            if (logs[p] - largest > LOG_NEGLIGIBLE) {
                where[kept] = p;
                values[kept++] = Math.exp(logs[p] - largest);
            }
        }
        populations[fish] = Arrays.copyOf(where, kept);
        scaled[fish] = Arrays.copyOf(values, kept);
        logScale[fish] = largest;
    }
}
