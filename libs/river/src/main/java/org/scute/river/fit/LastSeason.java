package org.scute.river.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.LifeRates;
import org.scute.river.biology.Recruitment;
import org.scute.river.biology.River;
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

    LastSeason(River river, Removals removals, Outputs outputs) {
        this.removals = removals;
        survey = river.survey();
        killed = Catches.asMeasured(survey).deaths();
        last = survey.seasons() - 1;
        LifeRates rates = river.rates();
        Recruitment recruitment = river.recruitment();
        Var sinceMidway = rates.mortalityTrend().times(last / 2.0).exp();
        fish = bySex(x -> outputs.positive(river.stock().all(last, x)));
        mortality = bySex(x ->
                outputs.positive(Grid.row(survey.classes().count(), j -> rates.mortality()[x][j].times(sinceMidway))));
        growth = bySex(x -> outputs.shares(rates.growth()[x]));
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
                        .constant((removals.in(t).all() + netDeaths(t)) / (to - from))
                        .over(river.adults(Math.min(t, last)))));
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
        double deaths = deathRate.in(draw);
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
                unseen);
    }

    /** From the last season on, for as long as deaths have been reported. */
    List<FittedRiver.Killed> killedSince() {
        return IntStream.range(last, removals.bySeason().size())
                .mapToObj(t -> new FittedRiver.Killed(
                        removals.in(t).unsexed() + netDeaths(t),
                        removals.in(t).males(),
                        removals.in(t).females()))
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
