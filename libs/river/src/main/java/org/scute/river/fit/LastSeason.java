package org.scute.river.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Fishery;
import org.scute.river.biology.LifeRates;
import org.scute.river.biology.Recruitment;
import org.scute.river.biology.River;
import org.scute.river.biology.YearClasses;
import org.scute.river.fit.Outputs.Reading;
import org.scute.river.management.Removals;
import org.scute.river.records.Catches;
import org.scute.river.records.SizeClasses;
import org.scute.river.records.Survey;

/** The state from which a forecast starts: the last season's fish and rates, and the deaths that are known to follow. */
final class LastSeason {
    private static final int RECENT_RECRUIT_SEASONS = 15;
    private static final int RECENT_DEATH_SEASONS = 5;
    private static final double MOST_DEATHS = 0.9;

    private final Survey survey;
    private final Removals removals;
    private final Catches killed;
    private final int last;

    private final Reading[][] fish;
    private final Reading[][] mortality;
    private final Reading[][] growth;
    private final Reading mortalityTrend;
    private final Reading recruitLevel;
    private final Reading recentRecruits;
    private final Reading recruitTrend;
    private final Reading femaleShare;
    private final Reading stockedSurvival;
    private final Reading deathRate;

    // Where the fishery goes by size, its part of the deaths is kept apart from the adults'.
    private final Fishery fishery;
    private final double[] legal;
    private final Reading harvestRate;
    private final Reading outsideTheSlot;
    private final Var[] legalByClass;
    private final Var lastRate;

    /** By year after the last season. */
    private final Var[] coming;

    private final Var trend;
    private final Var entryAge;

    LastSeason(River river, Removals removals, Outputs outputs) {
        this.removals = removals;
        survey = river.survey();
        killed = Catches.asMeasured(survey).deaths();
        last = survey.seasons() - 1;
        fishery = river.stock().fishery();
        legal = fishery.legal(removals.bySeason().size() - 1);
        LifeRates rates = river.rates();
        Recruitment recruitment = river.recruitment();
        Var sinceMidway = rates.mortalityTrend().times(last / 2.0).exp();
        fish = bySex(x -> outputs.positive(river.stock().all(last, x)));
        mortality = bySex(x ->
                outputs.positive(Grid.row(survey.classes().count(), j -> rates.mortality()[x][j].times(sinceMidway))));
        growth = bySex(x -> outputs.shares(river.stock().growth(x)));
        mortalityTrend = outputs.plain(rates.mortalityTrend());
        recruitLevel = outputs.positive(recruitment.level().exp().times(1 / Recruitment.MEAN_OVER_MEDIAN));
        int recent = Math.min(survey.seasons(), RECENT_RECRUIT_SEASONS);
        recentRecruits = outputs.positive(
                Grid.sum(last + 1 - recent, last + 1, recruitment::wild).times(1.0 / recent));
        recruitTrend = outputs.plain(recruitment.trend());
        femaleShare = outputs.under(1, river.stock().femaleShare());
        stockedSurvival = outputs.positive(recruitment.stockedSurvival());
        int to = removals.bySeason().size();
        int from = Math.max(0, to - RECENT_DEATH_SEASONS);
        deathRate = outputs.positive(Grid.sum(
                from,
                to,
                t -> river.unknown()
                        .constant((ofAdults(t).all() + netDeaths(t)) / (to - from))
                        .over(river.adults(Math.min(t, last)))));
        Var[][] now = river.stock().inTheStock(last);

        legalByClass = Grid.row(
                legal.length,
                j -> Grid.sum(0, now.length, x -> now[x][j])
                        .times(river.unseen().multiple())
                        .times(legal[j]));
        Var legalFish = Grid.sum(0, legal.length, j -> legalByClass[j]).plus(1e-9);
        harvestRate = outputs.positive(Grid.sum(
                        from,
                        to,
                        t -> t <= last
                                ? fishery.rate(t)
                                : river.unknown()
                                        .constant(removals.in(t).harvested())
                                        .over(legalFish))
                .times(1.0 / (to - from)));
        lastRate = fishery.rate(last);
        outsideTheSlot = outputs.under(1, fishery.outsideTheSlot());
        YearClasses young = recruitment.yearClasses();
        coming = young == null
                ? new Var[0]
                : Grid.row(YearClasses.OLDEST_ENTRY, on -> young.multiple(survey.lastSeason() + on + 1));
        trend = recruitment.trend();
        entryAge = rates.entryAge();
    }

    /** The reported deaths that fall on the adults alike. */
    private Removals.Taken ofAdults(int t) {
        return fishery.bySize() ? new Removals.Taken(List.of(), removals.in(t).elsewhere(), 0, 0) : removals.in(t);
    }

    /**
     * The totals are better known than their parts, so the classes are scaled to add up to them.
     *
     * @param known the fish that a harvest may count on, for each one in the model's stock
     * @param unseen the whole river's fish for each of those
     */
    RiverDraw draw(double[] draw, double adults, double juveniles, double immigrants, double known, double unseen) {
        double[][] now = read(fish, draw);
        SizeClasses classes = survey.classes();
        double[] sums = new double[2];
        for (double[] row : now) {
            for (int j = 0; j < row.length; j++) {
                sums[classes.adult(j) ? 1 : 0] += row[j];
            }
        }
        for (double[] row : now) {
            Arrays.setAll(row, j -> known * row[j] * (classes.adult(j) ? adults / sums[1] : juveniles / sums[0]));
        }
        double ofAdults = deathRate.in(draw);
        double ofLegal = harvestRate.in(draw);
        double[] byClass = new double[fishery.bySize() ? classes.count() : 0];
        Arrays.setAll(
                byClass,
                j -> Math.min(
                        MOST_DEATHS,
                        ofLegal * (legal[j] + outsideTheSlot.in(draw) * (1 - legal[j]))
                                + (classes.adult(j) ? ofAdults : 0)));
        double deaths = byClass.length == 0
                ? ofAdults
                : Arrays.stream(now)
                                .flatMapToDouble(row -> IntStream.range(classes.juveniles(), row.length)
                                        .mapToDouble(j -> row[j] * byClass[j]))
                                .sum()
                        / (known * adults);
        return new RiverDraw(
                now,
                read(mortality, draw),
                read(growth, draw),
                mortalityTrend.in(draw),
                known * recruitLevel.in(draw),
                known * recentRecruits.in(draw),
                recruitTrend.in(draw),
                femaleShare.in(draw),
                known * immigrants,
                Math.min(1, stockedSurvival.in(draw)),
                deaths < 1e-9 ? 0 : Math.min(MOST_DEATHS, deaths),
                unseen,
                byClass);
    }

    /** From the last season on, for as long as deaths have been reported. */
    List<FittedRiver.Killed> killedSince(Values fitted) {
        return IntStream.range(last, removals.bySeason().size())
                .mapToObj(t -> new FittedRiver.Killed(
                        ofAdults(t).ofSex(Removals.Kill.BOTH_SEXES)
                                + ofAdults(t).elsewhere()
                                + netDeaths(t),
                        ofAdults(t).ofSex(0),
                        ofAdults(t).ofSex(1),
                        fishery.bySize() ? harvestByClass(t, fitted) : null))
                .toList();
    }

    /** A later harvest is shared among the classes as the last season's legal fish are. */
    private List<Double> harvestByClass(int t, Values fitted) {
        double[] fish = fitted.of(legalByClass);
        double rate = t == last
                ? fitted.of(lastRate)
                : removals.in(t).harvested()
                        / Math.max(1e-9, Arrays.stream(fish).sum());
        return Arrays.stream(fish).mapToObj(some -> some * rate).toList();
    }

    /** A forecast lets a rising trend fade. These classes have been counted, so the multiples give back what that takes. */
    @Nullable
    List<Double> comingRecruits(Values fitted) {
        double pace = fitted.of(trend);
        return coming.length == 0
                ? null
                : IntStream.range(0, coming.length)
                        .mapToObj(i -> {
                            int years = (int) Math.min(i + 1, Math.round(fitted.of(entryAge)));
                            return fitted.of(coming[i]) * Math.exp(pace * years - Recruitment.changeAhead(pace, years));
                        })
                        .toList();
    }

    private double netDeaths(int t) {
        return t > last ? 0 : killed.ofStage(t, true);
    }

    private Reading[][] bySex(IntFunction<Reading[]> row) {
        return IntStream.range(0, survey.sexes()).mapToObj(row).toArray(Reading[][]::new);
    }

    private static double[][] read(Reading[][] table, double[] draw) {
        double[][] values = new double[table.length][table[0].length];
        for (int x = 0; x < table.length; x++) {
            for (int j = 0; j < table[x].length; j++) {
                values[x][j] = table[x][j].in(draw);
            }
        }
        return values;
    }
}
