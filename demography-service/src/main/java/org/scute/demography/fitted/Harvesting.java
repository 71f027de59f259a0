package org.scute.demography.fitted;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.events.Capture;
import org.scute.events.Harvests.Harvested;
import org.scute.events.YearlyDeaths;
import org.scute.river.management.Removals;
import org.scute.river.records.Catches;
import org.scute.river.records.Survey;

/** Reads the deaths that were reported apart from the captures. */
final class Harvesting {
    private Harvesting() {}

    /** @param elsewhere the adults that died in mixed waters */
    static Removals of(Survey survey, List<Harvested> harvests, List<YearlyDeaths> elsewhere) {
        Catches inCaptures = Catches.asMeasured(survey).deaths();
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
                        year > survey.lastSeason() ? 0 : inCaptures.ofStage(year - survey.firstSeason(), true),
                        survey.sexed()))
                .toList());
    }

    /** A dead fish that is also among the captures counts once, there. So does that share of the checks for tags. */
    private static Removals.Taken taken(List<Harvested> rows, double away, double inCaptures, boolean sexed) {
        double all = sum(rows.stream(), Harvested::harvested);
        double part = all == 0 ? 0 : Math.max(0, 1 - inCaptures / all);
        double males = sum(rows.stream().filter(row -> sexed && row.sex() == Capture.Sex.MALE), Harvested::harvested);
        double females =
                sum(rows.stream().filter(row -> sexed && row.sex() == Capture.Sex.FEMALE), Harvested::harvested);
        List<Harvested> checked = rows.stream()
                .filter(row -> row.checked() != null && row.tagged() != null)
                .toList();
        return new Removals.Taken(
                (all - males - females) * part + away,
                males * part,
                females * part,
                part * sum(checked.stream(), row -> requireNonNullElse(row.checked(), 0L)),
                part * sum(checked.stream(), row -> requireNonNullElse(row.tagged(), 0L)));
    }

    private static double sum(Stream<Harvested> rows, ToDoubleFunction<Harvested> fish) {
        return rows.mapToDouble(fish).sum();
    }
}
