package org.scute.genetics.diversity;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.genotype.GeneticSample;
import org.scute.genetics.genotype.Names;
import org.scute.genetics.genotype.SourcePopulations;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Require;

/** Each population's effective size, from the linkage disequilibrium of unlinked loci (Waples 2006). */
public final class EffectiveSize {
    private static final double USUAL_LEAST_FREQUENCY = 0.02;

    /** The method's constants change at this many fish. */
    private static final int SMALL_SAMPLE = 30;

    private static final long MOST_WORK = 2_000_000_000L;

    private EffectiveSize() {}

    /** @param leastAlleleFrequency rarer alleles are left out; 0.02 by default */
    public record EffectiveSizeRequest(
            GeneticSample baseline,
            @Nullable Double leastAlleleFrequency,
            @Nullable Long seed) {}

    /** An estimate whose infinite parts are null. It has no standard error. */
    public record Size(
            @Nullable Double estimate,
            @Nullable Double se,
            @Nullable Double lower,
            @Nullable Double upper) {}

    /**
     * All but the name are null where no pair of loci varies.
     *
     * @param comparisons the independent pairs of alleles
     * @param expectedRSquared that which sampling alone would give
     */
    public record PopulationSize(
            String name,
            @Nullable Long comparisons,
            @Nullable Double harmonicMeanFish,
            @Nullable Double rSquared,
            @Nullable Double expectedRSquared,
            @Nullable Size effectiveSize) {}

    public record EffectiveSizeResult(List<PopulationSize> populations, List<String> warnings) {}

    public static EffectiveSizeResult estimate(EffectiveSizeRequest request) {
        return estimate(SourcePopulations.of(request.baseline()), request.leastAlleleFrequency());
    }

    public static EffectiveSizeResult estimate(SourcePopulations baseline, @Nullable Double leastFrequency) {
        double least = Require.between(
                "leastAlleleFrequency", requireNonNullElse(leastFrequency, USUAL_LEAST_FREQUENCY), 0, 0.5);
        long loci = baseline.fish().loci().size();
        long alleles = baseline.fish().loci().stream()
                .mapToLong(locus -> locus.alleles().size())
                .sum();
        Require.withinLimit(
                "Pairs of loci × fish, with pairs of alleles × populations,",
                (loci * loci * baseline.fish().size() + alleles * alleles * baseline.size()) / 2,
                MOST_WORK);
        List<PopulationSize> sizes = IntStream.range(0, baseline.size())
                .parallel()
                .mapToObj(p -> size(baseline.names().get(p), new Linkage(baseline, p, least)))
                .toList();
        Require.that(
                sizes.stream().anyMatch(one -> one.comparisons() != null),
                "Too few loci vary: each population needs two that do. Add loci, or lower leastAlleleFrequency.");
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                sizes,
                one -> one.comparisons() == null,
                "No pair of loci varies in %s, so there is no estimate.");
        warn(
                warnings,
                sizes,
                one -> one.harmonicMeanFish() != null && one.harmonicMeanFish() < SMALL_SAMPLE,
                "Under 30 fish are typed in %s, so the estimate is rough.");
        warn(
                warnings,
                sizes,
                one -> one.effectiveSize() != null && one.effectiveSize().upper() == null,
                "The estimate or its upper limit is infinite in %s, and is left blank: sampling alone could explain the linkage.");
        warnings.add(
                "The method takes the loci as unlinked and the fish as one generation. A sample of mixed ages gives a figure between the breeders of one year and those of a generation, and the limits are too narrow where the loci are many.");
        return new EffectiveSizeResult(sizes, warnings);
    }

    private static void warn(
            List<String> warnings, List<PopulationSize> sizes, Predicate<PopulationSize> which, String message) {
        List<String> names =
                sizes.stream().filter(which).map(PopulationSize::name).toList();
        if (!names.isEmpty()) {
            warnings.add(message.formatted(Names.some(names)));
        }
    }

    private static PopulationSize size(String name, Linkage linkage) {
        double comparisons = Arrays.stream(linkage.comparisons).sum();
        if (comparisons == 0) {
            return new PopulationSize(name, null, null, null, null, null);
        }
        double fish = comparisons / sum(linkage, s -> linkage.comparisons[s] / s);
        Means means = Means.of(linkage, s -> (double) s * s);
        Double rough = size(means.observed - means.expected, fish);
        if (rough != null) {
            means = Means.of(linkage, s -> Math.pow(s / (3 * rough + s), 2));
        }
        return new PopulationSize(
                name,
                Math.round(comparisons),
                fish,
                means.observed,
                means.expected,
                new Size(
                        size(means.observed - means.expected, fish),
                        null,
                        size(means.observed * comparisons / chiSquare(comparisons, 0.025) - means.expected, fish),
                        size(means.observed * comparisons / chiSquare(comparisons, 0.975) - means.expected, fish)));
    }

    /** With very many degrees of freedom, Wilson and Hilferty's cube is exact to more digits than a search. */
    private static double chiSquare(double freedom, double share) {
        double variance = 2 / (9 * freedom);
        return freedom > 1e4
                ? freedom * Math.pow(1 - variance + Quantiles.normal(share) * Math.sqrt(variance), 3)
                : new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(share);
    }

    private record Means(double observed, double expected) {
        /** @param weight of one comparison, by its fish */
        static Means of(Linkage linkage, IntToDoubleFunction weight) {
            double all = sum(linkage, s -> linkage.comparisons[s] * weight.applyAsDouble(s));
            return new Means(
                    sum(linkage, s -> linkage.squares[s] * weight.applyAsDouble(s)) / all,
                    sum(linkage, s -> linkage.comparisons[s] * weight.applyAsDouble(s) * bySampling(s)) / all);
        }

        private static double bySampling(double fish) {
            return fish < SMALL_SAMPLE ? 0.0018 + 0.907 / fish + 4.44 / (fish * fish) : 1 / fish + 3.19 / (fish * fish);
        }
    }

    private static double sum(Linkage linkage, IntToDoubleFunction byFish) {
        return IntStream.range(2, linkage.comparisons.length)
                .mapToDouble(byFish)
                .sum();
    }

    /** The size whose drift gives this much r²; null where it is infinite. */
    private static @Nullable Double size(double drift, double fish) {
        boolean small = fish < SMALL_SAMPLE - 1e-9;
        double base = small ? 0.308 : 1 / 3.0;
        return drift <= 0
                ? null
                : (base + Math.sqrt(Math.max(0, base * base - (small ? 2.08 : 2.76) * drift))) / (2 * drift);
    }
}
