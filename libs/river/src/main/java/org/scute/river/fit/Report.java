package org.scute.river.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Replay;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Cohorts;
import org.scute.river.biology.River;
import org.scute.river.biology.Stock;
import org.scute.river.fit.Outputs.Reading;
import org.scute.river.priors.Prior;
import org.scute.river.priors.PriorSet;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/** What is reported of a river. It names the quantities that a {@link Posterior} draws, and makes the fit of those draws. */
final class Report {
    private final Outputs outputs = new Outputs();
    private final Model model;
    private final Records records;
    private final Survey survey;
    private final int last;
    private final LastSeason lastSeason;
    final FisheryReport fishery;

    // By season, of the model's stock.
    private final Reading[] adults;
    private final Reading[] juveniles;
    private final Reading[] recruits;
    private final Reading[] hatcheryShare;

    private final Reading[] yearsAway;
    private final Reading adultMortality;
    private final Reading straying;
    private final Reading joinedAdults;
    private final Reading tagLoss;
    private final Reading visitors;
    private final Reading elsewhere;
    private final Reading shy;

    // By sex and class, one after another.
    private final Var[] immigrantShares;
    private final Var[] unmetShares;

    Report(Model model) {
        this.model = model;
        records = model.records;
        survey = records.survey();
        last = survey.seasons() - 1;
        River river = model.river;
        Stock stock = river.stock();
        PriorSet priors = river.unknown().priors();
        Var none = river.unknown().constant(0);
        lastSeason = new LastSeason(river, records.removals(), outputs);
        fishery = new FisheryReport(model, outputs);
        adults = outputs.positive(Grid.row(survey.seasons(), river::adultsInTheStock));
        juveniles = outputs.positive(Grid.row(survey.seasons(), t -> stock.total(t, false)));
        recruits = outputs.positive(Grid.row(survey.seasons(), river.recruitment()::all));
        Var[][] stocked = records.stocked().isEmpty() ? new Var[0][] : new Cohorts(river).stockedShare();
        hatcheryShare = outputs.shares(Grid.row(stocked.length, t -> meanOfAdults(t, x -> stocked[t])));
        yearsAway = outputs.positive(Grid.row(
                survey.sexes(),
                x -> river.presence()
                        .get(x)
                        .present()
                        .complement()
                        .over(river.presence().get(x).present())));
        adultMortality = outputs.positive(meanOfAdults(last, x -> river.rates().mortality()[x]));
        straying = outputs.under(priors.ceiling(Prior.IMMIGRANTS), stock.straying());
        joinedAdults = outputs.positive(stock.joinedAdults(last));
        tagLoss = outputs.under(
                Math.max(
                        priors.ceiling(Prior.TAG_LOSS),
                        survey.doubleTags().external() == 0 ? 0 : priors.ceiling(Prior.LOSS_OF_EXTERNAL_TAGS)),
                model.netted == null ? none : model.netted.captures().tagLoss());
        visitors = outputs.under(
                priors.ceiling(Prior.VISITORS),
                model.netted == null ? none : model.netted.captures().visitors());
        elsewhere = outputs.positive(river.unseen().elsewhere().plus(-1));
        shy = outputs.under(priors.ceiling(Prior.UNSEEN_FISH), river.unseen().shy());
        immigrantShares = byCell(
                (x, j) -> survey.classes().adult(j) ? stock.joined(last, x)[j].over(stock.joinedAdults(last)) : none);
        unmetShares = byCell((x, j) ->
                stocked.length == 0 ? none : stocked[last][j].times(met(x, j).complement()));
    }

    /** The mean over a season's adults of something that differs by sex and class. */
    private Var meanOfAdults(int t, IntFunction<Var[]> bySex) {
        Stock stock = model.river.stock();
        return Grid.sum(0, survey.sexes(), x -> stock.adultsOf(Grid.times(stock.all(t, x), bySex.apply(x))))
                .over(stock.total(t, true));
    }

    /** The share of a class that the surveys can have met. Counts meet the adults alone. */
    private Var met(int x, int j) {
        Stock stock = model.river.stock();
        return model.netted == null
                ? model.river.unknown().constant(survey.classes().adult(j) ? 1 : 0)
                : stock.joined(last, x)[j]
                        .over(stock.all(last, x)[j])
                        .times(model.netted.captures().reach(x, j).times(2).tanh());
    }

    private Var[] byCell(Grid.Cell cell) {
        return Grid.flat(Grid.of(survey.sexes(), survey.classes().count(), cell))
                .toArray(Var[]::new);
    }

    /** The last season's adults, on the scale of the draws. */
    double logAdults(double[] draw) {
        return Math.log(adults[last].in(draw) * (1 + elsewhere.in(draw)) * (1 + shy.in(draw)));
    }

    Replay quantities() {
        return model.river.unknown().tape().replay(outputs.scaled());
    }

    FittedRiver river(
            double[][] draws,
            Values atMode,
            List<Fit.Series> series,
            Fit.Checks checks,
            Fit.@Nullable Sampling sampling) {
        double[] whole = records.relative()
                ? asShares(draws)
                : each(draws, draw -> (1 + elsewhere.in(draw)) * (1 + shy.in(draw)));
        // A census has counted the fish that the nets never meet, so a harvest may count on them.
        double[] unseen = records.relative() ? whole : each(draws, draw -> records.hasCensus() ? 1 : 1 + shy.in(draw));
        List<RiverDraw> states = IntStream.range(0, draws.length)
                .mapToObj(i -> lastSeason.draw(
                        draws[i],
                        adults[last].in(draws[i]),
                        juveniles[last].in(draws[i]),
                        immigrants(draws[i]),
                        whole[i] / unseen[i],
                        unseen[i]))
                .toList();
        return new FittedRiver(
                survey.lastSeason(),
                records.lastSurvey(),
                survey.sexes(),
                survey.classes().juveniles(),
                survey.classFromMm(),
                atMode.of(model.river.rates().entryAge()),
                Arrays.stream(atMode.of(immigrantShares)).boxed().toList(),
                summary(new Draws(draws, whole), atMode, series, checks, sampling),
                RiverDraw.encode(states),
                states.get(0).layout(),
                lastSeason.killedSince(atMode),
                Arrays.stream(atMode.of(unmetShares)).boxed().toList(),
                lastSeason.comingRecruits(atMode));
    }

    /** An index gives the course of the adults about their own mean, and no number. The last season's median is made 1. */
    private double[] asShares(double[][] draws) {
        Reading mean = draw -> Math.exp(Arrays.stream(adults)
                .mapToDouble(season -> Math.log(season.in(draw)))
                .average()
                .orElseThrow());
        double now = Quantiles.of(each(draws, draw -> adults[last].in(draw) / mean.in(draw)))
                .median();
        return each(draws, draw -> 1 / (now * mean.in(draw)));
    }

    private double immigrants(double[] draw) {
        return survey.netted() ? straying.in(draw) * joinedAdults.in(draw) : 0;
    }

    private Fit summary(
            Draws draws, Values atMode, List<Fit.Series> series, Fit.Checks checks, Fit.@Nullable Sampling sampling) {
        Reading[] hatchery = new Reading[hatcheryShare.length];
        Arrays.setAll(hatchery, t -> draw -> adults[t].in(draw) * hatcheryShare[t].in(draw));
        List<Fit.Interval> intervals = IntStream.range(0, survey.netted() ? survey.sexes() : 0)
                .mapToObj(x -> new Fit.Interval(sex(x), estimate(draws, draw -> 1 + yearsAway[x].in(draw))))
                .toList();
        return new Fit(
                byYear(adults, draws),
                byYear(juveniles, draws),
                byYear(recruits, draws),
                estimate(draws, draw -> Math.exp(-adultMortality.in(draw))),
                intervals,
                survey.netted() ? estimate(draws, tagLoss) : Estimate.exact(0),
                draws.inFish(this::immigrants).estimate(),
                survey.netted() ? estimate(draws, visitors) : Estimate.exact(0),
                survey.netted() && !records.hasCensus() && records.settings().surveyedShare() == null,
                records.relative(),
                byYear(hatchery, draws),
                series,
                checks,
                records.lastSurvey(),
                survey.netted() ? atMode.of(model.river.spawningRun()) > 0.5 : null,
                fishery.harvestRate(draws),
                fishery.legalFish(draws),
                fishery.reporting(draws),
                fishery.beside(atMode),
                sampling);
    }

    private Capture.@Nullable Sex sex(int x) {
        return !survey.sexed() ? null : x == 1 ? Capture.Sex.FEMALE : Capture.Sex.MALE;
    }

    private List<Fit.Year> byYear(Reading[] bySeason, Draws draws) {
        return IntStream.range(0, bySeason.length)
                .mapToObj(t -> Draws.year(survey.firstSeason() + t, draws.inFish(bySeason[t])))
                .toList();
    }

    private static Estimate estimate(Draws draws, Reading value) {
        return draws.of(value).estimate();
    }

    private static double[] each(double[][] draws, Reading value) {
        return Arrays.stream(draws).mapToDouble(value::in).toArray();
    }
}
