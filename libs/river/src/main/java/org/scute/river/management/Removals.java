package org.scute.river.management;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Harvests.Harvested;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.inference.Grid;
import org.scute.river.records.Survey;

/**
 * The adults that were reported dead apart from the captures. They are taken after each season's survey, from marked
 * and unmarked alike.
 *
 * @param lastReported the last season whose deaths are all in; a harvest is often reported a year late
 */
public record Removals(List<Taken> bySeason, int lastReported) {
    /**
     * @param unsexed all of them, where the model has no sexes
     * @param checked how many were checked for tags
     * @param tagged how many of those bore one
     */
    public record Taken(double unsexed, double males, double females, double checked, double tagged) {
        static final Taken NONE = new Taken(0, 0, 0, 0, 0);

        public double all() {
            return unsexed + males + females;
        }

        public double ofSex(int x) {
            return x == 1 ? females : males;
        }
    }

    /** @param share of the fish, the part that the model holds */
    public static Removals of(Survey survey, List<Harvested> harvests, List<YearlyDeaths> elsewhere, double share) {
        double[][] inCaptures = survey.deaths();
        List<Taken> bySeason = IntStream.range(0, survey.seasons())
                .mapToObj(t -> {
                    int year = survey.firstSeason() + t;
                    double away = elsewhere.stream()
                            .filter(one -> one.year() == year)
                            .mapToDouble(YearlyDeaths::fish)
                            .sum();
                    List<Harvested> rows =
                            harvests.stream().filter(row -> row.year() == year).toList();
                    return taken(rows, away, survey.ofStage(inCaptures[t], true), share, survey.sexes() > 1);
                })
                .toList();
        int last = survey.seasons() - 1;
        int lastHarvest = harvests.stream().mapToInt(Harvested::year).max().orElse(0) - survey.firstSeason();
        return new Removals(bySeason, last > 0 && lastHarvest == last - 1 ? lastHarvest : last);
    }

    /** A dead fish that is also among the captures counts once, there. */
    private static Taken taken(List<Harvested> rows, double away, double inCaptures, double share, boolean sexed) {
        double all = rows.stream().mapToDouble(Harvested::harvested).sum();
        double part = all == 0 ? 0 : Math.max(0, share - inCaptures / all);
        double males = sexed ? ofSex(rows, Capture.Sex.MALE) : 0;
        double females = sexed ? ofSex(rows, Capture.Sex.FEMALE) : 0;
        // Tagged fish that were returned one by one are in the captures' own likelihood.
        List<Harvested> checked = rows.stream()
                .filter(row -> row.checked() != null && row.tagged() != null && inCaptures == 0)
                .toList();
        return new Taken(
                (all - males - females) * part + away * share,
                males * part,
                females * part,
                checked.stream()
                        .mapToDouble(row -> requireNonNullElse(row.checked(), 0L))
                        .sum(),
                checked.stream()
                        .mapToDouble(row -> requireNonNullElse(row.tagged(), 0L))
                        .sum());
    }

    private static double ofSex(List<Harvested> rows, Capture.@Nullable Sex sex) {
        return rows.stream()
                .filter(row -> row.sex() == sex)
                .mapToDouble(Harvested::harvested)
                .sum();
    }

    public Taken in(int season) {
        return bySeason.get(season);
    }

    /** The last season's that are all in go on, with no checks for tags. */
    public Removals extended(int more) {
        Taken last = in(lastReported);
        return new Removals(
                Grid.padded(
                        bySeason.subList(0, lastReported + 1),
                        bySeason.size() - lastReported - 1 + more,
                        new Taken(last.unsexed, last.males, last.females, 0, 0)),
                bySeason.size() + more - 1);
    }

    public Removals without(IntPredicate seasons) {
        return new Removals(
                IntStream.range(0, bySeason.size())
                        .mapToObj(t -> seasons.test(t) ? Taken.NONE : in(t))
                        .toList(),
                lastReported);
    }
}
