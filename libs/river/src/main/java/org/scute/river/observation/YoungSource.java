package org.scute.river.observation;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.events.Fit;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Recruitment;
import org.scute.river.biology.River;
import org.scute.river.biology.YearClasses;
import org.scute.river.priors.Prior;
import org.scute.river.records.CountSeries;

/**
 * An index of the fish of one age. log count = log scale + the recruits' trend × the year class + that class's own
 * strength + an error with long tails.
 */
public final class YoungSource implements Source<CountSeries> {
    /** Flow and salinity move the young in and out of a trawl's reach, by about this log deviation. No stated error covers it. */
    private static final double ERROR = 0.45;

    private final CountSeries series;
    private final Var[] expected;

    public YoungSource(River river, CountSeries series) {
        this.series = series;
        Recruitment recruitment = river.recruitment();
        YearClasses classes = requireNonNull(recruitment.yearClasses());
        double middle =
                series.points().stream().mapToInt(series::yearClass).average().orElseThrow();
        Var scale = river.unknown().of(Prior.SCALE_OF_AN_INDEX).times(series.usualCount());
        expected = series.points().stream()
                .map(series::yearClass)
                .map(born -> classes.strength(born)
                        .plus(recruitment.trend().times(born - middle))
                        .exp()
                        .times(scale))
                .toArray(Var[]::new);
    }

    @Override
    public Var misfit() {
        return Grid.sum(0, expected.length, i -> {
            CountSeries.Point point = series.points().get(i);
            return LongTails.misfit(
                    expected[i]
                            .plus(series.offset())
                            .times(1 / (point.count() + series.offset()))
                            .log(),
                    expected[i].tape().constant(squaredScale(point)));
        });
    }

    private double squaredScale(CountSeries.Point point) {
        return LongTails.SQUARED_SCALE * (ERROR * ERROR + series.ownVariance(point));
    }

    @Override
    public CountSeries simulate(Values truth, UniformRandomProvider random) {
        return series.with(IntStream.range(0, expected.length)
                .mapToObj(i -> {
                    CountSeries.Point point = series.points().get(i);
                    return point.withCount(
                            truth.of(expected[i]) * Math.exp(LongTails.draw(Math.sqrt(squaredScale(point)), random)));
                })
                .toList());
    }

    /** Each class has a strength of its own, so the counts have no pattern left in which to disagree. */
    public Fit.Series beside(Values fitted) {
        return series.beside(fitted.of(expected), true);
    }
}
