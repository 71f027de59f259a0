package org.scute.river.observation.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scute.river.Fieldbook.met;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.numerics.inference.Tape;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.Fieldbook;
import org.scute.river.biology.River;
import org.scute.river.observation.DoubleTagSource;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.PriorSet;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.History;
import org.scute.river.records.History.Encounter;
import org.scute.river.records.History.Ending;

/** Works the likelihood out again by following every hidden state of every fish, with none of the source's tables or blocks. */
class CaptureSourceTest {
    private static final int SEASONS = 4;
    private static final int CLASSES = 8;
    private static final int STATES = 3;
    private static final int DAYS = 6;
    private static final double[] WEIGHTS = {1 / 6.0, 2 / 3.0, 1 / 6.0};

    private static final List<History> HISTORIES = List.of(
            new History(0, List.of(met(0, 1, 1, 1)), Ending.RELEASED_TAGGED),
            new History(0, List.of(met(1, 5, 5, 2)), Ending.RELEASED_TAGGED),
            new History(0, List.of(met(2, 0, 7, 1)), Ending.RELEASED_TAGGED),
            new History(0, List.of(met(0, 2, 2, 1), met(2, 3, 3, 3)), Ending.RELEASED_TAGGED),
            new History(0, List.of(met(0, 4, 4, 1), met(1, 4, 5, 1), met(3, 5, 5, 1)), Ending.RELEASED_TAGGED),
            new History(0, List.of(met(1, 7, 7, 1), met(3, 7, 7, 0)), Ending.DEAD));

    private River river;
    private Sampling sampling;
    private Values at;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theLikelihoodIsThatOfFollowingEveryState(int seed) {
        var book = new Fieldbook();
        book.seasons = SEASONS;
        var unknown = new Parameters(PriorSet.USUAL, 1);
        river = River.of(book.records(HISTORIES), unknown);
        var source = new CaptureSource(river, new DoubleTagSource(DoubleTags.NONE, unknown), true);
        sampling = source.sampling();
        Var ofHistories = source.misfit()
                .minus(sampling.lengths().misfit())
                .minus(sampling.repeats().misfit());
        at = new Values(
                unknown.tape(),
                new Random(seed).doubles(unknown.declared().size(), -1, 1).toArray());

        double logLikelihood = HISTORIES.stream()
                .mapToDouble(history -> Math.log(IntStream.range(0, 3)
                        .mapToDouble(c -> expectedFish(history, c))
                        .sum()))
                .sum();
        for (int c = 0; c < 3; c++) {
            for (int t = 0; t < SEASONS; t++) {
                for (int j = 0; j < CLASSES; j++) {
                    logLikelihood -= (unmarked(c, t)[j][0] + visitors(c, t, j)) * (1 - missed(c, t, j));
                }
            }
        }
        assertThat(-at.of(ofHistories)).isCloseTo(logLikelihood, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"0, 3.5, 2", "7, 3.5, 2", "120, 80, 40", "1, 0.01, 1"})
    void theCatchIsNegativeBinomialInPlaceOfPoisson(int caught, double expected, int shape) {
        var tape = new Tape();
        double departure = (caught + shape) / (expected + shape);
        Var misfit = Lengths.misfit(caught, tape.constant(expected), tape.constant(shape), tape.constant(departure));
        assertThat(new Values(tape, new double[0]).of(misfit))
                .isCloseTo(
                        new PoissonDistribution(departure * expected).logProbability(caught)
                                - new PascalDistribution(shape, shape / (shape + expected)).logProbability(caught),
                        within(1e-4));
    }

    /** Each of these, left free, once gave a confident and wrong river. No search can now reach them. */
    @Test
    void noParametersHideFishOrShedEveryTag() {
        var unknown = new Parameters(PriorSet.USUAL, 1);
        river = River.of(new Fieldbook().records(), unknown);
        var source = new CaptureSource(river, new DoubleTagSource(DoubleTags.NONE, unknown), true);
        var random = new Random(5);
        for (int trial = 0; trial < 30; trial++) {
            at = new Values(
                    unknown.tape(),
                    random.doubles(unknown.declared().size(), -8, 8).toArray());
            double[] returning = at.of(river.presence().get(0).returning());
            assertThat(returning[2]).isGreaterThanOrEqualTo(Math.max(0.3, returning[1]) - 1e-12);
            assertThat(at.of(source.tagLoss())).isLessThanOrEqualTo(0.04);
            assertThat(at.of(river.stock().straying())).isLessThanOrEqualTo(0.04);
            assertThat(at.of(source.visitors())).isLessThanOrEqualTo(1);
            assertThat(at.of(source.sampling().nets().catchability()[2])).isLessThanOrEqualTo(Math.exp(Math.sqrt(3)));
        }
    }

    /** The fish of one catchability that are expected to have this history. */
    private double expectedFish(History history, int c) {
        Encounter first = history.first();
        double shed = at.of(sampling.earlyLoss());
        double[][] tagged = new double[CLASSES][STATES];
        double gone = 0;
        for (int j = first.smallest(); j <= first.largest(); j++) {
            double caught = caughtOn(c, first, j);
            tagged[j][0] = unmarked(c, first.season())[j][0] * caught * (1 - shed);
            gone += (unmarked(c, first.season())[j][0] * shed + visitors(c, first.season(), j)) * caught;
        }
        for (int season = first.season() + 1; season < SEASONS; season++) {
            int t = season;
            double before = sum(tagged);
            tagged = year(tagged, t);
            gone += before - sum(tagged);
            Encounter met = history.encounters().stream()
                    .filter(one -> one.season() == t)
                    .findAny()
                    .orElse(null);
            for (int j = 0; j < CLASSES; j++) {
                if (met == null) {
                    tagged[j][0] *= missed(c, t, j);
                } else {
                    tagged[j] = new double[] {
                        j < met.smallest() || j > met.largest() ? 0 : tagged[j][0] * caughtOn(c, met, j), 0, 0
                    };
                    gone = 0;
                }
            }
        }
        // The one fish that died did so in the last season, so nothing follows it either way.
        return sum(tagged) + gone;
    }

    /** By class and years away, before a season's netting. */
    private double[][] unmarked(int c, int t) {
        double[][] fish = new double[CLASSES][STATES];
        if (t > 0) {
            fish = unmarked(c, t - 1);
            for (int j = 0; j < CLASSES; j++) {
                fish[j][0] *= 1 - (1 - missed(c, t - 1, j)) * (1 - at.of(sampling.earlyLoss()));
            }
            fish = year(fish, t);
        }
        double loss = at.of(sampling.yearlyLoss());
        for (int j = 0; j < CLASSES; j++) {
            double coming = at.of(river.stock().arrivals(t, 0)[j]) * (1 - loss)
                    + at.of(river.stock().joined(t, 0)[j]) * loss;
            for (int a = 0; a < STATES; a++) {
                fish[j][a] +=
                        coming * WEIGHTS[c] * at.of(river.presence().get(0).mix()[a]);
            }
        }
        return fish;
    }

    /** Those that live, and would keep a tag. */
    private double[][] year(double[][] fish, int t) {
        double[][] next = new double[CLASSES][STATES];
        for (int j = 0; j < CLASSES; j++) {
            double growth = at.of(river.rates().growth()[0][j]);
            for (int a = 0; a < STATES; a++) {
                double alive = fish[j][a] * at.of(river.stock().survival(t, 0)[j]) * (1 - at.of(sampling.yearlyLoss()));
                double back = at.of(river.presence().get(0).returning()[a]);
                for (int up = 0; up <= 1 && j + up < CLASSES; up++) {
                    next[j + up][0] += alive * (up == 1 ? growth : 1 - growth) * back;
                    next[j + up][Math.min(a + 1, STATES - 1)] += alive * (up == 1 ? growth : 1 - growth) * (1 - back);
                }
            }
        }
        return next;
    }

    private double visitors(int c, int t, int j) {
        return j < 3
                ? 0
                : at.of(river.stock().joined(t, 0)[j])
                        * at.of(river.presence().get(0).present())
                        * at.of(sampling.nets().visitors())
                        * WEIGHTS[c];
    }

    private double missed(int c, int t, int j) {
        return Math.exp(-at.of(sampling.lengths().hazard(0)[t][j])
                * at.of(sampling.nets().catchability()[c]));
    }

    private double caughtOn(int c, Encounter met, int j) {
        double missed = missed(c, met.season(), j);
        var days = new BinomialDistribution(
                DAYS, 1 - Math.pow(missed, at.of(sampling.repeats().again()[met.season()]) / DAYS));
        return (1 - missed) * (met.days() == 0 ? 1 : days.probability(met.days()) / (1 - days.probability(0)));
    }

    private static double sum(double[][] table) {
        return Arrays.stream(table).flatMapToDouble(Arrays::stream).sum();
    }
}
