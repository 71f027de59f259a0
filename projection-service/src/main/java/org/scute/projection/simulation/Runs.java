package org.scute.projection.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Require;

/** One number for each year of each run of a simulation. Runs are shared among threads, and none depends on another. */
public final class Runs {
    /** The most years × replicates that are kept at once: 40 MB. */
    public static final long MOST_KEPT = 5_000_000;

    private static final int BLOCK = 64;

    private final double[][] byYear;

    /** One run. It takes its random numbers from the stream that has its own number. */
    @FunctionalInterface
    public interface Run {
        void fill(int replicate, double[] fromYearZero);
    }

    public Runs(int years, int replicates, Run run) {
        double[][] kept = new double[years + 1][replicates];
        IntStream.range(0, (replicates + BLOCK - 1) / BLOCK).parallel().forEach(block -> {
            double[] path = new double[years + 1];
            for (int replicate = block * BLOCK; replicate < Math.min(replicates, (block + 1) * BLOCK); replicate++) {
                run.fill(replicate, path);
                for (int year = 0; year <= years; year++) {
                    kept[year][replicate] = path[year];
                }
                Require.that(
                        Double.isFinite(path[years]),
                        "The population grows past the largest number that can be held. Give fewer years, or check the rates.");
            }
        });
        byYear = kept;
    }

    /** Checks a request's {@code years} and {@code replicates}. */
    public static void checkSize(int years, int replicates) {
        Require.withinLimit("years", Require.atLeast("years", years, 1), 1000);
        Require.withinLimit("replicates", Require.atLeast("replicates", replicates, 1), 100_000);
    }

    public int years() {
        return byYear.length - 1;
    }

    public Estimate in(int year) {
        return Quantiles.of(byYear[year]).medianAndLimits();
    }

    public double quantile(int year, double probability) {
        return Quantiles.of(byYear[year]).at(probability);
    }

    /** One run's number in one year. */
    public double of(int replicate, int year) {
        return byYear[year][replicate];
    }

    public List<YearEstimate> everyYear() {
        return IntStream.rangeClosed(0, years())
                .parallel()
                .mapToObj(year -> YearEstimate.of(year, in(year)))
                .toList();
    }

    /** The share of runs at or above a level in one year. */
    public double shareAtLeast(int year, double level) {
        int count = 0;
        for (double value : byYear[year]) {
            count += value >= level ? 1 : 0;
        }
        return (double) count / byYear[year].length;
    }

    /** The share of runs that are lower in one year than they were in year 0. */
    public double shareFallen(int year) {
        return shareFallen(0, year);
    }

    /** The share of runs that are lower in one year than in an earlier one. A run with none left has fallen. */
    public double shareFallen(int from, int to) {
        int fallen = 0;
        for (int i = 0; i < byYear[from].length; i++) {
            fallen += byYear[from][i] <= 0 || byYear[to][i] < byYear[from][i] ? 1 : 0;
        }
        return (double) fallen / byYear[from].length;
    }

    /** Each run's number in one year, as a multiple of that in an earlier one; 0 where it had none. */
    public double[] ratios(int from, int to) {
        double[] ratios = new double[byYear[0].length];
        Arrays.setAll(ratios, i -> byYear[from][i] > 0 ? byYear[to][i] / byYear[from][i] : 0);
        return ratios;
    }

    /** For each year, the share of runs that have been below a level by then. */
    public double[] shareEverBelow(double level) {
        boolean[] fallen = new boolean[byYear[0].length];
        double[] shares = new double[byYear.length];
        int count = 0;
        for (int year = 0; year < byYear.length; year++) {
            for (int replicate = 0; replicate < fallen.length; replicate++) {
                if (byYear[year][replicate] < level && !fallen[replicate]) {
                    fallen[replicate] = true;
                    count++;
                }
            }
            shares[year] = (double) count / fallen.length;
        }
        return shares;
    }
}
