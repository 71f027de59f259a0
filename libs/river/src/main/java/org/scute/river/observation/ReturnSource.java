package org.scute.river.observation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Fishery;
import org.scute.river.biology.River;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.Batch;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;
import org.scute.river.records.TagReturns;

/**
 * The tags that anglers report, as in Brownie's tag-return model. A fish is followed to its first report, so it does not
 * matter whether an angler who lets it go cuts the tag off. Returns say nothing of the marked share.
 *
 * <pre>
 * kept and reported       λ k             λ is the reward's {@link Reporting}, and k the {@link Fishery}'s share
 * let go and reported     λ (1 − k) h     h is the chance of being hooked and let go
 * at large next year      survival × (1 − λ h) × the chance of keeping its tag
 * </pre>
 *
 * A batch's reports, by year and fate, and its fish that were never reported, are multinomial.
 */
public final class ReturnSource implements Source<TagReturns> {
    /** Anglers do not fish evenly, so however many tags a batch returns, they count as no more than this. */
    private static final double MOST_WORTH = 150;

    /** The share of the fish that is reported for reasons outside the model, such as a carcass on the shore. */
    private static final double STRAY = 1e-4;

    private final TagReturns returns;
    private final River river;
    private final Reporting reporting;
    private final Var none;

    /** For each batch, the reports that are expected in each year from its own. */
    private final List<List<Expected>> expected;

    /** @param all those let go too */
    private record Expected(int season, Var kept, Var all) {
        Var of(Batch.Fate fate) {
            return switch (fate) {
                case KEPT -> kept;
                case RELEASED -> all.minus(kept);
                case UNSAID -> all;
            };
        }
    }

    /** The records must hold some returns. */
    public ReturnSource(River river, DoubleTagSource tags, Records records) {
        this.river = river;
        returns = records.returns();
        Parameters unknown = river.unknown();
        none = unknown.constant(0);
        reporting = Reporting.of(returns.rewards(), records.settings(), unknown);
        int seasons = returns.covered().size();
        Var[][] letGo = letGo(seasons);
        Fishery fishery = river.stock().fishery();
        Var[][][] kept = bySeason(seasons, t -> (x, j) -> fishery.kept(t, x)[j].plus(STRAY));
        Var[][][] hooked =
                bySeason(seasons, t -> (x, j) -> kept[t][x][j].plus(letGo[t][j].times(kept[t][x][j].complement())));
        Var keepsTag = tags.lossOfOuterTag().complement();
        Var[][][] tagged = bySeason(
                seasons - 1, t -> (x, j) -> river.stock().survival(t + 1, x)[j].times(keepsTag));
        Var keepsNewTag = tags.earlyLoss().complement();
        Double dated = returns.afterTagging();
        Var afterTagging = dated == null ? unknown.of(Prior.FISHING_AFTER_TAGGING) : unknown.constant(dated);
        Var atFirst =
                unknown.of(Prior.RETURNS_IN_THE_FIRST_YEAR).times(afterTagging).times(keepsNewTag);
        // A new batch has missed the season's earlier fishing, which the stock's survival includes.
        Var[][][] spared = bySeason(
                seasons - 1,
                t -> (x, j) -> kept[t][x][j].times(afterTagging).complement().over(kept[t][x][j].complement()));
        List<Var[][][]> staying = Arrays.stream(reporting.shares())
                .map(share -> bySeason(seasons - 1, t -> {
                    Var reported = share.times(returns.covered().get(t));
                    return (x, j) ->
                            tagged[t][x][j].times(letGo[t][j].times(reported).complement());
                }))
                .toList();
        expected = returns.batches().stream()
                .map(batch -> {
                    int r = reporting.rewards().indexOf(batch.reward());
                    var fish = new AtLarge(
                            batch,
                            seasons,
                            (t, x) -> t == batch.season()
                                    ? Grid.times(staying.get(r)[t][x], spared[t][x])
                                    : staying.get(r)[t][x],
                            river.rates().growth());
                    return IntStream.range(batch.season(), seasons)
                            .filter(t -> returns.covered().get(t) > 0)
                            .mapToObj(t -> {
                                Var share = reporting
                                        .shares()[r]
                                        .times(t == batch.season() ? atFirst : keepsNewTag)
                                        .times(returns.covered().get(t));
                                return new Expected(
                                        t,
                                        fish.among(t, kept[t]).times(share),
                                        fish.among(t, hooked[t]).times(share));
                            })
                            .toList();
                })
                .toList();
    }

    /** By season and class: logit h = a level + a trend, and more for the fish that may not be kept. */
    private Var[][] letGo(int seasons) {
        Parameters unknown = river.unknown();
        Var level = unknown.logOf(Prior.HOOKED_AND_LET_GO);
        Var trend = unknown.of(Prior.TREND_IN_LETTING_GO);
        Var outside = unknown.logOf(Prior.LET_GO_OUTSIDE_THE_SLOT);
        Var[][] chances = new Var[seasons][];
        for (int t = 0; t < seasons; t++) {
            double[] legal = river.stock().fishery().legal(t);
            Var odds = level.plus(trend.times(t - (seasons - 1) / 2.0));
            chances[t] = Grid.row(
                    legal.length, j -> odds.plus(outside.times(1 - legal[j])).logistic());
        }
        return chances;
    }

    private Var[][][] bySeason(int seasons, IntFunction<Grid.Cell> season) {
        Survey survey = river.survey();
        return IntStream.range(0, seasons)
                .mapToObj(t -> Grid.of(survey.sexes(), survey.classes().count(), season.apply(t)))
                .toArray(Var[][][]::new);
    }

    @Override
    public Var misfit() {
        return reporting
                .misfit()
                .plusAll(IntStream.range(0, expected.size())
                        .mapToObj(b -> misfit(returns.batches().get(b), expected.get(b)))
                        .toList());
    }

    private Var misfit(Batch batch, List<Expected> years) {
        Var ever = none.plusAll(years.stream().map(Expected::all).toList()).times(1 / batch.released());
        Var never = ever.complement().positivePart(1e-3).plus(1e-12);
        // A search may stray to a river that reports more tags than it has. The chances are then scaled to add up to 1.
        Var sum = never.log()
                .times(batch.released() - batch.reported())
                .minus(ever.plus(never).log().times(batch.released()));
        for (Expected year : years) {
            for (Batch.Reported some : batch.reports()) {
                sum = some.season() == year.season
                        ? sum.plus(year.of(some.fate()).plus(1e-12).log().times(some.fish()))
                        : sum;
            }
        }
        return sum.times(-1 / (1 + batch.reported() / MOST_WORTH));
    }

    @Override
    public TagReturns simulate(Values truth, UniformRandomProvider random) {
        return new TagReturns(
                IntStream.range(0, expected.size())
                        .mapToObj(b -> {
                            Batch batch = returns.batches().get(b);
                            return batch.with(random.doubles(Math.round(batch.released()))
                                    .mapToObj(u -> fate(u * batch.released(), expected.get(b), truth))
                                    .flatMap(Optional::stream));
                        })
                        .toList(),
                returns.covered(),
                returns.afterTagging());
    }

    /** What becomes of the fish that has this place among its batch, were they lined up by their reports. */
    private static Optional<Batch.Reported> fate(double place, List<Expected> years, Values truth) {
        double left = place;
        for (Expected year : years) {
            if (left < truth.of(year.all)) {
                return Optional.of(new Batch.Reported(
                        year.season, left < truth.of(year.kept) ? Batch.Fate.KEPT : Batch.Fate.RELEASED, 1));
            }
            left -= truth.of(year.all);
        }
        return Optional.empty();
    }

    public Reporting reporting() {
        return reporting;
    }

    /** The reports of all batches that are expected in a season. */
    public Var expected(int t) {
        return none.plusAll(expected.stream()
                .flatMap(List::stream)
                .filter(year -> year.season == t)
                .map(Expected::all)
                .toList());
    }
}
