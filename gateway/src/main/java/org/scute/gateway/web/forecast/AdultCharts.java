package org.scute.gateway.web.forecast;

import java.util.List;
import java.util.stream.Stream;
import org.scute.events.Fit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Words;

/** Charts of a population's adults through time. */
final class AdultCharts {
    private static final int NEAR_YEARS = 25;

    /** On a plain scale, limits or a target this many times the medians would flatten them. */
    private static final double FLATTENING = 3;

    private AdultCharts() {}

    /** The fitted past, and the years that a manager plans for. */
    static Block near(Forecast forecast) {
        if (forecast.failedACheck()) {
            return fill(blank("Adults in the fit that failed", forecast), forecast, List.of(), false)
                    .draw("This may be far from the real past. No future is drawn until the fit passes its checks.");
        }
        List<Chart.Point> future = points(forecast.adults().stream()
                .filter(year -> year.year() <= forecast.changesFromYear() + NEAR_YEARS)
                .toList());
        List<Chart.Point> drawn =
                Stream.concat(past(forecast).stream(), future.stream()).toList();
        double highestMedian = drawn.stream().mapToDouble(Chart.Point::y).max().orElse(0);
        boolean flattened = (forecast.hasTarget() && forecast.target() > FLATTENING * highestMedian)
                || drawn.stream().anyMatch(at -> at.upper() != null && at.upper() > FLATTENING * highestMedian);
        Chart chart =
                blank(forecast.isFitted() ? "Adults, past and future" : "Adults, if the trend is right", forecast);
        return fill(flattened ? chart.logarithmic() : chart, forecast, future, false)
                .draw(band(forecast));
    }

    static Block century(Forecast forecast) {
        return fill(
                        of(forecast.hasDirection() ? "Forecast of adults" : "Adults, if the trend is right", forecast),
                        forecast,
                        points(forecast.adults()),
                        true)
                .draw(band(forecast)
                        + (forecast.model().equals("stage") || forecast.model().equals("age")
                                ? " The model has no limit of habitat: read numbers far above the target as “recovered”."
                                : ""));
    }

    /** An empty chart on a log scale, where steady growth is a straight line. */
    static Chart of(String title, Forecast forecast) {
        return blank(title, forecast).logarithmic();
    }

    static String band(Forecast forecast) {
        return (forecast.hasDirection() ? "" : "An illustration: the trend is not measured. ")
                + "The band holds 95% of the simulated futures."
                + (forecast.model().equals("fitted")
                        ? ""
                        : " It leaves out error in the assumed recruitment, so the true range is wider.");
    }

    /** None where the population has no target of its own species. */
    static double[] target(Forecast forecast) {
        return forecast.hasTarget() ? new double[] {forecast.target()} : new double[0];
    }

    static String targetName(Forecast forecast) {
        return "Target, " + Words.count(forecast.target());
    }

    static List<Chart.Point> points(List<Forecast.Year> years) {
        return years.stream().map(Forecast.Year::point).toList();
    }

    static List<Chart.Point> fitted(List<Fit.Year> years) {
        return years.stream()
                .map(year -> new Chart.Point(year.year(), year.estimate(), year.lower(), year.upper()))
                .toList();
    }

    private static Chart blank(String title, Forecast forecast) {
        return new Chart(title + (forecast.adultsAssumed() ? ", from an assumed start" : ""), "Year", "Adults (fish)")
                .wide()
                .ofFish();
    }

    /** One line from the fitted past into the years that a manager plans for. A fit that failed has no future. */
    static List<Chart.Point> course(Forecast forecast) {
        Stream<Forecast.Year> future = forecast.failedACheck()
                ? Stream.empty()
                : forecast.adults().stream().filter(year -> year.year() <= forecast.changesFromYear() + NEAR_YEARS);
        return Stream.concat(
                        past(forecast).stream().filter(at -> forecast.failedACheck() || at.x() < forecast.startYear()),
                        future.map(Forecast.Year::point))
                .toList();
    }

    private static List<Chart.Point> past(Forecast forecast) {
        return forecast.fit() == null ? List.of() : fitted(forecast.fit().adults());
    }

    private static Chart fill(Chart chart, Forecast forecast, List<Chart.Point> future, boolean whiskers) {
        return chart.ribbon("Fitted past", "ink", past(forecast))
                .ribbon(forecast.hasDirection() ? "Forecast" : "Illustration", "first", future)
                .dots("One season’s estimate", "third", observed(forecast, true, whiskers))
                .dots("Too few recaptures to use", "hollow", observed(forecast, false, false))
                .dots(
                        "Assumed adults",
                        "second",
                        forecast.adultsAssumed()
                                ? List.of(Chart.Point.at(
                                        forecast.startYear(),
                                        forecast.input("adults").estimate()))
                                : List.of())
                .level(targetName(forecast), target(forecast));
    }

    private static List<Chart.Point> observed(Forecast forecast, boolean usable, boolean whiskers) {
        return forecast.observed().adults().stream()
                .filter(count -> count.usable() == usable)
                .map(count -> whiskers
                        ? new Chart.Point(count.year(), count.estimate(), count.lower(), count.upper())
                        : Chart.Point.at(count.year(), count.estimate()))
                .toList();
    }
}
