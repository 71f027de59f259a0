package org.scute.river.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Fit;
import org.scute.events.RiverDraw;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Hatchery;
import org.scute.river.biology.LifeRates;
import org.scute.river.biology.Recruitment;
import org.scute.river.biology.River;
import org.scute.river.biology.Stock;
import org.scute.river.fit.Outputs.Reading;
import org.scute.river.management.Removals;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/** What is reported of a river: its past, and the state of its last season. */
final class RiverState {
    private static final int RECENT_RECRUIT_SEASONS = 15;
    private static final int RECENT_DEATH_SEASONS = 5;

    final Outputs outputs = new Outputs();

    private final Records evidence;
    private final Survey survey;
    private final Reading[] hatcheryShare;
    private final Reading[] adults;
    private final Reading[] juveniles;
    private final Reading[] recruits;
    private final Reading[][] fish;
    private final Reading[][] mortality;
    private final Reading[][] growth;
    private final Reading[][] immigrantsByClass;
    private final Reading[] yearsAway;
    private final Reading mortalityTrend;
    private final Reading recruitLevel;
    private final Reading recentRecruits;
    private final Reading recruitTrend;
    private final Reading femaleShare;
    private final Reading immigrants;
    private final Reading stockedSurvival;
    private final Reading deathRate;
    private final Reading adultMortality;
    private final Reading tagLoss;
    private final Reading visitors;
    private final Reading entryAge;
    private final Reading waitingShare;

    RiverState(River river, Records evidence) {
        this.evidence = evidence;
        survey = river.survey();
        Stock stock = river.stock();
        LifeRates rates = river.rates();
        Recruitment recruitment = river.recruitment();
        int seasons = survey.seasons();
        int sexes = survey.sexes();
        int classes = survey.classes().count();
        int last = seasons - 1;
        Var[] allAdults = Grid.row(seasons, t -> stock.total(t, true));
        adults = outputs.positive(allAdults);
        juveniles = outputs.positive(Grid.row(seasons, t -> stock.total(t, false)));
        recruits = outputs.positive(Grid.row(seasons, recruitment::all));
        Var[][] now = Grid.of(sexes, classes, (x, j) -> stock.total(last, x, j));
        Var sinceMidway = rates.mortalityTrend().times(last / 2.0).exp();
        fish = Arrays.stream(now).map(outputs::positive).toArray(Reading[][]::new);
        mortality = Arrays.stream(Grid.of(sexes, classes, (x, j) -> rates.mortality()[x][j].times(sinceMidway)))
                .map(outputs::positive)
                .toArray(Reading[][]::new);
        growth = Arrays.stream(rates.growth()).map(outputs::shares).toArray(Reading[][]::new);
        immigrantsByClass =
                Arrays.stream(stock.immigrants).map(outputs::positive).toArray(Reading[][]::new);
        immigrants = outputs.positive(river.priors().constant(0).plusAll(Grid.flat(stock.immigrants)));
        yearsAway = outputs.positive(Grid.row(sexes, x -> {
            Var present = river.presence().get(x).mix()[0];
            return present.complement().over(present);
        }));
        mortalityTrend = outputs.plain(rates.mortalityTrend());
        recruitLevel = outputs.positive(recruitment.level().exp());
        int recent = Math.min(seasons, RECENT_RECRUIT_SEASONS);
        Var[] wild = recruitment.wild();
        recentRecruits = outputs.positive(
                Grid.sum(wild.length - recent, wild.length, i -> wild[i]).times(1.0 / recent));
        recruitTrend = outputs.plain(recruitment.trend());
        femaleShare = outputs.share(stock.femaleShare);
        stockedSurvival = outputs.positive(recruitment.stockedSurvival());
        deathRate = outputs.positive(recentDeathRate(evidence.removals(), allAdults));
        hatcheryShare = evidence.stocked().isEmpty() ? new Reading[0] : outputs.shares(Hatchery.shareOfAdults(river));
        adultMortality = outputs.positive(Grid.sum(
                        0,
                        sexes,
                        x -> Grid.sum(
                                survey.classes().juveniles(), classes, j -> now[x][j].times(rates.mortality()[x][j])))
                .over(allAdults[last]));
        tagLoss = outputs.share(river.tags().yearlyLoss());
        visitors = outputs.positive(river.visitorShare());
        entryAge = outputs.plain(rates.entryAge());
        waitingShare = outputs.plain(stock.waitingAdults(last).over(allAdults[last]));
    }

    private Var recentDeathRate(Removals removals, Var[] allAdults) {
        double[][] deaths = survey.deaths();
        int to = removals.lastReported() + 1;
        int from = Math.max(0, to - RECENT_DEATH_SEASONS);
        return Grid.sum(
                from,
                to,
                t -> allAdults[t]
                        .tape()
                        .constant((removals.in(t).all() + survey.ofStage(deaths[t], true)) / (to - from))
                        .over(allAdults[t]));
    }

    double adultsNow(double[] draw) {
        return adults[adults.length - 1].in(draw);
    }

    double waitingShare(double[] atMode) {
        return waitingShare.in(atMode);
    }

    double entryAge(double[] atMode) {
        return entryAge.in(atMode);
    }

    List<Double> immigrantShares(double[] atMode) {
        return Arrays.stream(read(immigrantsByClass, atMode))
                .flatMapToDouble(Arrays::stream)
                .mapToObj(some -> some / immigrants.in(atMode))
                .toList();
    }

    RiverDraw draw(double[] draw, double unseen) {
        // The totals are better known than their parts, so the parts are scaled to add up to them.
        double[][] now = read(fish, draw);
        for (boolean adult : List.of(false, true)) {
            double total = (adult ? adults : juveniles)[adults.length - 1].in(draw);
            double sum = Arrays.stream(now)
                    .mapToDouble(row -> survey.ofStage(row, adult))
                    .sum();
            for (double[] row : now) {
                Arrays.setAll(row, j -> survey.classes().adult(j) == adult ? row[j] * total / sum : row[j]);
            }
        }
        return new RiverDraw(
                now,
                read(mortality, draw),
                read(growth, draw),
                mortalityTrend.in(draw),
                recruitLevel.in(draw),
                recentRecruits.in(draw),
                recruitTrend.in(draw),
                femaleShare.in(draw),
                immigrants.in(draw),
                stockedSurvival.in(draw),
                deathRate.in(draw) < 1e-9 ? 0 : Math.min(0.9, deathRate.in(draw)),
                unseen);
    }

    /** @param unseen each draw's multiple for the fish that no survey can know of */
    Fit summary(double[][] draws, double[] unseen, List<Fit.Series> series, Fit.Checks checks) {
        Reading[] hatchery = new Reading[hatcheryShare.length];
        Arrays.setAll(hatchery, t -> draw -> adults[t].in(draw) * hatcheryShare[t].in(draw));
        List<Fit.Interval> intervals = IntStream.range(0, survey.histories().isEmpty() ? 0 : survey.sexes())
                .mapToObj(x -> new Fit.Interval(sex(x), estimate(draws.length, i -> 1 + yearsAway[x].in(draws[i]))))
                .toList();
        return new Fit(
                series(adults, draws, unseen),
                series(juveniles, draws, unseen),
                series(recruits, draws, unseen),
                estimate(draws.length, i -> Math.exp(-adultMortality.in(draws[i]))),
                intervals,
                estimate(draws.length, i -> tagLoss.in(draws[i])),
                estimate(draws.length, i -> immigrants.in(draws[i]) * unseen[i]),
                estimate(draws.length, i -> visitors.in(draws[i])),
                !evidence.shareSet(),
                evidence.relative(),
                series(hatchery, draws, unseen),
                series,
                checks);
    }

    private Capture.@Nullable Sex sex(int x) {
        return survey.sexes() == 1 ? null : x == 1 ? Capture.Sex.FEMALE : Capture.Sex.MALE;
    }

    private List<Fit.Year> series(Reading[] bySeason, double[][] draws, double[] unseen) {
        return IntStream.range(0, bySeason.length)
                .mapToObj(t -> {
                    Quantiles found = quantiles(draws.length, i -> bySeason[t].in(draws[i]) * unseen[i]);
                    return new Fit.Year(
                            survey.firstSeason() + t, found.median(), null, found.at(0.025), found.at(0.975));
                })
                .toList();
    }

    private static Estimate estimate(int draws, IntToDoubleFunction value) {
        return quantiles(draws, value).estimate();
    }

    private static Quantiles quantiles(int draws, IntToDoubleFunction value) {
        double[] values = new double[draws];
        Arrays.setAll(values, value);
        return Quantiles.of(values);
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
