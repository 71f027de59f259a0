package org.scute.river.biology;

import org.scute.events.FittedRiver;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/**
 * How fish die, grow and join the surveyed part of the river. Tables are by sex and class.
 *
 * @param mortality the instantaneous natural rate in a usual year, midway through the seasons
 * @param mortalityTrend the yearly change in its logarithm
 * @param hardship each season's multiple of that rate, from the trend and the year's own luck
 * @param growth the yearly chance of moving up a class
 * @param joining the yearly chance of joining the surveyed fish, for good
 * @param entryAge the usual age at which fish reach the first class
 */
public record LifeRates(
        Var[][] mortality, Var mortalityTrend, Var[] hardship, Var[][] growth, Var[][] joining, Var entryAge) {

    public static LifeRates of(Records evidence, Priors priors) {
        Survey survey = evidence.survey();
        SizeClasses classes = survey.classes();
        int sexes = survey.sexes();
        double usualSize = classes.middle(classes.juveniles() + 1);
        Var level = logMortality(evidence, priors);
        Var bySize = priors.normal("mortality by size", 0, 0.5);
        Var bySex = sexes > 1 ? priors.normal("mortality by sex", 0, 0.2) : priors.constant(0);
        Var[][] mortality = Grid.of(
                sexes,
                classes.count(),
                (x, j) -> level.plus(bySize.times(classes.middle(j) - usualSize))
                        .plus(bySex.times(femaleness(x, sexes)))
                        .exp());
        Var trend = priors.normal("trend in mortality", 0, 0.008);
        Var[] luck = priors.deviations("hard years", survey.seasons(), FittedRiver.HARD_YEAR_DEVIATION);
        Var[] hardship = Grid.row(
                survey.seasons(),
                t -> luck[t].plus(trend.times(t - (survey.seasons() - 1) / 2.0)).exp());

        Var k = priors.logNormal("growth rate", 0.055, 0.6);
        Var longest = priors.normal("greatest length", 1.05 * survey.sizes().large(), 0.2);
        Var longerFemales = sexes > 1 ? priors.normal("length by sex", 0.15, 0.1) : priors.constant(0);
        Var[] byClass = priors.deviations("growth by class", classes.count() - 1, 0.25);
        Var[][] growth = Grid.of(
                sexes,
                classes.count(),
                (x, j) -> j == classes.count() - 1
                        ? priors.constant(0)
                        : longest.plus(longerFemales.times(femaleness(x, sexes)))
                                .plus(-classes.middle(j))
                                .positivePart(0.1)
                                .times(k)
                                .times(byClass[j].exp())
                                .times(1 / classes.width(j))
                                .tanh());
        double entrySize = classes.edges()[0];
        Var room = longest.plus(-entrySize).positivePart(0.1);
        Var entryAge = room.plus(entrySize).over(room).log().over(k).times(priors.logNormal("early growth", 0.9, 0.25));
        return new LifeRates(mortality, trend, hardship, growth, joining(survey, priors), entryAge);
    }

    /**
     * Where the fit rests on counts, it stays within a factor of e of 0.06. With no ceiling, a fit makes
     * the adults short-lived, so that a steep fall in their counts passes for a few weak year classes.
     */
    private static Var logMortality(Records evidence, Priors priors) {
        Var departure = priors.normal("adult mortality", 0, 0.5);
        return (evidence.restsOnCounts() ? departure.tanh() : departure).plus(Math.log(0.06));
    }

    /** −½ for males, ½ for females, and 0 where the model has no sexes. */
    public static double femaleness(int x, int sexes) {
        return sexes > 1 ? x - 0.5 : 0;
    }

    /** Logistic in length, and centred near the smallest fish that the survey first meets. */
    private static Var[][] joining(Survey survey, Priors priors) {
        Var[] halfAt = Grid.row(
                survey.sexes(),
                x -> priors.normal("length at joining", survey.sizes().joining().get(x), 0.15));
        Var width = priors.logNormal("spread of joining", 0.06, 0.4);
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
