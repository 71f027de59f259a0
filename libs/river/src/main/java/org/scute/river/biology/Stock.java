package org.scute.river.biology;

import java.util.Arrays;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;
import org.scute.river.management.Removals;
import org.scute.river.records.Survey;

/** The expected fish in the river at each season's survey. Tables are by season, sex and class. */
public final class Stock {
    /** No reported deaths take more than this share of the fish in one year, however many they are. */
    private static final double MOST_TAKEN = 0.9;

    /** Those within the survey's reach. */
    public final Var[][][] joined;
    /** Those yet to join. They are counted, and cannot be caught. */
    public final Var[][][] waiting;
    /** Those of the joined that are new this season, immigrants included. */
    public final Var[][][] arrivals;
    /** From the season before, through natural deaths and those reported apart from the captures. */
    public final Var[][][] survival;

    public final Var[][] immigrants;
    public final Var femaleShare;

    private final Survey survey;
    private final LifeRates rates;
    private final Recruitment recruitment;

    public Stock(Survey survey, Removals removals, LifeRates rates, Recruitment recruitment, Priors priors) {
        this.survey = survey;
        this.rates = rates;
        this.recruitment = recruitment;
        int sexes = survey.sexes();
        int classes = survey.classes().count();
        joined = new Var[survey.seasons()][sexes][];
        waiting = new Var[survey.seasons()][sexes][];
        arrivals = new Var[survey.seasons()][sexes][];
        survival = new Var[survey.seasons()][sexes][];
        femaleShare = sexes > 1 ? priors.normal("share of females", 0, 0.15).logistic() : priors.constant(0.5);
        Var[] start = priors.deviations("first season's sizes", classes, 0.25);
        for (int x = 0; x < sexes; x++) {
            firstSeason(x, start);
        }
        Var straying = priors.normal("immigrants", -6.3, 1.5).exp();
        immigrants = Grid.of(
                sexes,
                classes,
                (x, j) -> survey.classes().adult(j) ? joined[0][x][j].times(straying) : priors.constant(0));
        double[][] deaths = survey.deaths();
        for (int t = 1; t < survey.seasons(); t++) {
            nextSeason(t, removals.in(t - 1), deaths[t - 1]);
        }
    }

    public Var total(int t, int x, int j) {
        return joined[t][x][j].plus(waiting[t][x][j]);
    }

    /** All the adults of a season, or all its juveniles. */
    public Var total(int t, boolean adult) {
        return ofStage(joined[t], adult).plus(ofStage(waiting[t], adult));
    }

    public Var waitingAdults(int t) {
        return ofStage(waiting[t], true);
    }

    public Var adultsOf(Var[] byClass) {
        return Grid.sum(survey.classes().juveniles(), byClass.length, j -> byClass[j]);
    }

    /** The fish in each class that so many recruits a year would keep up. */
    public static Var[] equilibrium(Var recruits, Var[] survival, Var[] growth) {
        Var[] fish = new Var[growth.length];
        Var entering = recruits;
        for (int j = 0; j < growth.length; j++) {
            fish[j] = entering.over(survival[j].times(growth[j].complement()).complement());
            entering = fish[j].times(survival[j]).times(growth[j]);
        }
        return fish;
    }

    private Var ofStage(Var[][] fish, boolean adult) {
        int juveniles = survey.classes().juveniles();
        return Grid.sum(
                0,
                fish.length,
                x -> Grid.sum(adult ? juveniles : 0, adult ? fish[x].length : juveniles, j -> fish[x][j]));
    }

    private Var share(int x) {
        return survey.sexes() == 1 ? femaleShare.tape().constant(1) : x == 1 ? femaleShare : femaleShare.complement();
    }

    /** Forty years of the recruits' trend from equilibrium, times a factor for each class. */
    private void firstSeason(int x, Var[] start) {
        Var[] growth = rates.growth()[x];
        Var[] usual =
                Grid.row(growth.length, j -> rates.mortality()[x][j].negated().exp());
        Var[] notJoining = Grid.row(growth.length, j -> rates.joining()[x][j].complement());
        Var entering = recruitment.wild()[0].times(share(x));
        Var[] all = equilibrium(entering, usual, growth);
        // Fish join as they enter a year, so failing to join is like surviving to its start.
        Var[] apart = times(equilibrium(entering, times(usual, notJoining), growth), notJoining);
        for (int t = 1 - Recruitment.EARLIER_YEARS; t <= 0; t++) {
            Var recruits = recruitment.all(t).times(share(x));
            all = StepBlock.advance(all, usual, growth, recruits);
            apart = times(StepBlock.advance(apart, usual, growth, recruits), notJoining);
        }
        Var[] factor = Grid.row(growth.length, j -> start[j].exp());
        Var[] allNow = times(all, factor);
        waiting[0][x] = times(apart, factor);
        joined[0][x] = Grid.row(growth.length, j -> allNow[j].minus(waiting[0][x][j]));
        arrivals[0][x] = joined[0][x];
        survival[0][x] = usual;
    }

    private void nextSeason(int t, Removals.Taken taken, double[] deaths) {
        Var none = femaleShare.tape().constant(0);
        Var leftOfBoth = left(taken.unsexed(), total(t - 1, true));
        Var adultsLeft = left(survey.ofStage(deaths, true), ofStage(joined[t - 1], true));
        Var juvenilesLeft = left(survey.ofStage(deaths, false), ofStage(joined[t - 1], false));
        Var hardship = rates.hardship()[t].negated();
        for (int sex = 0; sex < survey.sexes(); sex++) {
            int x = sex;
            Var[] growth = rates.growth()[x];
            Var leftByHarvest = leftOfBoth.times(
                    left(taken.ofSex(x), adultsOf(joined[t - 1][x]).plus(adultsOf(waiting[t - 1][x]))));
            survival[t][x] = Grid.row(growth.length, j -> {
                Var natural = rates.mortality()[x][j].times(hardship).exp();
                return taken.all() > 0 && survey.classes().adult(j) ? natural.times(leftByHarvest) : natural;
            });
            Var[] released = Arrays.stream(deaths).sum() == 0
                    ? joined[t - 1][x]
                    : times(
                            joined[t - 1][x],
                            Grid.row(growth.length, j -> survey.classes().adult(j) ? adultsLeft : juvenilesLeft));
            Var[] stayed = StepBlock.advance(released, survival[t][x], growth, none);
            Var[] apart = StepBlock.advance(
                    waiting[t - 1][x],
                    survival[t][x],
                    growth,
                    recruitment.all(t).times(share(x)));
            Var[] joining = times(apart, rates.joining()[x]);
            waiting[t][x] = Grid.row(growth.length, j -> apart[j].minus(joining[j]));
            arrivals[t][x] = Grid.row(growth.length, j -> joining[j].plus(immigrants[x][j]));
            joined[t][x] = Grid.row(growth.length, j -> stayed[j].plus(arrivals[t][x][j]));
        }
    }

    /** The share of some fish that is left when a number of them are taken. */
    private static Var left(double taken, Var fish) {
        return taken == 0
                ? fish.tape().constant(1)
                : fish.tape()
                        .constant(taken / MOST_TAKEN)
                        .over(fish)
                        .tanh()
                        .times(MOST_TAKEN)
                        .complement();
    }

    private static Var[] times(Var[] left, Var[] right) {
        return Grid.row(left.length, j -> left[j].times(right[j]));
    }
}
