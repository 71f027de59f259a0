package org.scute.river.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Fit;
import org.scute.numerics.Finding;
import org.scute.numerics.inference.Values;
import org.scute.river.observation.CountSource;
import org.scute.river.records.CountSeries;

/**
 * Sets one series of counts beside the fit. Scatter is taken up by the extra error, so this looks for a pattern: counts
 * that lie to one side of the fit, drift from it, or leave it at the end. One wild count is no pattern, and is named.
 */
final class CountCheck {
    /** A pattern is this many of its own errors. */
    private static final double PATTERN = 3;

    /** A count is wild this many errors from the fit, if its neighbours are not on the way there. */
    private static final double WILD = 5;

    /** No count is taken as better than this, on the log scale. */
    private static final double LEAST_ERROR = 0.1;

    private static final int LATEST = 3;

    private final CountSeries series;
    private final double[] expected;

    /** Each count's log residual, in errors. */
    private final double[] off;

    /** The places of the counts that are not wild. */
    private final int[] tame;

    CountCheck(CountSource source, Values fitted) {
        series = source.series();
        expected = fitted.of(source.expected());
        double[] residuals = fitted.of(source.residuals());
        double noise = noise(residuals);
        off = Arrays.stream(residuals).map(residual -> residual / noise).toArray();
        tame = IntStream.range(0, off.length).filter(i -> !wild(i)).toArray();
    }

    /** It is judged from the steps between residuals, which no pattern inflates, less the two that one wild count would make. */
    private double noise(double[] residuals) {
        double own = series.points().stream()
                .mapToDouble(series::ownVariance)
                .average()
                .orElseThrow();
        double steps = IntStream.range(1, residuals.length)
                .mapToDouble(i -> Math.pow(residuals[i] - residuals[i - 1], 2) / 2)
                .sorted()
                .limit(Math.max(0, residuals.length - 3))
                .average()
                .orElse(0);
        // The smaller steps have about half the mean square of all.
        return Math.sqrt(Math.max(own + LEAST_ERROR * LEAST_ERROR, 2 * steps));
    }

    private boolean wild(int i) {
        return off.length > LATEST
                && Math.abs(off[i]) > WILD
                && IntStream.of(i - 1, i + 1)
                        .filter(k -> k >= 0 && k < off.length)
                        .allMatch(k -> off[k] * Math.signum(off[i]) < 2);
    }

    private Optional<String> pattern() {
        double meanYear = IntStream.of(tame).map(this::year).average().orElse(0);
        if (stands(i -> i >= tame[Math.max(0, tame.length - LATEST)] ? 1 : 0) && !stands(i -> 1)) {
            int last = tame[tame.length - 1];
            return Optional.of(Words.of(
                    "The latest counts leave the fit: that of %d is %.1f times what it expects. If the change is real, the fit has yet to follow it.",
                    year(last), series.points().get(last).count() / expected[last]));
        }
        return stands(i -> 1) || stands(i -> year(i) - meanYear)
                ? Optional.of(Words.of(
                        "The counts from %d to %d lie to one side of the fit, or drift from it.",
                        year(0), year(off.length - 1)))
                : Optional.empty();
    }

    /** Whether Σ w × residual is beyond chance, for these weights. */
    private boolean stands(IntToDoubleFunction weight) {
        double sum = IntStream.of(tame)
                .mapToDouble(i -> weight.applyAsDouble(i) * off[i])
                .sum();
        double squares = IntStream.of(tame)
                .mapToDouble(i -> Math.pow(weight.applyAsDouble(i), 2))
                .sum();
        return Math.abs(sum) > PATTERN * Math.sqrt(squares) + 1e-9;
    }

    private int year(int i) {
        return series.points().get(i).year();
    }

    Fit.Series beside() {
        return series.beside(expected, pattern().isEmpty());
    }

    Stream<Finding> wildCounts() {
        return IntStream.range(0, off.length)
                .filter(this::wild)
                .mapToObj(i -> Finding.caution(
                        "count-outlier",
                        Words.of(
                                "The count of %d is %,.4g times what the other records lead the fit to expect, so it has almost no weight. Check it for a slip.",
                                year(i), series.points().get(i).count() / expected[i])));
    }

    static Fit.Check of(List<CountCheck> all) {
        String patterns = all.stream()
                .flatMap(one -> one.pattern().stream())
                .distinct()
                .limit(LATEST)
                .collect(Collectors.joining(" "));
        return new Fit.Check(
                "sources-disagree",
                patterns.isEmpty(),
                patterns.isEmpty()
                        ? "No series of counts lies to one side of the fit, drifts from it, or leaves it at the end."
                        : patterns + " Check that they count these fish, and that their method has not changed.");
    }
}
