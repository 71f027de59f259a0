package org.scute.river.biology;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.scute.events.FittedRiver;
import org.scute.events.Yearlings;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/**
 * The fish that enter the first class. Wild ones have log Rₜ = levelₜ + noise, and levelₜ = levelₜ₋₁ + trend + step.
 * Stocked ones are known, but for a factor on their survival. Series are by year, from {@link #EARLIER_YEARS} before
 * the first season.
 *
 * @param level the last season's, as a logarithm
 * @param stockedSurvival the share of stocked yearlings that reach the first class
 */
public record Recruitment(Var[] wild, Var[] stocked, Var level, Var trend, Var stockedSurvival) {
    public static final int EARLIER_YEARS = 40;
    public static final double TREND_DEVIATION = 0.025;

    public static Recruitment of(Records evidence, LifeRates rates, Priors priors) {
        Survey survey = evidence.survey();
        List<Yearlings> cohorts = evidence.stocked();
        int seasons = survey.seasons();
        double noiseSd = FittedRiver.YEAR_CLASS_DEVIATION;
        Var first = priors.normal("recruits", Math.log(evidence.usualAdults() / 10), 2.5);
        Var trend = trend(evidence, priors);
        Var[] steps = priors.deviations("shifts in recruits", seasons - 1, FittedRiver.LEVEL_STEP_DEVIATION);
        Var[] noise = priors.deviations("year classes", seasons - 1, noiseSd);
        Var[] wild = new Var[EARLIER_YEARS + seasons];
        Var level = first;
        for (int t = -EARLIER_YEARS; t < seasons; t++) {
            if (t > 0) {
                level = level.plus(trend).plus(steps[t - 1]);
            }
            // Before the survey, recruits are at their mean, which is half the noise's variance above the level.
            wild[EARLIER_YEARS + t] = t > 0
                    ? level.plus(noise[t - 1]).exp()
                    : first.plus(trend.times(t)).plus(noiseSd * noiseSd / 2).exp();
        }
        Var[] stocked = Grid.row(wild.length, any -> priors.constant(0));
        Var youngMortality =
                Grid.sum(0, survey.sexes(), x -> rates.mortality()[x][0]).times(1.0 / survey.sexes());
        Var survival = youngMortality.times(rates.entryAge().plus(-1)).negated().exp();
        if (!cohorts.isEmpty()) {
            survival = survival.times(priors.logNormal("survival of stocked fish", 1, 0.6));
            addStocked(stocked, cohorts, survey.firstSeason() - EARLIER_YEARS, survival, rates.entryAge());
        }
        return new Recruitment(wild, stocked, level, trend, survival);
    }

    /**
     * Where the fit rests on counts, this trend stands for every cause of change, a failure of spawning included. So its tails are long:
     * three deviations are 12% a year, and not 7.5%.
     */
    private static Var trend(Records evidence, Priors priors) {
        Var usual = priors.normal("trend in recruits", 0, TREND_DEVIATION);
        return evidence.restsOnCounts()
                ? usual.times(
                        usual.times(1 / TREND_DEVIATION).squared().times(0.06).plus(1))
                : usual;
    }

    /** A cohort enters over a few years, in the shares that {@link FittedRiver#shareEntering} gives. */
    private static void addStocked(Var[] stocked, List<Yearlings> cohorts, int firstYear, Var survival, Var entryAge) {
        Map<Integer, Var> byAge = new TreeMap<>();
        for (Yearlings cohort : cohorts) {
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

    public Var all(int season) {
        return wild[EARLIER_YEARS + season].plus(stocked[EARLIER_YEARS + season]);
    }
}
