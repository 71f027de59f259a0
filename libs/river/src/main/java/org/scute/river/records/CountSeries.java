package org.scute.river.records;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.events.Counts;
import org.scute.events.Counts.Count;

/**
 * The counts that were made in one way.
 *
 * @param points by year
 */
public record CountSeries(String name, Counts.Of of, Counts.Scale scale, List<Point> points) {
    /** With fewer years, an index says nothing of a trend that its own scale and error could not take up. */
    private static final int LEAST_YEARS_FOR_TREND = 3;

    public record Point(int year, double count, @Nullable Double se) {}

    private record Key(String name, Counts.Of of, Counts.Scale scale) {
        static final Comparator<Key> ORDER =
                Comparator.comparing(Key::name).thenComparing(Key::of).thenComparing(Key::scale);
    }

    /** The model holds only the larger juveniles, so a count of juveniles is always an index. */
    public static List<CountSeries> of(List<Count> counts) {
        Map<Key, List<Point>> groups = counts.stream()
                .collect(Collectors.groupingBy(
                        row -> new Key(
                                requireNonNullElse(row.series(), "counts"),
                                row.of(),
                                row.of() == Counts.Of.JUVENILES ? Counts.Scale.INDEX : row.scale()),
                        () -> new TreeMap<>(Key.ORDER),
                        Collectors.mapping(row -> new Point(row.year(), row.count(), row.se()), Collectors.toList())));
        return groups.entrySet().stream()
                .map(group -> new CountSeries(
                        group.getKey().name,
                        group.getKey().of,
                        group.getKey().scale,
                        group.getValue().stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(Point::year)
                                        .thenComparingDouble(Point::count)
                                        .thenComparingDouble(point -> requireNonNullElse(point.se(), 0.0)))
                                .toList()))
                .toList();
    }

    public CountSeries from(int year) {
        return new CountSeries(
                name,
                of,
                scale,
                points.stream().filter(point -> point.year >= year).toList());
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

    public double meanLog() {
        return points.stream()
                .mapToDouble(point -> Math.log(point.count + offset()))
                .average()
                .orElseThrow();
    }
}
