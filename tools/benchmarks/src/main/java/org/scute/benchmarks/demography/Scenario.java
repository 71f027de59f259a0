package org.scute.benchmarks.demography;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Refusal;

/** A kind of survey with a known truth, and the estimate that is made from it. */
record Scenario(String estimate, String survey, Function<Draws, Trial> simulation) {
    /**
     * All are shares. All but {@code refused} are of the surveys that gave an estimate.
     *
     * @param bias the median error over the truth
     */
    record Score(double refused, double bias, double coverage, double warned) {
        static Score of(List<Trial> trials, int replicates) {
            return new Score(
                    1 - (double) trials.size() / replicates,
                    trials.isEmpty()
                            ? Double.NaN
                            : Quantiles.of(trials.stream()
                                            .mapToDouble(trial -> trial.found().estimate() / trial.truth() - 1)
                                            .toArray())
                                    .median(),
                    trials.stream().filter(Trial::covered).count() / (double) trials.size(),
                    trials.stream().filter(Trial::warned).count() / (double) trials.size());
        }
    }

    Score run(int replicates) {
        return Score.of(
                IntStream.range(0, replicates)
                        .parallel()
                        .boxed()
                        .flatMap(this::trial)
                        .toList(),
                replicates);
    }

    private Stream<Trial> trial(int replicate) {
        try {
            return Stream.of(simulation.apply(new Draws(survey, replicate)));
        } catch (Refusal refusal) {
            return Stream.empty();
        }
    }
}
