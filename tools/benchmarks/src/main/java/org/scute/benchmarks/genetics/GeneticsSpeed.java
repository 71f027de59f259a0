package org.scute.benchmarks.genetics;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scute.genetics.assignment.BaselineAccuracy;
import org.scute.genetics.assignment.SelfAssignment;
import org.scute.genetics.diversity.GeneticDiversity;
import org.scute.genetics.genotype.GeneticSample;
import org.scute.genetics.mixture.Mixture;
import org.scute.genetics.recruitment.RecruitmentTrend;
import org.scute.kit.json.Json;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Seed;

/** Times the genetic analyses on simulated fish, from the bytes of a request to the bytes of its answer. */
public final class GeneticsSpeed {
    private static final int WARM_RUNS = 12;

    private GeneticsSpeed() {}

    public static void main(String[] arguments) {
        var salmon = basin(69, 91, 2);
        GeneticSample large = salmon.baseline(106);
        time(
                "mixture: 743 fish, 7,314 in 69 populations, 91 SNPs, 2,000 sweeps",
                WARM_RUNS,
                Mixture.MixtureRequest.class,
                new Mixture.MixtureRequest(large, salmon.mixture(743, uneven(69)), 0, 2000, null),
                Mixture::estimate);
        time(
                "self-assignment: the same baseline",
                WARM_RUNS,
                SelfAssignment.SelfAssignmentRequest.class,
                new SelfAssignment.SelfAssignmentRequest(large, null),
                SelfAssignment::assign);
        time(
                "baseline-accuracy: 6 populations, 12 loci, 1,000 simulations of 200 fish",
                WARM_RUNS,
                BaselineAccuracy.AccuracyRequest.class,
                new BaselineAccuracy.AccuracyRequest(basin(6, 12, 8).baseline(89), 200, 1000, null),
                BaselineAccuracy::simulate);
        time(
                "genetic-diversity: pairwise Fst of 21 populations, 1,071 fish, 11 loci",
                WARM_RUNS,
                GeneticDiversity.DiversityRequest.class,
                new GeneticDiversity.DiversityRequest(basin(21, 11, 10).baseline(51), 0, false, null),
                GeneticDiversity::describe);
        var bay = basin(5, 12, 8);
        GeneticSample rivers = bay.baseline(100);
        GeneticSample measured = bay.measured(2000, new double[] {-0.02, 0, 0.02, 0.04, 0.06});
        for (boolean extras : new boolean[] {false, true}) {
            time(
                    "recruitment-trend: 2,000 fish, 5 populations, selectivity estimated"
                            + (extras ? ", compared, and 400 refits" : ""),
                    1,
                    RecruitmentTrend.TrendRequest.class,
                    new RecruitmentTrend.TrendRequest(
                            rivers, measured, null, null, null, null, extras, extras, null, null),
                    RecruitmentTrend::estimate);
        }
        var snps = basin(50, 1000, 2);
        GeneticSample largest = snps.baseline(200);
        time(
                "mixture: 1,000 fish, 10,000 in 50 populations, 1,000 SNPs",
                1,
                Mixture.MixtureRequest.class,
                new Mixture.MixtureRequest(largest, snps.mixture(1000, uneven(50)), null, null, null),
                Mixture::estimate);
        time(
                "self-assignment: the same baseline",
                1,
                SelfAssignment.SelfAssignmentRequest.class,
                new SelfAssignment.SelfAssignmentRequest(largest, null),
                SelfAssignment::assign);
        System.out.printf("Heap limit: %s MB%n", Runtime.getRuntime().maxMemory() >> 20);
    }

    private static Basin basin(int populations, int loci, int alleles) {
        return new Basin(Seed.forSubject("speed").stream(populations), populations, loci, alleles, 0.05);
    }

    private static double[] uneven(int populations) {
        return IntStream.rangeClosed(1, populations)
                .mapToDouble(rank -> 1.0 / rank)
                .toArray();
    }

    /** Prints the median of the later half of the runs. */
    private static <R> void time(String workload, int runs, Class<R> type, R request, Function<R, Object> analysis) {
        byte[] body = Json.bytes(request);
        double[] seconds = new double[runs];
        int answerBytes = 0;
        for (int run = 0; run < runs; run++) {
            long started = System.nanoTime();
            answerBytes = Json.bytes(analysis.apply(Json.read(body, type))).length;
            seconds[run] = (System.nanoTime() - started) / 1e9;
        }
        System.out.printf(
                Locale.ROOT,
                "%8.3f s  %s (%,d kB in, %,d kB out)%n",
                Quantiles.of(Arrays.copyOfRange(seconds, runs / 2, runs)).median(),
                workload,
                body.length / 1000,
                answerBytes / 1000);
    }
}
