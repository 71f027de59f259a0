package org.scute.demography.abundance;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Plausible;
import org.scute.numerics.Estimate;
import org.scute.numerics.Minimiser;
import org.scute.numerics.Require;

/**
 * The trend of a series of counts that has both real swings and errors of counting (Humbert et al. 2009). The steps
 * between log counts have the same restricted likelihood as the counts, and their covariance is tridiagonal.
 */
public final class CountTrend {
    private static final int LEAST_COUNTS = 5;
    private static final int LONG_SERIES = 50;
    private static final int MOST_COUNTS = 2000;

    /** The likelihood may have a maximum on each edge as well as one inside, so a grid finds the start. */
    private static final double[] GRID = {
        0, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.55, 0.7, 0.85, 1, 1.3, 2
    };

    private final double[] steps;
    private final double[] gaps;
    private final double[] stated;

    /** The deviation of the steps, which is the unit of the search. */
    private final double unit;

    /** @param count or a catch rate; null for a year without one */
    public record YearCount(
            int year, @Nullable Double count, @Nullable Double se) {}

    public record CountTrendRequest(
            List<YearCount> series, @Nullable Long seed) {}

    /**
     * @param trend the yearly change in the log of the count
     * @param observationVariance beyond that of each count's own {@code se}
     */
    public record CountTrendResult(
            Estimate trend,
            Estimate lambda,
            double processVariance,
            double observationVariance,
            List<String> warnings) {}

    private record Solution(double misfit, double trend, double information) {}

    private CountTrend(List<YearCount> counts) {
        int n = counts.size();
        steps = IntStream.range(1, n)
                .mapToDouble(i -> Math.log(requireNonNull(counts.get(i).count()))
                        - Math.log(requireNonNull(counts.get(i - 1).count())))
                .toArray();
        gaps = IntStream.range(1, n)
                .mapToDouble(i -> counts.get(i).year() - counts.get(i - 1).year())
                .toArray();
        stated = counts.stream()
                .mapToDouble(row ->
                        row.se() == null ? 0 : Math.log1p(Math.pow(row.se() / requireNonNull(row.count()), 2)))
                .toArray();
        double mean = Arrays.stream(steps).sum() / Arrays.stream(gaps).sum();
        double scatter = IntStream.range(0, n - 1)
                        .mapToDouble(i -> Math.pow(steps[i] - mean * gaps[i], 2))
                        .sum()
                / (n - 2);
        Require.that(
                scatter > 1e-18 || Arrays.stream(stated).allMatch(variance -> variance > 0),
                "The counts lie exactly on a curve, so their error cannot be estimated. Give each count's se.");
        unit = Math.sqrt(Math.max(scatter, 1e-18));
    }

    public static CountTrendResult estimate(CountTrendRequest request) {
        return new CountTrend(checked(request.series())).fit();
    }

    private static List<YearCount> checked(List<YearCount> series) {
        Require.withinLimit("The number of years", series.size(), MOST_COUNTS);
        Require.that(
                series.stream().map(YearCount::year).distinct().count() == series.size(),
                "series gives a year twice. Give one count for each year.");
        List<YearCount> counts = series.stream()
                .filter(row -> row.count() != null)
                .sorted(Comparator.comparingInt(YearCount::year))
                .toList();
        for (YearCount row : counts) {
            Plausible.year("A year of series", row.year());
            Require.that(
                    requireNonNull(row.count()) > 0,
                    "The count of %s is zero or less, which has no logarithm. Give null if nobody counted. A population's fitted forecast takes zeros."
                            .formatted(row.year()));
            if (row.se() != null) {
                Require.between("The se of " + row.year(), row.se(), 0, 1e6 * row.count());
            }
        }
        Require.that(
                counts.size() >= LEAST_COUNTS,
                "A trend needs %s counts. Counts so far: %s.".formatted(LEAST_COUNTS, counts.size()));
        return counts;
    }

    private CountTrendResult fit() {
        double[] inside = polished(Arrays.stream(GRID)
                .boxed()
                .flatMap(one -> Arrays.stream(GRID).mapToObj(other -> new double[] {one + 1e-3, other + 1e-3}))
                .toList());
        // On an edge the slope across it is 0, so a search that starts there stays there.
        double[] best = {0, 0};
        for (double[] other : List.of(
                polished(Arrays.stream(GRID)
                        .mapToObj(one -> new double[] {0, one + 1e-3})
                        .toList()),
                polished(Arrays.stream(GRID)
                        .mapToObj(one -> new double[] {one + 1e-3, 0})
                        .toList()),
                inside)) {
            best = solve(other).misfit < solve(best).misfit - 1e-9 ? other : best;
        }
        Solution found = solve(best);
        Estimate trend = Estimate.normal(found.trend, 1 / Math.sqrt(found.information));
        double lambda = Math.exp(found.trend);
        return new CountTrendResult(
                trend,
                new Estimate(
                        lambda,
                        lambda * requireNonNull(trend.se()),
                        Math.exp(requireNonNull(trend.lower())),
                        Math.exp(requireNonNull(trend.upper()))),
                Math.pow(unit * best[0], 2),
                Math.pow(unit * best[1], 2),
                warnings(best[0]));
    }

    private List<String> warnings(double processDeviation) {
        if (processDeviation == 0) {
            return List.of(
                    "The process variance is 0: every swing is put down to errors of counting, so the limits may be too narrow.");
        }
        return steps.length + 1 < LONG_SERIES
                ? List.of(
                        "With under 50 counts, real swings are hard to tell from errors of counting. The limits do not allow for that, and may be too narrow.")
                : List.of();
    }

    private double[] polished(List<double[]> starts) {
        double[] start = starts.stream()
                .min(Comparator.comparingDouble(at -> solve(at).misfit))
                .orElseThrow();
        return Minimiser.DEFAULT.minimise(at -> solve(at).misfit, start).point();
    }

    /** Generalised least squares at deviations σ and τ, by whitening each step against the one before. */
    private Solution solve(double[] deviations) {
        double process = Math.pow(unit * deviations[0], 2);
        double observation = Math.pow(unit * deviations[1], 2);
        double variance = Double.POSITIVE_INFINITY;
        double step = 0;
        double gap = 0;
        double logDeterminant = 0;
        double information = 0;
        double cross = 0;
        double squares = 0;
        for (int i = 0; i < steps.length; i++) {
            double shared = observation + stated[i];
            double carried = shared / variance;
            variance = process * gaps[i] + shared * (1 - carried) + observation + stated[i + 1];
            step = steps[i] + carried * step;
            gap = gaps[i] + carried * gap;
            logDeterminant += Math.log(variance);
            information += gap * gap / variance;
            cross += gap * step / variance;
            squares += step * step / variance;
        }
        double misfit = (logDeterminant + Math.log(information) + squares - cross * cross / information) / 2;
        return new Solution(
                Double.isFinite(misfit) ? misfit : Double.POSITIVE_INFINITY, cross / information, information);
    }
}
