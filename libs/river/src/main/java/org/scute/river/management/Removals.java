package org.scute.river.management;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.scute.numerics.Quantiles;

/**
 * The adults that were reported dead apart from the captures. They are taken after each season's survey, from marked and
 * unmarked alike.
 *
 * @param bySeason from the fit's first season to the last whose deaths are all in. That may be before the last survey,
 *     since a harvest is often reported a year late, or long after it
 */
public record Removals(List<Taken> bySeason) {
    /**
     * @param unsexed all of them, where the model has no sexes
     * @param checked how many were checked for tags
     * @param tagged how many of those bore one
     */
    public record Taken(double unsexed, double males, double females, double checked, double tagged) {
        public static final Taken NONE = new Taken(0, 0, 0, 0, 0);

        public double all() {
            return unsexed + males + females;
        }

        public double ofSex(int x) {
            return x == 1 ? females : males;
        }

        public Taken withChecks(double others, double ofThemTagged) {
            return new Taken(unsexed, males, females, others, ofThemTagged);
        }
    }

    /** Past the last season that is reported, its deaths go on, with no checks for tags. */
    public Taken in(int season) {
        return season < bySeason.size()
                ? bySeason.get(season)
                : bySeason.get(bySeason.size() - 1).withChecks(0, 0);
    }

    public Removals without(IntPredicate seasons) {
        return new Removals(IntStream.range(0, bySeason.size())
                .mapToObj(t -> seasons.test(t) ? Taken.NONE : in(t))
                .toList());
    }

    /** The median season's, which one mistyped harvest cannot move. */
    public double usual() {
        return Quantiles.of(bySeason.stream().mapToDouble(Taken::all).toArray()).median();
    }
}
