package org.scute.events;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Fish reported dead in one year; fractional where an area's deaths are split by share. */
public record YearlyDeaths(int year, double fish) {
    /** One dead fish among the captures, in the year in which it counts. */
    public record Dead(int year, Capture capture) {}

    /** By year. A capture that is marked as part of the harvest counts once, and any other comes on top of it. */
    public static List<YearlyDeaths> known(List<Dead> captures, List<Harvests.Harvested> harvests) {
        Map<Integer, Double> byYear = new TreeMap<>();
        harvests.forEach(row -> byYear.merge(row.year(), (double) row.harvested(), Double::sum));
        count(captures, true).forEach((year, fish) -> byYear.merge(year, fish, Math::max));
        count(captures, false).forEach((year, fish) -> byYear.merge(year, fish, Double::sum));
        return byYear.entrySet().stream()
                .map(year -> new YearlyDeaths(year.getKey(), year.getValue()))
                .toList();
    }

    private static Map<Integer, Double> count(List<Dead> captures, boolean inHarvest) {
        return captures.stream()
                .filter(dead -> Boolean.TRUE.equals(dead.capture.inHarvest()) == inHarvest)
                .collect(Collectors.toMap(Dead::year, any -> 1.0, Double::sum));
    }
}
