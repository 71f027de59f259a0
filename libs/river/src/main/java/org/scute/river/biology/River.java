package org.scute.river.biology;

import java.util.List;
import java.util.stream.Stream;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/**
 * The fish of one river through its seasons, as functions of the unknowns. Each source of records reads it to give its
 * own likelihood.
 *
 * <p>Indices throughout: x is a sex, t a season, j a size class, c a catchability, and a the years since a fish was last
 * present. Sizes are shares of the adult length.
 *
 * @param presence by sex
 * @param spawningRun 1 where the nets meet only fish that have come to spawn, 0 where they meet others, and between
 *     where the records leave it open
 */
public record River(
        Survey survey,
        Records.Settings settings,
        Parameters unknown,
        List<Presence> presence,
        Var spawningRun,
        Unseen unseen,
        LifeRates rates,
        Recruitment recruitment,
        Stock stock) {
    /** The years away that are told apart: females rest for up to six, but that shows only where they are known from males. */
    private static final int STATES_BY_SEX = 7;

    private static final int STATES = 3;

    private static final double SMALLEST_RUN = 0.6;

    public static River of(Records records, Parameters unknown) {
        Survey survey = records.survey();
        List<Presence> presence = Stream.generate(() -> Presence.of(survey.sexed() ? STATES_BY_SEX : STATES, unknown))
                .limit(survey.sexes())
                .toList();
        Boolean set = records.settings().spawningRun();
        Var run = !survey.netted()
                ? unknown.constant(0)
                : set == null ? Presence.likeARun(presence).times(couldBeARun(survey)) : unknown.constant(set ? 1 : 0);
        var unseen = Unseen.of(records, unknown);
        var rates = LifeRates.of(survey, run, unknown);
        var recruitment = Recruitment.of(records, rates, unseen, unknown);
        return new River(
                survey,
                records.settings(),
                unknown,
                presence,
                run,
                unseen,
                rates,
                recruitment,
                new Stock(records, rates, recruitment, unseen, unknown));
    }

    /** From 0 to 1. A run holds no young fish, so a catch of which a tenth is far short of the adult length is none. */
    private static double couldBeARun(Survey survey) {
        return Math.max(0, Math.min(1, (survey.sizes().small() - SMALLEST_RUN) / 0.1));
    }

    /** Which of the agency's nets a season had, from 0 for the first. */
    public int nets(int t) {
        return settings.netsIn(survey.firstSeason() + t);
    }

    /** The whole river's adults in a season. */
    public Var adults(int t) {
        return adultsInTheStock(t).times(unseen.multiple());
    }

    /** Those that have joined the surveyed fish, and the true number of those that will. */
    public Var adultsInTheStock(int t) {
        return stock.joinedAdults(t).plus(stock.waitingAdults(t).times(unseen.waiting()));
    }

    /** The fish of a class that are present in a season, where the nets can meet them. */
    public Var present(int t, int x, int j) {
        return stock.joined(t, x)[j].times(presence.get(x).present());
    }
}
