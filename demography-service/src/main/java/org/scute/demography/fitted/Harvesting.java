package org.scute.demography.fitted;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.demography.fish.Fish;
import org.scute.events.Capture;
import org.scute.events.Harvests.Harvested;
import org.scute.events.YearlyDeaths;
import org.scute.river.management.Removals;
import org.scute.river.management.Slot;
import org.scute.river.records.Survey;

/** Reads the deaths that were reported apart from the captures. */
final class Harvesting {
    private Harvesting() {}

    /** @param elsewhere the adults that died in mixed waters */
    static Removals of(Survey survey, List<Fish> fish, List<Harvested> harvests, List<YearlyDeaths> elsewhere) {
        Map<Integer, Long> inCaptures = fish.stream()
                .flatMap(one -> one.death().stream())
                .filter(death -> Boolean.TRUE.equals(death.capture().inHarvest()))
                .collect(Collectors.groupingBy(death -> requireNonNull(death.year()), Collectors.counting()));
        int lastHarvest = harvests.stream().mapToInt(Harvested::year).max().orElse(0);
        int lastDeath = elsewhere.stream().mapToInt(YearlyDeaths::year).reduce(lastHarvest, Math::max);
        // A harvest that stops one season short has not ended, but is yet to be reported.
        boolean late = survey.seasons() > 1 && lastHarvest == survey.lastSeason() - 1 && lastDeath == lastHarvest;
        return new Removals(IntStream.rangeClosed(
                        survey.firstSeason(), late ? lastHarvest : Math.max(lastDeath, survey.lastSeason()))
                .mapToObj(year -> taken(
                        harvests.stream().filter(row -> row.year() == year).toList(),
                        elsewhere.stream()
                                .filter(one -> one.year() == year)
                                .mapToDouble(YearlyDeaths::fish)
                                .sum(),
                        inCaptures.getOrDefault(year, 0L),
                        survey.sexed()))
                .toList());
    }

    /** A capture that is marked as part of the harvest counts once, among the captures. So does that share of the checks for tags. */
    private static Removals.Taken taken(List<Harvested> rows, double away, double inCaptures, boolean sexed) {
        double all = sum(rows.stream(), Harvested::harvested);
        double part = all == 0 ? 0 : Math.max(0, 1 - inCaptures / all);
        Map<Removals.Kill, Double> kills = rows.stream()
                .collect(Collectors.toMap(
                        row -> new Removals.Kill(
                                new Slot(row.minimumLengthMm(), row.maximumLengthMm()),
                                !sexed || row.sex() == null
                                        ? Removals.Kill.BOTH_SEXES
                                        : row.sex() == Capture.Sex.FEMALE ? 1 : 0,
                                0),
                        row -> (double) row.harvested(),
                        Double::sum));
        List<Harvested> checked = rows.stream()
                .filter(row -> row.checked() != null && row.tagged() != null)
                .toList();
        return new Removals.Taken(
                kills.entrySet().stream()
                        .map(each -> new Removals.Kill(
                                each.getKey().slot(), each.getKey().sex(), each.getValue() * part))
                        .sorted(Comparator.comparing(Removals.Kill::toString))
                        .toList(),
                away,
                part * sum(checked.stream(), row -> requireNonNullElse(row.checked(), 0L)),
                part * sum(checked.stream(), row -> requireNonNullElse(row.tagged(), 0L)));
    }

    private static double sum(Stream<Harvested> rows, ToDoubleFunction<Harvested> fish) {
        return rows.mapToDouble(fish).sum();
    }
}
