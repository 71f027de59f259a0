package org.scute.benchmarks.demography;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Scores the fitted forecast on simulated rivers whose future is known. Argument: the rivers of each kind of survey; 50 unless given. */
public final class Forecasts {
    private static final List<WholeChain.Netting> SURVEYS = List.of(
            WholeChain.Netting.LAKE,
            new WholeChain.Netting("A lake, netted lightly for 5 seasons", 5, 0.008, false),
            new WholeChain.Netting("A spawning run, netted for 15 seasons", 15, 0.04, true));

    private Forecasts() {}

    public static void main(String[] arguments) {
        int rivers = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50;
        System.out.println(
                "| Survey | Limits held (bias): now | 5 years on | 10 years on | 20 years on | Score |\n|---|--:|--:|--:|--:|--:|");
        for (WholeChain.Netting netting : SURVEYS) {
            // The true trends run evenly from a fall of 3% a year to a rise of 3%.
            List<List<Trial>> runs = IntStream.range(0, rivers)
                    .parallel()
                    .mapToObj(n -> new WholeChain(0.97 + 0.06 * (n + 0.5) / rivers, false, netting).trials(n))
                    .toList();
            double score = runs.stream()
                    .flatMap(List::stream)
                    .mapToDouble(Trial::score)
                    .average()
                    .orElseThrow();
            Validation.row(
                    netting.name(),
                    WholeChain.scores(runs).stream()
                            .map(each ->
                                    Validation.percent(each.coverage()) + " (" + Validation.signed(each.bias()) + ")")
                            .collect(Collectors.joining(" | ")),
                    String.format(Locale.ROOT, "%.3f", score));
        }
    }
}
