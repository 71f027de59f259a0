package org.scute.river.observation;

import java.util.List;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Recruitment;
import org.scute.river.biology.River;
import org.scute.river.biology.StepBlock;
import org.scute.river.biology.Stock;
import org.scute.river.records.AgedFish;
import org.scute.river.records.Survey;

/**
 * The mean age of the aged juveniles beside the model's for fish of their sizes, which shows how long fish take to grow
 * up. Adults are left out: their fin rays read low, by about as much as their ages could tell.
 */
public final class AgeTerm {
    private static final int LEAST_FISH = 5;

    /** The log error that readers and the size classes share, however many fish are aged. */
    private static final double SHARED_ERROR = 0.08;

    /** The log deviation of ages among juveniles of one size. */
    private static final double OWN_ERROR = 0.2;

    private AgeTerm() {}

    public static Var misfit(River river, List<AgedFish> aged) {
        int fish = aged.stream().mapToInt(AgedFish::fish).sum();
        double read = aged.stream().mapToDouble(AgedFish::sumOfAges).sum();
        if (fish < LEAST_FISH || read == 0) {
            return river.priors().constant(0);
        }
        Var[][] ages = meanAges(river);
        Var expected = Grid.sum(
                0,
                aged.size(),
                i -> ages[aged.get(i).season()][aged.get(i).sizeClass()].times(
                        aged.get(i).fish()));
        return expected.log()
                .plus(-Math.log(read))
                .squared()
                .times(0.5 / (SHARED_ERROR * SHARED_ERROR + OWN_ERROR * OWN_ERROR / fish));
    }

    /** By season and class. The sum of the fish's ages takes the same yearly step as their number. */
    private static Var[][] meanAges(River river) {
        Survey survey = river.survey();
        Stock stock = river.stock();
        Var entryAge = river.rates().entryAge();
        Var none = river.priors().constant(0);
        Var[][] allFish = Grid.of(survey.seasons(), survey.classes().count(), (t, j) -> none);
        Var[][] allYears = Grid.of(survey.seasons(), survey.classes().count(), (t, j) -> none);
        for (int x = 0; x < survey.sexes(); x++) {
            Var[] growth = river.rates().growth()[x];
            Var[] usual = stock.survival[0][x];
            Var[] fish = Stock.equilibrium(river.recruitment().wild()[0], usual, growth);
            Var[] years = new Var[growth.length];
            Var age = entryAge;
            for (int j = 0; j < growth.length; j++) {
                Var staying = usual[j].times(growth[j].complement());
                age = age.plus(staying.over(staying.complement()));
                years[j] = fish[j].times(age);
                age = age.plus(1);
            }
            for (int t = 1 - Recruitment.EARLIER_YEARS; t < survey.seasons(); t++) {
                Var[] survival = stock.survival[Math.max(0, t)][x];
                Var recruits = river.recruitment().all(t);
                years = StepBlock.advance(plus(years, fish), survival, growth, recruits.times(entryAge));
                fish = StepBlock.advance(fish, survival, growth, recruits);
                if (t >= 0) {
                    allFish[t] = plus(allFish[t], fish);
                    allYears[t] = plus(allYears[t], years);
                }
            }
        }
        return Grid.of(survey.seasons(), survey.classes().count(), (t, j) -> allYears[t][j].over(allFish[t][j]));
    }

    private static Var[] plus(Var[] left, Var[] right) {
        return Grid.row(left.length, j -> left[j].plus(right[j]));
    }
}
