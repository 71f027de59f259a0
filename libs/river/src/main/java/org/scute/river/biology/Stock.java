package org.scute.river.biology;

import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.Catches;
import org.scute.river.records.Records;
import org.scute.river.records.SizeClasses;
import org.scute.river.records.Survey;

/**
 * The expected fish at each season's survey: those that have joined the surveyed fish, and those yet to join, which
 * cannot be caught. Both take the same {@link Year}. Rows are by class.
 */
public final class Stock {
    private final Survey survey;
    private final LifeRates rates;
    private final Recruitment recruitment;
    private final Var none;
    private final Var femaleShare;
    private final Var straying;
    private final Unseen unseen;
    private final Fishery fishery;
    private final Var[] keptEarlier;
    private final Var[][] growth;

    // By season, sex and class.
    private final Var[][][] joined;
    private final Var[][][] waiting;
    private final Var[][][] arrivals;
    private final Var[][][] survival;

    Stock(Records records, LifeRates rates, Recruitment recruitment, Unseen unseen, Parameters unknown) {
        this.rates = rates;
        this.recruitment = recruitment;
        this.unseen = unseen;
        survey = records.survey();
        none = unknown.constant(0);
        joined = new Var[survey.seasons()][survey.sexes()][];
        waiting = new Var[survey.seasons()][survey.sexes()][];
        arrivals = new Var[survey.seasons()][survey.sexes()][];
        survival = new Var[survey.seasons()][survey.sexes()][];
        femaleShare = survey.sexed() ? unknown.of(Prior.SHARE_OF_FEMALES) : unknown.constant(0.5);
        // Only unmarked adults in a net can tell an immigrant from a survivor.
        straying = survey.netted() ? unknown.of(Prior.IMMIGRANTS) : none;

        Var multiple = unseen.multiple();
        fishery = new Fishery(records, multiple, unknown);
        keptEarlier = fishery.keptEarlier();
        growth = Grid.of(
                survey.sexes(),
                survey.classes().count(),
                (x, j) -> keptEarlier[j].equals(none)
                        ? rates.growth()[x][j]
                        : Year.leaving(rates.growth()[x][j], keptEarlier[j]));
        Var[] departures = unknown.logsOf(Prior.FIRST_SIZES, survey.classes().count());
        for (int x = 0; x < survey.sexes(); x++) {
            firstSeason(x, Grid.row(departures.length, j -> departures[j].exp()));
        }
        Catches killed = Catches.asMeasured(survey).deaths();
        fishery.fish(0, inTheStock(0));
        for (int t = 1; t < survey.seasons(); t++) {
            double elsewhere = records.removals().in(t - 1).elsewhere();
            nextSeason(t, taken(elsewhere, total(t - 1, true).times(multiple)), killed);
            fishery.fish(t, inTheStock(t));
        }
    }

    /** Forty years of the recruits' trend from equilibrium, times a factor for each class. */
    private void firstSeason(int x, Var[] factors) {
        Var[] growth = growth(x);

        Var[] usual = Grid.row(growth.length, j -> Year.survival(rates.mortality()[x][j], keptEarlier[j]));
        Var[] notJoining = Grid.row(growth.length, j -> rates.joining()[x][j].complement());
        Var entering = recruitment.wild(-Recruitment.EARLIER_YEARS).times(shareOf(x));
        Var[] all = Year.equilibrium(entering, usual, growth);
        // Fish join as they enter a year, so failing to join is like surviving to its start.
        Var[] apart = Grid.times(Year.equilibrium(entering, Grid.times(usual, notJoining), growth), notJoining);
        for (int t = 1 - Recruitment.EARLIER_YEARS; t <= 0; t++) {
            Var recruits = recruitment.all(t).times(shareOf(x));
            all = Year.advance(all, usual, growth, recruits);
            apart = Grid.times(Year.advance(apart, usual, growth, recruits), notJoining);
        }
        Var[] allNow = Grid.times(all, factors);
        waiting[0][x] = Grid.times(apart, factors);
        joined[0][x] = Grid.row(growth.length, j -> allNow[j].minus(waiting[0][x][j]));
        arrivals[0][x] = joined[0][x];
        survival[0][x] = usual;
    }

    /** The nets kill only fish that have joined. Other deaths are of the whole river's fish, marked or not. */
    private void nextSeason(int t, Var diedElsewhere, Catches killed) {
        SizeClasses classes = survey.classes();

        Var adultsKilled = taken(killed.ofStage(t - 1, true), ofStage(joined[t - 1], true));
        Var juvenilesKilled = taken(killed.ofStage(t - 1, false), ofStage(joined[t - 1], false));
        for (int sex = 0; sex < survey.sexes(); sex++) {
            int x = sex;
            Var[] growth = growth(x);
            Var[] kept = fishery.kept(t - 1, x);
            survival[t][x] = Grid.row(
                    classes.count(),
                    j -> Year.survival(
                            rates.mortality()[x][j].times(rates.mortalityMultiple()[t]),
                            fishery.either(kept[j], classes.adult(j) ? diedElsewhere : none)));
            Var[] released = Grid.row(classes.count(), j -> {
                Var share = classes.adult(j) ? adultsKilled : juvenilesKilled;
                return share.equals(none) ? joined[t - 1][x][j] : joined[t - 1][x][j].times(share.complement());
            });
            Var[] stayed = Year.advance(released, survival[t][x], growth, none);
            Var[] apart = Year.advance(
                    waiting[t - 1][x],
                    survival[t][x],
                    growth,
                    recruitment.all(t).times(shareOf(x)));
            Var[] joining = Grid.times(apart, rates.joining()[x]);
            waiting[t][x] = Grid.row(classes.count(), j -> apart[j].minus(joining[j]));
            arrivals[t][x] = Grid.plus(joining, immigrants(t - 1, x));
            joined[t][x] = Grid.plus(stayed, arrivals[t][x]);
        }
    }

    /** By sex and class: those that have joined, and the true number of those that will. */
    public Var[][] inTheStock(int t) {
        return Grid.of(
                survey.sexes(),
                survey.classes().count(),
                (x, j) -> joined[t][x][j].plus(
                        survey.classes().adult(j) ? waiting[t][x][j].times(unseen.waiting()) : waiting[t][x][j]));
    }

    /** By class, the share of the survivors that moves up in a year. In a slot it is less than a tagged fish's chance. */
    public Var[] growth(int x) {
        return growth[x];
    }

    public Fishery fishery() {
        return fishery;
    }

    private Var taken(double killed, Var fish) {
        return killed == 0 ? none : Year.shareTaken(none.plus(killed), fish);
    }

    /** The adults that come from elsewhere in the year after a season. They are drawn to a river by its own. */
    public Var[] immigrants(int t, int x) {
        return Grid.row(joined[t][x].length, j -> survey.classes().adult(j) ? joined[t][x][j].times(straying) : none);
    }

    /** Immigrants a year, for each adult that has joined. */
    public Var straying() {
        return straying;
    }

    public Var femaleShare() {
        return femaleShare;
    }

    /** One sex's share of the recruits. */
    public Var shareOf(int x) {
        return !survey.sexed() ? none.plus(1) : x == 1 ? femaleShare : femaleShare.complement();
    }

    public Var[] joined(int t, int x) {
        return joined[t][x];
    }

    public Var[] waiting(int t, int x) {
        return waiting[t][x];
    }

    public Var[] all(int t, int x) {
        return Grid.plus(joined[t][x], waiting[t][x]);
    }

    /** Those of the joined that are new in a season, immigrants included. */
    public Var[] arrivals(int t, int x) {
        return arrivals[t][x];
    }

    /** From the season before, through natural deaths and the harvest. The first season's is that of a usual year. */
    public Var[] survival(int t, int x) {
        return survival[t][x];
    }

    /** All the adults of a season, or all its juveniles. */
    public Var total(int t, boolean adult) {
        return ofStage(joined[t], adult).plus(ofStage(waiting[t], adult));
    }

    public Var joinedAdults(int t) {
        return ofStage(joined[t], true);
    }

    Var waitingAdults(int t) {
        return ofStage(waiting[t], true);
    }

    public Var adultsOf(Var[] byClass) {
        return Grid.sum(survey.classes().juveniles(), byClass.length, j -> byClass[j]);
    }

    private Var ofStage(Var[][] fish, boolean adult) {
        return Grid.sum(
                0,
                fish.length,
                x -> adult ? adultsOf(fish[x]) : Grid.sum(0, survey.classes().juveniles(), j -> fish[x][j]));
    }
}
