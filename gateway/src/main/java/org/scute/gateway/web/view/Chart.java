package org.scute.gateway.web.view;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;

/** Builds a {@link Figure}. Styles name classes of {@code figures.css}, which differ in dash or shape as well as colour. */
public final class Chart {
    /** The styles that tell one series from another. */
    public static final List<String> STYLES = List.of("first", "second", "third", "fourth", "fifth", "sixth");

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> all = new ArrayList<>();
    private boolean logarithmic;
    private boolean wide;
    private boolean ofFish;
    private double barWidth;
    private double[] spanned = {};

    public record Point(
            double x,
            double y,
            @Nullable Double lower,
            @Nullable Double upper) {
        public static Point at(double x, double y) {
            return new Point(x, y, null, null);
        }

        double low() {
            return requireNonNullElse(lower, y);
        }

        double high() {
            return requireNonNullElse(upper, y);
        }
    }

    private enum Mark {
        BAND,
        BARS,
        LEVEL,
        LINE,
        DOTS
    }

    private record Series(Mark mark, String name, String style, List<Point> points) {
        String classes() {
            return Json.name(mark) + " " + style;
        }
    }

    /** Each label names its unit. */
    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Chart logarithmic() {
        logarithmic = true;
        return this;
    }

    public Chart wide() {
        wide = true;
        return this;
    }

    /** Its values are numbers of fish, and are rounded as such. */
    public Chart ofFish() {
        ofFish = true;
        return this;
    }

    /** Its x axis holds at least these values. */
    public Chart spanning(double... xs) {
        spanned = xs.clone();
        return this;
    }

    /** A line within the band of its limits, with one key for both. One point alone is a dot. */
    public Chart ribbon(String name, String style, List<Point> points) {
        return points.size() == 1
                ? dots(name, style, points)
                : line(name, style, points).band("", style, points);
    }

    public Chart band(String name, String style, List<Point> points) {
        return add(Mark.BAND, name, style, points);
    }

    public Chart line(String name, String style, List<Point> points) {
        return add(Mark.LINE, name, style, points);
    }

    /** With whiskers where they have limits. */
    public Chart dots(String name, String style, List<Point> points) {
        return add(Mark.DOTS, name, style, points);
    }

    /** @param width in the units of x, around each point */
    public Chart bars(String name, double width, List<Point> points) {
        barWidth = width;
        return add(Mark.BARS, name, "first", points);
    }

    /** Lines across the whole chart. */
    public Chart level(String name, double... heights) {
        return add(
                Mark.LEVEL,
                name,
                "target",
                Arrays.stream(heights).mapToObj(y -> Point.at(0, y)).toList());
    }

    /** @param explanation plain words on what it shows */
    public Block draw(String explanation) {
        DoubleSummaryStatistics xs = all.stream()
                .filter(series -> series.mark() != Mark.LEVEL)
                .flatMap(series -> series.points().stream())
                .mapToDouble(Point::x)
                .summaryStatistics();
        if (xs.getCount() == 0) {
            return Notes.plain(title, List.of());
        }
        Arrays.stream(spanned).forEach(xs);
        DoubleSummaryStatistics ys = all.stream()
                .flatMap(series -> series.points().stream()
                        .flatMap(point -> series.mark() == Mark.LINE
                                ? Stream.of(point.y())
                                : Stream.of(point.low(), point.y(), point.high())))
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        double margin = Math.max(barWidth * 0.6, (xs.getMax() - xs.getMin()) * 0.015);
        Axis x = Axis.tight(xs.getMin() - margin, xs.getMax() + margin);
        Axis y = logarithmic ? Axis.logarithmic(ys.getMin(), ys.getMax()) : Axis.fromZero(ys.getMin(), ys.getMax());
        List<Series> named =
                all.stream().filter(series -> !series.name().isEmpty()).toList();
        return new Figure(
                title,
                explanation,
                wide,
                xLabel,
                yLabel + (logarithmic ? ", log scale" : ""),
                x.ticks().stream()
                        .map(at -> new Figure.Tick(text(x.percent(at)), plain(at)))
                        .toList(),
                y.ticks().stream()
                        .map(at -> new Figure.Tick(down(y, at), brief(at)))
                        .toList(),
                all.stream()
                        .sorted(Comparator.comparing(Series::mark))
                        .map(series -> new Figure.Shape(series.classes(), path(series, x, y)))
                        .toList(),
                all.stream()
                        .filter(series -> series.mark() == Mark.DOTS)
                        .flatMap(series -> series.points().stream()
                                .map(point -> new Figure.Dot(
                                        series.style(),
                                        text(x.percent(point.x())),
                                        down(y, point.y()),
                                        hint(series, point))))
                        .toList(),
                hints(x),
                named.size() == 1
                        ? List.of()
                        : named.stream()
                                .map(series -> new Figure.Key(series.classes(), series.name()))
                                .toList());
    }

    private Chart add(Mark mark, String name, String style, List<Point> points) {
        if (!points.isEmpty()) {
            all.add(new Series(mark, name, style, points));
        }
        return this;
    }

    private String path(Series series, Axis x, Axis y) {
        StringBuilder path = new StringBuilder();
        List<Point> points = series.points();
        for (Point point : points) {
            String across = text(x.percent(point.x()));
            String pen = path.isEmpty() ? "M" : "L";
            path.append(
                    switch (series.mark()) {
                        case LINE -> pen + across + " " + down(y, point.y());
                        case BAND -> pen + across + " " + down(y, point.high());
                        case LEVEL -> "M0 " + down(y, point.y()) + "H100";
                        case DOTS -> "M" + across + " " + down(y, point.low()) + "V" + down(y, point.high());
                        case BARS ->
                            "M" + text(x.percent(point.x() - 0.42 * barWidth)) + " " + down(y, 0) + "V"
                                    + down(y, point.y()) + "H" + text(x.percent(point.x() + 0.42 * barWidth)) + "V"
                                    + down(y, 0) + "Z";
                    });
        }
        for (int i = points.size() - 1; series.mark() == Mark.BAND && i >= 0; i--) {
            path.append("L")
                    .append(text(x.percent(points.get(i).x())))
                    .append(" ")
                    .append(down(y, points.get(i).low()));
        }
        return path.toString();
    }

    private List<Figure.Hint> hints(Axis x) {
        Map<Double, String> byX = new TreeMap<>();
        all.stream()
                .filter(series -> series.mark() == Mark.LINE || series.mark() == Mark.BARS)
                .forEach(series -> series.points()
                        .forEach(point -> byX.merge(point.x(), hint(series, point), (a, b) -> a + "\n" + b)));
        double width = 100.0 / Math.max(1, byX.size());
        return byX.entrySet().stream()
                .map(each -> new Figure.Hint(
                        text(Math.max(0, x.percent(each.getKey()) - width / 2)), text(width), each.getValue()))
                .toList();
    }

    private String hint(Series series, Point point) {
        Estimate value = new Estimate(point.y(), null, point.lower(), point.upper());
        return series.name() + ", " + plain(point.x()) + ": "
                + Words.withLimits(value, ofFish ? Words.fish(value) : Words::number);
    }

    private static String down(Axis y, double value) {
        return text(100 - y.percent(value));
    }

    private static String text(double percent) {
        return Double.toString(Math.round(percent * 100) / 100.0);
    }

    private static String plain(double value) {
        return Words.number(value).replace(",", "");
    }

    private static String brief(double value) {
        if (value >= 1e9) {
            return String.format(Locale.ROOT, "%.0e", value).replaceFirst("\\+0?", "");
        }
        return value >= 1e6 ? Words.number(value / 1e6) + " M" : Words.number(value);
    }
}
