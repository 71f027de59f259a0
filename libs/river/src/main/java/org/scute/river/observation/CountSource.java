package org.scute.river.observation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.events.Counts;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.CountSeries;
import org.scute.river.records.Records;
import org.scute.river.records.Survey;

/**
 * One series of counts. log count = log(scale × the true number) + an error with long tails, whose size joins the
 * count's own to a fitted extra one. A census has a scale near 1, and an index has any.
 */
public final class CountSource implements Source<CountSeries> {
    private final CountSeries series;
    private final Var[] expected;
    private final Var[] residuals;
    private final Var[] variances;

    private CountSource(River river, CountSeries series, IntFunction<Var> counted, double roughAdults) {
        this.series = series;
        Parameters unknown = river.unknown();
        List<CountSeries.Point> points = series.points();
        double offset = series.offset();
        Var scale = series.census()
                ? unknown.of(Prior.BIAS_OF_A_CENSUS)
                : unknown.of(Prior.SCALE_OF_AN_INDEX).times(series.usualCount() / roughAdults);
        // The share that spawns varies from year to year, which no count's own error covers.
        boolean rough = series.of() == Counts.Of.SPAWNERS || points.stream().anyMatch(point -> point.se() == null);
        Var extra = unknown.of(Prior.EXTRA_ERROR_OF_COUNTS).times(rough ? 2 : 1).squared();
        expected = Grid.row(
                points.size(),
                i -> counted.apply(points.get(i).year() - river.survey().firstSeason())
                        .times(scale));
        residuals = Grid.row(
                points.size(),
                i -> expected[i]
                        .plus(offset)
                        .log()
                        .negated()
                        .plus(Math.log(points.get(i).count() + offset)));
        variances = Grid.row(points.size(), i -> extra.plus(series.ownVariance(points.get(i))));
    }

    public static List<CountSource> of(River river, Records records) {
        Spawners spawners = records.counts().stream().anyMatch(one -> one.of() == Counts.Of.SPAWNERS)
                ? new Spawners(river, records.settings().spawningPeriodicity())
                : null;
        return records.counts().stream()
                .map(series -> new CountSource(
                        river,
                        series,
                        series.ofNets()
                                ? withinReach(river)
                                : t -> switch (series.of()) {
                                    case ADULTS -> river.adults(t);
                                    case JUVENILES -> river.stock().total(t, false);
                                    case SPAWNERS -> requireNonNull(spawners).in(t);
                                },
                        records.roughAdults()))
                .toList();
    }

    /** With no recaptures to show the reach, it is a logistic in length about the usual small sizes of a catch. */
    private static IntFunction<Var> withinReach(River river) {
        Survey survey = river.survey();
        Var halfAt = river.unknown()
                .of(Prior.LENGTH_WITHIN_REACH)
                .plus(survey.sizes().small());
        Var width = river.unknown().of(Prior.SPREAD_OF_REACH);
        Var[] reach = Grid.row(
                survey.classes().count(),
                j -> halfAt.negated()
                        .plus(survey.classes().middle(j))
                        .over(width)
                        .logistic());
        return t -> Grid.sum(0, survey.sexes(), x -> {
            Var[] fish = river.stock().all(t, x);
            return Grid.sum(0, reach.length, j -> fish[j].times(reach[j]));
        });
    }

    @Override
    public Var misfit() {
        return Grid.sum(
                0, residuals.length, i -> LongTails.misfit(residuals[i], variances[i].times(LongTails.SQUARED_SCALE)));
    }

    @Override
    public CountSeries simulate(Values truth, UniformRandomProvider random) {
        return series.with(IntStream.range(0, expected.length)
                .mapToObj(i -> series.points()
                        .get(i)
                        .withCount(truth.of(expected[i])
                                * Math.exp(LongTails.draw(
                                        Math.sqrt(LongTails.SQUARED_SCALE * truth.of(variances[i])), random))))
                .toList());
    }

    public CountSeries series() {
        return series;
    }

    /** Each count as the fit expects it, in the series' own units. */
    public Var[] expected() {
        return expected.clone();
    }

    /** The logarithm of each count over that. */
    public Var[] residuals() {
        return residuals.clone();
    }
}
