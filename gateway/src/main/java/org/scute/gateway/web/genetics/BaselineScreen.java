package org.scute.gateway.web.genetics;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.numerics.Estimate;

/** A baseline, as the genetics service gives it, and its page. */
record BaselineScreen(
        String baseline,
        @Nullable String name,
        int sampleSize,
        Diversity diversity,
        @Nullable Assignment selfAssignment,
        @Nullable Accuracy accuracy,
        @Nullable EffectiveSizes effectiveSize,
        List<String> pending,
        List<Missing> notEstimated,
        List<String> warnings) {
    private static final int LARGEST_MATRIX = 60;

    record Diversity(int loci, @Nullable Double fst, List<Source> populations, List<Pair> pairs) {}

    record Source(
            String name,
            String group,
            int sampleSize,
            double observedHeterozygosity,
            @Nullable Double expectedHeterozygosity,
            double allelicRichness,
            @Nullable Double fis) {}

    record Pair(
            String first,
            String second,
            @Nullable Double fst,
            @Nullable Boolean significant) {}

    record Assignment(double accuracy, double groupAccuracy, List<Assigned> populations, int[][] confusion) {}

    record Assigned(String name, double accuracy) {}

    record Accuracy(int mixtureSize, List<Simulated> populations) {}

    record Simulated(String name, Estimate pureMixture, double meanAbsoluteDeviation) {}

    Screen screen() {
        List<Section> sections = new ArrayList<>();
        sections.add(Section.of(
                "diversity",
                "Diversity",
                Notes.warnings(warnings),
                Table.of(
                                "Populations",
                                List.of(
                                        "Population",
                                        "Group",
                                        "Fish",
                                        "Observed heterozygosity",
                                        "Expected",
                                        "Allelic richness",
                                        "Fis"),
                                diversity.populations(),
                                each -> Table.row(
                                        each.name(),
                                        each.group(),
                                        each.sampleSize(),
                                        Words.fixed(each.observedHeterozygosity(), 3),
                                        Words.fixed(each.expectedHeterozygosity(), 3),
                                        Words.fixed(each.allelicRichness(), 2),
                                        Words.fixed(each.fis(), 3)))
                        .explained(
                                "Heterozygosity is the share of loci at which a fish has two different alleles. Richness is alleles a locus, at equal sample sizes. Fis well above zero hints at inbreeding or a mixed sample."),
                Missing.notes(notEstimated, pending)));
        boolean fits = diversity.populations().size() <= LARGEST_MATRIX;
        Text tooLarge = Text.absent("The matrix is too large to show. The workbook has it.");
        sections.add(Section.of("fst", "Differences", fits ? fst() : tooLarge));
        if (selfAssignment != null) {
            sections.add(Section.of("assignment", "Self-assignment", fits ? confusion(selfAssignment) : tooLarge));
        }
        if (accuracy != null) {
            sections.add(
                    Section.of(
                            "accuracy",
                            "Accuracy",
                            Table.of(
                                            "Simulated mixtures of " + accuracy.mixtureSize() + " fish",
                                            List.of(
                                                    "Population",
                                                    "Share found when all fish are its own",
                                                    "Usual error (percentage points)"),
                                            accuracy.populations(),
                                            each -> Table.row(
                                                    each.name(),
                                                    Cell.share(each.pureMixture()),
                                                    Words.fixed(100 * each.meanAbsoluteDeviation(), 1)))
                                    .explained(
                                            "The nearer to 100%, the better the baseline finds that population in a mixture.")));
        }
        if (effectiveSize != null) {
            sections.add(effectiveSize.section());
        }
        return Screen.of(
                requireNonNullElse(name, baseline),
                "A baseline of " + Words.count(sampleSize) + " fish of known origin, typed at " + diversity.loci()
                        + " loci.",
                sections);
    }

    private Table fst() {
        List<String> names = diversity.populations().stream().map(Source::name).toList();
        Map<List<String>, Cell> cells = new HashMap<>();
        for (Pair pair : diversity.pairs()) {
            Cell cell = Cell.shaded(Words.fixed(pair.fst(), 3), requireNonNullElse(pair.fst(), 0.0) / 0.15)
                    .noted(Objects.equals(pair.significant(), false) ? "not significant" : null);
            cells.put(List.of(pair.first(), pair.second()), cell);
            cells.put(List.of(pair.second(), pair.first()), cell);
        }
        return Table.of(
                        "Pairwise Fst",
                        Stream.concat(Stream.of("Population"), names.stream()).toList(),
                        names,
                        row -> Stream.concat(
                                        Stream.of(Cell.of(row)),
                                        names.stream()
                                                .map(column -> cells.getOrDefault(
                                                        List.of(row, column), Cell.shaded(Words.NONE, 0))))
                                .toList())
                .explained(
                        "How far two populations differ: 0 is not at all, and darker is more. Over all of them it is "
                                + Words.fixed(diversity.fst(), 3) + ".");
    }

    private static Table confusion(Assignment assignment) {
        List<Assigned> sources = assignment.populations();
        List<String> headers = Stream.of(Stream.of("From"), sources.stream().map(Assigned::name), Stream.of("Correct"))
                .flatMap(each -> each)
                .toList();
        return Table.of(
                        "Confusion matrix (fish)",
                        headers,
                        IntStream.range(0, sources.size()).boxed().toList(),
                        row -> {
                            int[] counts = assignment.confusion()[row];
                            double total = Math.max(1, IntStream.of(counts).sum());
                            List<Cell> cells =
                                    new ArrayList<>(Table.row(sources.get(row).name()));
                            IntStream.of(counts)
                                    .forEach(count -> cells.add(Cell.shaded(Integer.toString(count), count / total)));
                            cells.add(Cell.of(Words.percent(sources.get(row).accuracy())));
                            return cells;
                        })
                .explained(
                        "Each fish is left out and assigned: rows are its true population, and columns the one that it was given. %s go to their own population, and %s to their own group."
                                .formatted(
                                        Words.percent(assignment.accuracy()),
                                        Words.percent(assignment.groupAccuracy())));
    }
}
