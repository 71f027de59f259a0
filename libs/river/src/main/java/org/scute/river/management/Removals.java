package org.scute.river.management;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scute.numerics.Quantiles;

/**
 * The fish that were reported dead apart from the captures. They are taken after each season's survey, from marked and
 * unmarked alike.
 *
 * @param bySeason from the fit's first season to the last whose deaths are all in. That may be before the last survey,
 *     since a harvest is often reported a year late, or long after it
 */
public record Removals(List<Taken> bySeason) {
    /** @param sex 0 for males, 1 for females, or {@link #BOTH_SEXES}, as it always is where the model has no sexes */
    public record Kill(Slot slot, int sex, double fish) {
        public static final int BOTH_SEXES = -1;

        public boolean takes(int x) {
            return sex == x || sex == BOTH_SEXES;
        }
    }

    /**
     * @param harvest empty where the season has none on record
     * @param elsewhere the adults that died in mixed waters
     * @param checked how many of the harvest were checked for tags
     * @param tagged how many of those bore one
     */
    public record Taken(List<Kill> harvest, double elsewhere, double checked, double tagged) {
        public static final Taken NONE = new Taken(List.of(), 0, 0, 0);

        public double harvested() {
            return harvest.stream().mapToDouble(Kill::fish).sum();
        }

        public double all() {
            return harvested() + elsewhere;
        }

        public double ofSex(int sex) {
            return harvest.stream()
                    .filter(kill -> kill.sex == sex)
                    .mapToDouble(Kill::fish)
                    .sum();
        }

        public Taken withChecks(double others, double ofThemTagged) {
            return new Taken(harvest, elsewhere, others, ofThemTagged);
        }
    }

    /** Past the last season that is reported, its deaths go on, with no checks for tags. */
    public Taken in(int season) {
        return season < bySeason.size()
                ? bySeason.get(season)
                : bySeason.get(bySeason.size() - 1).withChecks(0, 0);
    }

    /** Those of a season's harvest, or else of the nearest on record, or else the adults. */
    public List<Slot> slotsIn(int season) {
        return IntStream.range(0, bySeason.size())
                .filter(t -> !in(t).harvest.isEmpty())
                .boxed()
                .min(Comparator.comparingInt(t -> Math.abs(t - season)))
                .map(t -> in(t).harvest.stream().map(Kill::slot).toList())
                .orElse(List.of(Slot.ADULTS));
    }

    /** Whether any harvest has a slot of its own. */
    public boolean bySize() {
        return bySeason.stream()
                .flatMap(taken -> taken.harvest.stream())
                .anyMatch(kill -> !kill.slot.equals(Slot.ADULTS));
    }

    public Removals without(IntPredicate seasons) {
        return new Removals(IntStream.range(0, bySeason.size())
                .mapToObj(t -> seasons.test(t) ? Taken.NONE : in(t))
                .toList());
    }

    /** The same slots, with nothing taken from them. */
    public Removals withoutFish() {
        return new Removals(bySeason.stream()
                .map(taken -> new Taken(
                        taken.harvest.stream()
                                .map(kill -> new Kill(kill.slot, kill.sex, 0))
                                .toList(),
                        0,
                        0,
                        0))
                .toList());
    }

    /** The median season's, which one mistyped harvest cannot move. */
    public double usual() {
        return Quantiles.of(bySeason.stream().mapToDouble(Taken::all).toArray()).median();
    }
}
