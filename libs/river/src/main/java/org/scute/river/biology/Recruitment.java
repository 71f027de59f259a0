package org.scute.river.biology;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.scute.events.Counts;
import org.scute.events.FittedRiver;
import org.scute.events.Yearlings;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/**
 * The fish that enter the first class. Series are by year, from {@link #EARLIER_YEARS} before the first season.
 *
 * <pre>
 * wild:     log Rₜ = levelₜ + the year class's own strength,  levelₜ = levelₜ₋₁ + trend + shiftₜ, and a rise fades after the last class seen
 * stocked:  the yearlings released × their survival to the first class, spread over the ages at which they reach it
 * </pre>
 *
 * @param level the last season's, as a logarithm. A fit sees little of each year class's own strength, so the level that it
 *     finds is their mean, and not their median
 * @param trend the last season's
 * @param stockedSurvival the share of stocked yearlings that reach the first class
 * @param yearClasses those that an index of young fish has met, which multiply the wild recruits
 */
public record Recruitment(
        Var[] wild,
        Var[] stocked,
        Var level,
        Var trend,
        Var stockedSurvival,
        @Nullable YearClasses yearClasses) {
    static final int EARLIER_YEARS = 40;

    /** A year class's mean is this multiple of its median. */
    public static final double MEAN_OVER_MEDIAN = Math.exp(Math.pow(Prior.YEAR_CLASSES.deviation(), 2) / 2);

    /** Each year, a rise in recruits keeps this share of its pace. */
    private static final double RISE_KEPT = 0.8;

    /** In adult lengths a year, about what the priors on growth give. */
    private static final double JUVENILE_GROWTH = 0.033;

    private static final double SMOOTH_AT_NO_TREND = 0.01;

    static Recruitment of(Records records, LifeRates rates, Unseen unseen, Parameters unknown) {
        Survey survey = records.survey();
        int seasons = survey.seasons();
        Var first = unknown.logOf(Prior.RECRUITS).plus(Math.log(records.roughAdults()));
        Var trend = unknown.of(Prior.TREND_IN_RECRUITS);
        Var[] shifts = unknown.logsOf(Prior.SHIFTS_IN_RECRUITS, seasons - 1);
        Var[] strengths = unknown.logsOf(Prior.YEAR_CLASSES, seasons - 1);
        Var[] wild = new Var[EARLIER_YEARS + seasons];
        double lastSeen = seasons - 1 - yearsUnseen(records);
        // The trend where it is a rise. It is smooth for the optimiser, and exactly 0 in a steady river.
        Var rise = trend.times(trend.times(1 / SMOOTH_AT_NO_TREND).logistic());
        // By year, how far the level falls short of a rise that had kept its pace.
        IntFunction<Var> lost = t -> rise.times(Math.max(0, t - lastSeen) - yearsOfRise(Math.max(0, t - lastSeen)));
        for (int t = -EARLIER_YEARS; t <= 0; t++) {
            wild[EARLIER_YEARS + t] =
                    first.plus(trend.times(t)).minus(lost.apply(t)).exp();
        }
        Var level = first;
        for (int t = 1; t < seasons; t++) {
            level = level.plus(trend).plus(shifts[t - 1]);
            wild[EARLIER_YEARS + t] =
                    level.minus(lost.apply(t)).plus(strengths[t - 1]).exp();
        }

        YearClasses young =
                records.young().isEmpty() ? null : new YearClasses(records.young(), rates.entryAge(), unknown);
        for (int i = 0; young != null && i < wild.length; i++) {
            wild[i] = wild[i].times(young.multiple(survey.firstSeason() - EARLIER_YEARS + i));
        }

        Var youngMortality =
                Grid.sum(0, survey.sexes(), x -> rates.mortality()[x][0]).times(1.0 / survey.sexes());
        Var survival = youngMortality.times(rates.entryAge().plus(-1)).negated().exp();
        Var[] stocked = Grid.row(wild.length, any -> unknown.constant(0));
        if (!records.stocked().isEmpty()) {
            survival = survival.times(unknown.of(Prior.SURVIVAL_OF_STOCKED_FISH));
            addStocked(stocked, records, survival.over(unseen.multiple()), rates.entryAge());
        }
        return new Recruitment(
                wild,
                stocked,
                level.minus(lost.apply(seasons - 1)),
                trend.minus(rise.times(1 - Math.pow(RISE_KEPT, seasons - 1 - lastSeen))),
                survival,
                young);
    }

    /**
     * The change in the log of the level, some years past the last season. A rise runs into the nursery's limits, so its pace
     * fades. A fall has no such brake.
     */
    public static double changeAhead(double trend, int years) {
        return trend * (trend < 0 ? years : yearsOfRise(years));
    }

    /** The years at full pace that a fading rise is worth. */
    private static double yearsOfRise(double years) {
        return RISE_KEPT * (1 - Math.pow(RISE_KEPT, years)) / (1 - RISE_KEPT);
    }

    /**
     * The last years' recruits that no survey has met, since they are still too small. For them the future has begun, and a rise
     * fades as it does in a forecast. A spawning run is about nine years behind its recruits.
     */
    private static double yearsUnseen(Records records) {
        Survey survey = records.survey();
        boolean ofJuveniles = !records.young().isEmpty()
                || records.counts().stream().anyMatch(series -> series.of() == Counts.Of.JUVENILES);
        double smallest = survey.netted() ? survey.sizes().small() : 1;
        return ofJuveniles
                ? 0
                : Math.max(0, Math.min(1, smallest) - survey.classes().edges()[0]) / JUVENILE_GROWTH;
    }

    /** A cohort enters over a few years, in the shares that {@link FittedRiver#shareEntering} gives. */
    private static void addStocked(Var[] stocked, Records records, Var survival, Var entryAge) {
        int firstYear = records.survey().firstSeason() - EARLIER_YEARS;
        Map<Integer, Var> byAge = new TreeMap<>();
        for (Yearlings cohort : records.stocked()) {
            for (int i = Math.max(0, cohort.yearClass() + 1 - firstYear); i < stocked.length; i++) {
                Var share = byAge.computeIfAbsent(
                        firstYear + i - cohort.yearClass(),
                        age -> entered(age, entryAge)
                                .minus(age == 1 ? entryAge.tape().constant(0) : entered(age - 1, entryAge))
                                .times(survival));
                stocked[i] = stocked[i].plus(share.times(cohort.fish()));
            }
        }
    }

    private static Var entered(int age, Var entryAge) {
        return entryAge.negated()
                .plus(age)
                .times(1 / FittedRiver.ENTRY_SPREAD_YEARS)
                .logistic();
    }

    /** @param t a season, or a year before the first if it is negative */
    public Var wild(int t) {
        return wild[EARLIER_YEARS + t];
    }

    Var stocked(int t) {
        return stocked[EARLIER_YEARS + t];
    }

    public Var all(int t) {
        return wild(t).plus(stocked(t));
    }
}
