package org.scute.gateway.web.forecast;

import java.util.Map;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Chart;

/** The headline and the runs on one chart. */
public final class RunChart {

    /** More lines could not be told apart. */
    public static final int MOST = Chart.STYLES.size();

    private RunChart() {}

    /** @param runs by name, in order */
    public static Block of(Forecast headline, Map<String, Forecast> runs) {
        Chart chart = new Chart("Adults in each run", "Year", "Adults (fish)")
                .wide()
                .ofFish()
                .logarithmic()
                .ribbon(named("The headline", headline), "ink", AdultCharts.course(headline));
        int line = 0;
        for (Map.Entry<String, Forecast> run : runs.entrySet()) {
            chart.line(
                    named(run.getKey(), run.getValue()), Chart.STYLES.get(line++), AdultCharts.course(run.getValue()));
        }
        return chart.draw("Medians, fitted up to %d and forecast after. The band is the headline’s 95%% limits."
                .formatted(headline.startYear()));
    }

    private static String named(String name, Forecast forecast) {
        return name
                + (forecast.failedACheck() ? " (failed a check)" : forecast.hasDirection() ? "" : " (an illustration)");
    }
}
