package org.scute.river.biology;

import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.SizeClasses;
import org.scute.river.records.Survey;

/**
 * How fish die, grow and join the surveyed part of the river. Tables are by sex and class, and L is a class's middle.
 *
 * @param mortality the instantaneous natural rate in a usual year, midway through the seasons
 * @param mortalityTrend the yearly change in its logarithm
 * @param mortalityMultiple each season's multiple of that rate, from the trend and the year's own process error
 * @param growth the yearly chance of moving up a class
 * @param joining the yearly chance of joining the surveyed fish, for good
 * @param entryAge the usual age at which fish reach the first class
 */
public record LifeRates(
        Var[][] mortality, Var mortalityTrend, Var[] mortalityMultiple, Var[][] growth, Var[][] joining, Var entryAge) {
    /** Old fish are a little short of the curve's greatest length. */
    private static final double BEYOND_THE_CATCH = 1.05;

    /** Where the nets meet more than spawners, fish are in the surveyed waters this much shorter than any that is caught. */
    private static final double BEFORE_THE_NETS = 0.1;

    static LifeRates of(Survey survey, Var spawningRun, Parameters unknown) {
        Var[][] mortality = mortality(survey, unknown);
        Var trend = unknown.of(Prior.TREND_IN_MORTALITY);
        Var[] errors = unknown.logsOf(Prior.HARD_YEARS, survey.seasons() - 1);
        Var[] mortalityMultiple = Grid.row(
                survey.seasons(),
                t -> t == 0
                        ? unknown.constant(1)
                        : Year.mortalityMultiple(
                                        errors[t - 1].exp(),
                                        mortality[0][survey.classes().juveniles() + 1])
                                .times(trend.times(t - (survey.seasons() - 1) / 2.0)
                                        .exp()));
        Var k = unknown.of(Prior.GROWTH_RATE);
        Var longest = unknown.of(Prior.GREATEST_LENGTH)
                .plus(BEYOND_THE_CATCH * survey.sizes().large());
        return new LifeRates(
                mortality,
                trend,
                mortalityMultiple,
                growth(survey, k, longest, unknown),
                joining(survey, spawningRun, unknown),
                age(survey.classes().edges()[0], k, longest).times(unknown.of(Prior.EARLY_GROWTH)));
    }

    /** log M = level + b (L − a young adult's L) ± half the difference between the sexes. */
    private static Var[][] mortality(Survey survey, Parameters unknown) {
        SizeClasses classes = survey.classes();
        double usualSize = classes.middle(classes.juveniles() + 1);
        Var level = unknown.logOf(Prior.ADULT_MORTALITY);
        Var bySize = unknown.logOf(Prior.MORTALITY_BY_SIZE);
        Var bySex = survey.sexed() ? unknown.logOf(Prior.MORTALITY_BY_SEX) : unknown.constant(0);
        return Grid.of(
                survey.sexes(),
                classes.count(),
                (x, j) -> level.plus(bySize.times(classes.middle(j) - usualSize))
                        .plus(bySex.times(survey.femaleness(x)))
                        .exp());
    }

    /** g = tanh(k (L∞ − L) / the class's width), times a factor for each class. */
    private static Var[][] growth(Survey survey, Var k, Var longest, Parameters unknown) {
        SizeClasses classes = survey.classes();
        Var bySex = survey.sexed() ? unknown.of(Prior.LENGTH_BY_SEX) : unknown.constant(0);
        Var[] byClass = unknown.logsOf(Prior.GROWTH_BY_CLASS, classes.count() - 1);
        return Grid.of(
                survey.sexes(),
                classes.count(),
                (x, j) -> j == byClass.length
                        ? unknown.constant(0)
                        : longest.plus(bySex.times(survey.femaleness(x)))
                                .plus(-classes.middle(j))
                                .positivePart(0.1)
                                .times(k)
                                .times(byClass[j].exp())
                                .times(1 / classes.width(j))
                                .tanh());
    }

    /** The von Bertalanffy curve turned round: age = log(L∞ / (L∞ − L)) / k. */
    private static Var age(double size, Var k, Var longest) {
        Var room = longest.plus(-size).positivePart(0.1);
        return room.plus(size).over(room).log().over(k);
    }

    /** Logistic in length. On a spawning run joining is maturity, and half join at the size of the small spawners. */
    private static Var[][] joining(Survey survey, Var spawningRun, Parameters unknown) {
        Var[] halfAt = Grid.row(survey.sexes(), x -> {
            Survey.FirstSizes first = survey.sizes().first().get(x);
            double resident = first.smallest() - BEFORE_THE_NETS;
            return unknown.of(Prior.LENGTH_AT_JOINING)
                    .plus(spawningRun.times(first.small() - resident))
                    .plus(resident);
        });
        Var width = unknown.of(Prior.SPREAD_OF_JOINING);
        return Grid.of(
                survey.sexes(),
                survey.classes().count(),
                (x, j) -> halfAt[x]
                        .negated()
                        .plus(survey.classes().middle(j))
                        .over(width)
                        .logistic());
    }
}
