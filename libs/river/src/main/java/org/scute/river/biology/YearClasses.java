package org.scute.river.biology;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.CountSeries;

/**
 * The year classes that an index of young fish has met. Each reaches the first class years later, so they speak for
 * recruits that no net has caught.
 *
 * <pre>
 * e_c = ½ e_c₋₁ + the year's own process error            a class's strength when young, as a logarithm
 * m_c = e^(β e_c) / the mean of the first ten    what is left of it, since crowded young survive worse
 * a year's recruits are multiplied by Σ m_c × the share of class c that enters in that year
 * </pre>
 */
public final class YearClasses {
    /** Wet years come in runs, and a silted spawning ground stays so. */
    private static final double MEMORY = 0.5;

    /** So many classes stand for those just before the index began, or just after it ended. */
    private static final int DECADE = 10;

    /** Wild fish of one age differ by a tenth in length, so their ages at entry are logistic with this share of the mean as its scale. */
    private static final double SPREAD = 0.13;

    /** Every fish has reached the first class by this age. */
    public static final int OLDEST_ENTRY = 30;

    private final int first;
    private final Var[] strength;
    private final Var[] multiples;
    private final Var later;

    /** By age, the share of a class that has entered. */
    private final Var[] entered;

    private final Var[] entering;

    /** @param indices at least one */
    YearClasses(List<CountSeries> indices, Var entryAge, Parameters unknown) {
        IntSummaryStatistics met = indices.stream()
                .flatMapToInt(index -> index.points().stream().mapToInt(index::yearClass))
                .summaryStatistics();
        first = met.getMin();
        strength = unknown.logsOf(Prior.YOUNG_YEAR_CLASSES, met.getMax() - first + 1);
        for (int c = 1; c < strength.length; c++) {
            strength[c] = strength[c].plus(strength[c - 1].times(MEMORY));
        }
        Var lasting = unknown.of(Prior.LASTING_OF_YEAR_CLASSES);
        Var[] left = Grid.row(strength.length, c -> strength[c].times(lasting).exp());
        Var earliest = mean(left, 0, Math.min(DECADE, left.length));
        multiples = Grid.row(left.length, c -> left[c].over(earliest));
        // Later classes are taken to lie halfway, as logarithms, between the latest and all of them.
        later = mean(multiples, Math.max(0, left.length - DECADE), left.length)
                .times(mean(multiples, 0, left.length))
                .log()
                .times(0.5)
                .exp();
        entered = Grid.row(
                OLDEST_ENTRY + 1,
                age -> age == 0 || age == OLDEST_ENTRY
                        ? unknown.constant(age == 0 ? 0 : 1)
                        : entryAge.negated()
                                .plus(age)
                                .over(entryAge.times(SPREAD))
                                .logistic());
        entering = Grid.row(entered.length, age -> age == 0 ? entered[0] : entered[age].minus(entered[age - 1]));
    }

    private static Var mean(Var[] row, int from, int to) {
        return Grid.sum(from, to, c -> row[c]).times(1.0 / (to - from));
    }

    /** The logarithm of a class's strength when it was young, beside the trend of the recruits. */
    public Var strength(int yearClass) {
        return strength[yearClass - first];
    }

    /** Of the wild recruits of a year. The classes before the index count as 1. */
    public Var multiple(int year) {
        int youngest = year - (first + strength.length - 1);
        int oldest = Math.min(OLDEST_ENTRY, year - first);
        Var sum = later.times(entered[Math.max(0, Math.min(OLDEST_ENTRY, youngest - 1))])
                .plus(entered[Math.max(0, oldest)].complement());
        for (int age = Math.max(1, youngest); age <= oldest; age++) {
            sum = sum.plus(entering[age].times(multiples[year - age - first]));
        }
        return sum;
    }
}
