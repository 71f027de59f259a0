package org.scute.river.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Counts;
import org.scute.events.Counts.Count;
import org.scute.events.Fit;
import org.scute.numerics.Quantiles;

/**
 * The counts that were made in one way.
 *
 * @param age that of the fish, in an index of year classes
 * @param ofNets whether it is a catch per hour, and so of the fish within the nets' reach
 * @param points by year
 */
public record CountSeries(
        String name,
        Counts.Of of,
        Counts.Scale scale,
        @Nullable Integer age,
        boolean ofNets,
        List<Point> points) {
    /** With fewer years, an index says nothing of a trend that its own scale and error could not take up. */
    private static final int LEAST_YEARS_FOR_TREND = 3;

    /** Counts of all the fish of a stage. */
    public CountSeries(String name, Counts.Of of, Counts.Scale scale, List<Point> points) {
        this(name, of, scale, null, false, points);
    }

    public record Point(int year, double count, @Nullable Double se) {
        /** Another count, with the same error as a share of itself. */
        public Point withCount(double other) {
            return new Point(year, other, se == null || count == 0 ? se : Double.valueOf(se * other / count));
        }
    }

    private record Key(
            String name,
            Counts.Of of,
            Counts.Scale scale,
            @Nullable Integer age) {
        static final Comparator<Key> ORDER = Comparator.comparing(Key::name)
                .thenComparing(Key::of)
                .thenComparing(Key::scale)
                .thenComparing(key -> requireNonNullElse(key.age, -1));
    }

    /** The model holds only the larger juveniles, so a count of juveniles is always an index. */
    public static List<CountSeries> of(List<Count> counts) {
        Map<Key, List<Point>> groups = counts.stream()
                .collect(Collectors.groupingBy(
                        row -> new Key(
                                nameOf(row),
                                row.of(),
                                row.of() == Counts.Of.JUVENILES ? Counts.Scale.INDEX : row.scale(),
                                row.of() == Counts.Of.JUVENILES ? row.age() : null),
                        () -> new TreeMap<>(Key.ORDER),
                        Collectors.mapping(row -> new Point(row.year(), row.count(), row.se()), Collectors.toList())));
        return groups.entrySet().stream()
                .map(group -> new CountSeries(
                        group.getKey().name,
                        group.getKey().of,
                        group.getKey().scale,
                        group.getKey().age,
                        false,
                        group.getValue().stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(Point::year)
                                        .thenComparingDouble(Point::count)
                                        .thenComparingDouble(point -> requireNonNullElse(point.se(), 0.0)))
                                .toList()))
                .toList();
    }

    public CountSeries from(int year) {
        return with(points.stream().filter(point -> point.year >= year).toList());
    }

    public CountSeries with(List<Point> others) {
        return new CountSeries(name, of, scale, age, ofNets, others);
    }

    /** The year in which a count's fish hatched, where the series has an age. */
    public int yearClass(Point point) {
        return point.year - requireNonNull(age);
    }

    /** @param expected each count as the fit expects it */
    public Fit.Series beside(double[] expected, boolean agrees) {
        return new Fit.Series(
                name,
                of,
                scale,
                agrees,
                IntStream.range(0, expected.length)
                        .mapToObj(i ->
                                new Fit.Counted(points.get(i).year, points.get(i).count, points.get(i).se, expected[i]))
                        .toList(),
                age,
                ofNets ? true : null);
    }

    public boolean census() {
        return scale == Counts.Scale.CENSUS;
    }

    /** An index of nothing but zeros has no scale. */
    public boolean usable() {
        return census() ? !points.isEmpty() : points.stream().anyMatch(point -> point.count > 0);
    }

    public boolean carriesTrend() {
        return points.stream().map(Point::year).distinct().count() >= LEAST_YEARS_FOR_TREND;
    }

    /** What is added to a count before its logarithm is taken: half a fish, or half an index's least step. */
    public double offset() {
        double least = points.stream()
                .mapToDouble(Point::count)
                .filter(count -> count > 0)
                .min()
                .orElse(1);
        return census() ? 0.5 : points.stream().anyMatch(point -> point.count == 0) ? least / 2 : 0;
    }

    /** A count's own error, on the log scale. One near zero is also as rough as a Poisson count of that size. */
    public double ownVariance(Point point) {
        double offset = offset();
        double count = point.count + offset;
        double stated = point.se == null ? 0 : Math.log1p(Math.pow(point.se / count, 2));
        return stated + (point.se == null || point.count == 0 ? offset / count : 0);
    }

    /** The median, which one wild count cannot move. */
    public double usualCount() {
        return Quantiles.of(points.stream().mapToDouble(Point::count).toArray()).median() + offset();
    }

    /** The counts of a file with only one series need no name. */
    public static String nameOf(Count row) {
        return requireNonNullElse(row.series(), "counts");
    }
}
