package org.scute.gateway.web.forecast;

import java.util.ArrayList;
import java.util.List;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;

/** Each series of counts, catch rates or harvested tags, beside what the fit expects of it. */
final class Sources {
    private static final double Z = 1.96;

    private Sources() {}

    static Section of(Fit fit) {
        List<Block> blocks = new ArrayList<>();
        String disagreement = disagreement(fit);
        blocks.add(Text.plain(disagreement.isEmpty() ? "Every series agrees with the fit." : disagreement));
        fit.series().forEach(series -> blocks.add(chart(series)));
        return new Section("sources", "Other records against the fit", blocks);
    }

    /** Empty where every series agrees. */
    static String disagreement(Fit fit) {
        List<String> names = fit.series().stream()
                .filter(series -> !series.agrees())
                .map(Fit.Series::name)
                .toList();
        return names.isEmpty() ? "" : "The fit disagrees with: " + String.join("; ", names) + ".";
    }

    private static Block chart(Fit.Series series) {
        String unit = series.scale() == Counts.Scale.CENSUS ? "fish" : "index";
        return new Chart(
                        series.name() + (series.agrees() ? "" : " (disagrees)"),
                        "Year",
                        counted(series) + " (" + unit + ")")
                .line(
                        "Expected",
                        "first",
                        series.counts().stream()
                                .map(each -> Chart.Point.at(each.year(), each.expected()))
                                .toList())
                .dots(
                        "Recorded",
                        series.agrees() ? "ink" : "second",
                        series.counts().stream().map(Sources::point).toList())
                .draw(((series.age() == null ? "" : "Each measures one year class, years before the nets can meet it. ")
                                + (series.agrees() ? "" : "These lie to one side of the fit, or drift from it."))
                        .strip());
    }

    private static String counted(Fit.Series series) {
        if (series.age() != null) {
            return "Fish of age " + series.age();
        }
        return Boolean.TRUE.equals(series.withinReach())
                ? "Fish within the nets’ reach"
                : Words.label(Json.name(series.of()));
    }

    private static Chart.Point point(Fit.Counted counted) {
        Double se = counted.se();
        return se == null
                ? Chart.Point.at(counted.year(), counted.count())
                : new Chart.Point(
                        counted.year(),
                        counted.count(),
                        Math.max(0, counted.count() - Z * se),
                        counted.count() + Z * se);
    }
}
