package org.scute.genetics.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.assignment.BaselineAccuracy;
import org.scute.genetics.assignment.SelfAssignment;
import org.scute.genetics.diversity.EffectiveSize;
import org.scute.genetics.diversity.GeneticDiversity;
import org.scute.genetics.diversity.PopulationDiversity;
import org.scute.genetics.genotype.Names;
import org.scute.genetics.genotype.NearIdentical;

/**
 * A baseline's result. It lists no single fish, and at most 50 Hardy-Weinberg tests for each population.
 *
 * @param unregistered its populations that are not registered, to which no fish are allocated
 * @param pending the parts still being computed: {@code permutations}, {@code hardyWeinberg}, {@code accuracy}
 */
public record BaselineReport(
        String baseline,
        @Nullable String name,
        List<String> submissions,
        int sampleSize,
        GeneticDiversity.DiversityResult diversity,
        @Nullable AssignmentSummary selfAssignment,
        BaselineAccuracy.@Nullable AccuracyResult accuracy,
        NearIdentical nearIdentical,
        List<GeneticDiversity.PopulationPair> poolingSuggestions,
        List<String> unregistered,
        List<String> pending,
        List<MissingEstimate> notEstimated,
        List<String> warnings,
        EffectiveSize.@Nullable EffectiveSizeResult effectiveSize) {
    private static final int LISTED_TESTS = 50;

    /** Not the Bonferroni threshold, which small samples of populations that do differ often miss. */
    private static final double ALIKE_ABOVE_P = 0.05;

    /** Without the effective sizes. */
    public BaselineReport(
            String baseline,
            @Nullable String name,
            List<String> submissions,
            int sampleSize,
            GeneticDiversity.DiversityResult diversity,
            @Nullable AssignmentSummary selfAssignment,
            BaselineAccuracy.@Nullable AccuracyResult accuracy,
            NearIdentical nearIdentical,
            List<GeneticDiversity.PopulationPair> poolingSuggestions,
            List<String> unregistered,
            List<String> pending,
            List<MissingEstimate> notEstimated,
            List<String> warnings) {
        this(
                baseline,
                name,
                submissions,
                sampleSize,
                diversity,
                selfAssignment,
                accuracy,
                nearIdentical,
                poolingSuggestions,
                unregistered,
                pending,
                notEstimated,
                warnings,
                null);
    }

    public BaselineReport with(Outcome<EffectiveSize.EffectiveSizeResult> sizes) {
        return new BaselineReport(
                baseline,
                name,
                submissions,
                sampleSize,
                diversity,
                selfAssignment,
                accuracy,
                nearIdentical,
                poolingSuggestions,
                unregistered,
                Stream.concat(pending.stream(), sizes.pendingAs("effectiveSize").stream())
                        .toList(),
                Stream.concat(notEstimated.stream(), sizes.missingAs("effectiveSize").stream())
                        .toList(),
                warnings,
                sizes.result());
    }

    /** Self-assignment without its single fish. */
    public record AssignmentSummary(
            double accuracy,
            double groupAccuracy,
            List<SelfAssignment.AssignedPopulation> populations,
            int[][] confusion) {}

    public static BaselineReport of(
            Heading heading,
            BaselineOverview overview,
            Outcome<GeneticDiversity.DiversityResult> tests,
            Outcome<BaselineAccuracy.AccuracyResult> accuracy,
            Predicate<String> registered) {
        GeneticDiversity.DiversityResult diversity = requireNonNullElse(tests.result(), overview.diversity());
        List<GeneticDiversity.PopulationPair> alike = diversity.pairs().stream()
                .filter(pair -> pair.p() != null && pair.p() > ALIKE_ABOVE_P)
                .toList();
        List<String> unregistered = diversity.populations().stream()
                .map(PopulationDiversity::name)
                .filter(registered.negate())
                .toList();
        List<String> warnings = new ArrayList<>(overview.checks().warnings());
        if (!alike.isEmpty()) {
            warnings.add(
                    "Some populations do not differ: %s. To pool a pair, map both names to one id in the baseline's populations setting."
                            .formatted(Names.some(alike.stream()
                                    .map(pair -> pair.first() + " with " + pair.second())
                                    .toList())));
        }
        warnings.addAll(Heading.warnOfUnregistered(unregistered));
        var assignment = overview.selfAssignment().result();
        return new BaselineReport(
                heading.id(),
                heading.name(),
                heading.submissions(),
                diversity.populations().stream()
                        .mapToInt(PopulationDiversity::sampleSize)
                        .sum(),
                diversity.abridged(LISTED_TESTS),
                assignment == null
                        ? null
                        : new AssignmentSummary(
                                assignment.accuracy(),
                                assignment.groupAccuracy(),
                                assignment.populations(),
                                assignment.confusion()),
                accuracy.result(),
                overview.checks().nearIdentical(),
                alike,
                unregistered,
                Stream.of(tests.pendingAs("permutations", "hardyWeinberg"), accuracy.pendingAs("accuracy"))
                        .flatMap(List::stream)
                        .toList(),
                Stream.of(
                                overview.selfAssignment().missingAs("selfAssignment"),
                                tests.missingAs("permutations"),
                                accuracy.missingAs("accuracy"))
                        .flatMap(List::stream)
                        .toList(),
                warnings);
    }
}
