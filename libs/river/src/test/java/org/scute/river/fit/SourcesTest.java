package org.scute.river.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scute.events.Counts;
import org.scute.events.Yearlings;
import org.scute.numerics.Objective;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Peak;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.Fieldbook;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;
import org.scute.river.records.AgedFish;
import org.scute.river.records.Batch;
import org.scute.river.records.CountSeries;
import org.scute.river.records.DoubleTags;
import org.scute.river.records.Records;
import org.scute.river.records.TagReturns;
import org.scute.river.records.Transmitter;

/** Each source simulates its own records from a river that is unlike the priors, and the fit must find that river again. */
class SourcesTest {
    private final Fieldbook book = new Fieldbook();

    @Test
    void capturesShowTheAdultsAndTheirMortality() {
        Map<Prior, Double> river = Map.of(Prior.EFFORT, 0.7, Prior.RECRUITS, 1.0, Prior.ADULT_MORTALITY, 1.8);
        finds(river, SourcesTest::adults, 0.15);
        finds(river, SourcesTest::mortality, 0.2);
    }

    @Test
    void doubleTagsShowTagLoss() {
        book.doubleTags = DoubleTags.of(
                IntStream.rangeClosed(1, 8)
                        .mapToObj(years -> new DoubleTags.Returns(years, years % 2 == 0, DoubleTags.Kept.BOTH, 150)),
                0.2,
                0);
        finds(Map.of(Prior.TAG_LOSS, 2.0), model -> model.netted.captures().tagLoss(), 0.2);
    }

    @Test
    void aCensusShowsTheAdults() {
        book.netted = false;
        book.counts = List.of(book.series("sonar", Counts.Of.ADULTS, Counts.Scale.CENSUS, 1000));
        finds(Map.of(Prior.RECRUITS, 0.5), SourcesTest::adults, 0.15);
    }

    @Test
    void countsOfSpawnersShowTheAdults() {
        book.netted = false;
        book.settings = new Records.Settings(null, null, 5.0, null, null, null, List.of());
        book.counts = List.of(book.series("ladder", Counts.Of.SPAWNERS, Counts.Scale.CENSUS, 1000));
        finds(Map.of(Prior.RECRUITS, 0.8), SourcesTest::adults, 0.4);
    }

    @Test
    void anIndexShowsTheTrend() {
        book.netted = false;
        book.seasons = 25;
        book.counts = List.of(book.series("trap", Counts.Of.ADULTS, Counts.Scale.INDEX, 30));
        finds(Map.of(Prior.TREND_IN_RECRUITS, -2.0), model -> adults(model).over(model.river.adults(0)), 0.25);
    }

    /** The nets catch so few that they alone hardly recapture any. */
    @Test
    void aHarvestCheckedForTagsShowsTheAdults() {
        book.harvest = Fieldbook.adults(900, 0, 0, 900, 0);
        finds(Map.of(Prior.RECRUITS, 0.35, Prior.EFFORT, -1.2), SourcesTest::adults, 0.25);
    }

    @Test
    void agesShowWhenFishEnter() {
        book.aged = IntStream.range(0, 10)
                .mapToObj(t -> new AgedFish(t, t % 3, 20, 200))
                .toList();
        finds(
                Map.of(Prior.EARLY_GROWTH, 2.0, Prior.EFFORT, 0.7),
                model -> model.river.rates().entryAge(),
                0.15);
    }

    @Test
    void hoursShowTheCatchInAnHour() {
        book.hours = Collections.nCopies(10, 100.0);
        Model truth = Model.of(book.records(), 1);
        double[] point = point(truth, Map.of(Prior.CATCH_IN_AN_HOUR, 0.5, Prior.EFFORT, 0.5));
        List<Double> hours =
                truth.simulate(truth.at(point), Seed.of(1L).stream(0)).hours();
        // Hours = effort / the catch in an hour, which is the prior's over the usual 100 hours.
        double expected = 100
                * Prior.EFFORT.ofDeviates().applyAsDouble(0.5)
                / Prior.CATCH_IN_AN_HOUR.ofDeviates().applyAsDouble(0.5);
        assertThat(Quantiles.of(hours.stream().mapToDouble(some -> some).toArray())
                        .median())
                .isCloseTo(expected, withinPercentage(35));

        // With a few fish a season, only the hours can show that one season's effort was four times another's.
        book.hours = IntStream.range(0, 10).mapToObj(t -> t == 9 ? 400.0 : 100).toList();
        Model told = Model.of(book.records(), 1);
        Values fitted = told.at(told.peak(500).mode());
        assertThat(fitted.of(told.netted.captures().effort(9))
                        / fitted.of(told.netted.captures().effort(8)))
                .isGreaterThan(1.05);
    }

    @Test
    void transmittersShowMortality() {
        book.netted = false;
        book.counts = List.of(book.series("trap", Counts.Of.ADULTS, Counts.Scale.INDEX, 30));
        List<Integer> always =
                IntStream.range(1, 10).mapToObj(t -> Fieldbook.FIRST + t).toList();
        book.transmitters =
                Collections.nCopies(300, new Transmitter(Fieldbook.FIRST, Fieldbook.FIRST + 9, always, null));
        finds(Map.of(Prior.ADULT_MORTALITY, 2.0), SourcesTest::mortality, 0.2);
    }

    @Test
    void returnsShowTheShareTakenAndWhatASmallRewardBringsIn() {
        book.settings = new Records.Settings(null, null, null, 100.0, null, null, List.of());
        book.returns = new TagReturns(book.batches(30, 0, 100), Collections.nCopies(10, 1.0), 1.0);
        Map<Prior, Double> river = Map.of(Prior.HARVEST_RATE, 1.0, Prior.REPORTING_OF_A_SMALLER_REWARD, -1.2);
        finds(river, model -> model.river.stock().fishery().rate(6), 0.2);
        finds(river, model -> model.netted.returns().reporting().shares()[0], 0.15);
    }

    /** A chance is at most 1, so no river can do better than one that is sure of every report. */
    @Test
    void returnsGainNothingFromARiverThatReportsMoreTagsThanItHas() {
        book.returns = new TagReturns(
                book.batches(10, 0).stream()
                        .map(batch -> batch.with(Stream.of(new Batch.Reported(batch.season(), Batch.Fate.KEPT, 40))))
                        .toList(),
                Collections.nCopies(10, 1.0),
                1.0);
        Model model = Model.of(book.records(), 1);
        double sure = -10 * 40 * Math.log(80) / (1 + 40 / 150.0);
        assertThat(model.quantity(model.netted.returns().misfit())
                        .value(point(model, Map.of(Prior.RETURNS_IN_THE_FIRST_YEAR, 9.0))))
                .isGreaterThan(sure);
    }

    @Test
    void anIndexOfYoungFishShowsAWeakYearClass() {
        book.young = List.of(new CountSeries(
                "trawl",
                Counts.Of.JUVENILES,
                Counts.Scale.INDEX,
                0,
                false,
                book.series("trawl", Counts.Of.JUVENILES, Counts.Scale.INDEX, 30)
                        .points()));
        Model model = Model.of(book.records(), 1);
        double[] point = new double[model.unknowns().size()];
        int first = model.unknowns().stream()
                .map(Parameters.Declared::prior)
                .toList()
                .indexOf(Prior.YOUNG_YEAR_CLASSES);
        Arrays.fill(point, first + 6, first + 10, -1.8);
        // Two counts, each with an error of 0.46, give their ratio to 0.65.
        finds(
                model,
                point,
                any -> any.river
                        .recruitment()
                        .yearClasses()
                        .strength(2010)
                        .minus(any.river.recruitment().yearClasses().strength(2003))
                        .exp(),
                0.65);
    }

    /** A hundred fish are let go in each of two seasons, of which 0.8 live a year. The older are then 4 in 9 of those met. */
    @Test
    void fishMetElsewhereComeFromEachBatchAsItsLivingDo() {
        double[][] adults = {{0, 0, 0, 0, 0, 0, 0, 100}};
        book.elsewhere = List.of(
                new Batch(0, 0, adults, List.of(new Batch.Reported(2, Batch.Fate.RELEASED, 4))),
                new Batch(1, 0, adults, List.of(new Batch.Reported(2, Batch.Fate.RELEASED, 5))));
        Model model = Model.of(book.records(), 1);
        double[] point = point(model, Map.of(Prior.ADULT_MORTALITY, 2.5));
        double lives = model.quantity(model.river
                        .stock()
                        .survival(1, 0)[7]
                        .times(model.netted.captures().tagLoss().complement()))
                .value(point);

        assertThat(lives).isBetween(0.75, 0.85);
        assertThat(model.quantity(model.netted.elsewhere().misfit()).value(point))
                .isCloseTo(
                        -(4 * Math.log(lives / (1 + lives)) + 5 * Math.log(1 / (1 + lives))) / (1 + 9 / 30.0),
                        within(1e-9));
    }

    @Test
    void theGradientMatchesFiniteDifferencesWithEverySource() {
        book.seasons = 5;
        book.sexed = true;
        book.settings = new Records.Settings(0.6, null, 4.0, null, null, null, List.of());
        book.doubleTags = DoubleTags.of(Stream.of(new DoubleTags.Returns(2, true, DoubleTags.Kept.BOTH, 20)), 0.5, 0.3);
        book.harvest = Fieldbook.adults(10, 5, 8, 20, 3);
        book.counts = List.of(
                book.series("ladder", Counts.Of.SPAWNERS, Counts.Scale.CENSUS, 300),
                book.series("trap", Counts.Of.JUVENILES, Counts.Scale.INDEX, 3));
        book.hours = Collections.nCopies(5, 100.0);
        book.returns = new TagReturns(book.batches(10, 0, 20), List.of(0.0, 1.0, 1.0, 1.0, 0.4), null);
        book.young = List.of(new CountSeries(
                "trawl",
                Counts.Of.JUVENILES,
                Counts.Scale.INDEX,
                1,
                false,
                book.counts.get(1).points()));
        book.aged = List.of(new AgedFish(2, 1, 20, 200));
        book.stocked = List.of(new Yearlings(1990, 500));
        book.transmitters = Collections.nCopies(9, new Transmitter(2001, 2005, List.of(2002, 2004), null));
        Model pattern = Model.of(book.records(), 1);
        Model model = Model.of(pattern.simulate(pattern.at(point(pattern, Map.of())), Seed.of(2L).stream(0)), 1);
        double[] at = new Random(2).doubles(model.unknowns().size(), -0.5, 0.5).toArray();
        Objective byDifferences = model.posterior()::value;
        assertThat(model.posterior().gradient(at)).containsExactly(byDifferences.gradient(at), within(1e-3));
    }

    /**
     * @param departures of the true river from its priors, in their deviations
     * @param mostError the widest log deviation that the fit may leave
     */
    private void finds(Map<Prior, Double> departures, Function<Model, Var> quantity, double mostError) {
        Model truth = Model.of(book.records(), 1);
        finds(truth, point(truth, departures), quantity, mostError);
    }

    private static void finds(Model truth, double[] point, Function<Model, Var> quantity, double mostError) {
        Objective logOfTruth = truth.quantity(quantity.apply(truth).log());
        Model model = Model.of(truth.simulate(truth.at(point), Seed.of(1L).stream(0)), 1);
        Peak peak = model.peak(500);
        Objective found = model.quantity(quantity.apply(model).log());
        double error = peak.deviationOf(found);

        assertThat(error).isLessThan(mostError);
        assertThat(found.value(peak.mode())).isCloseTo(logOfTruth.value(point), within(2.5 * error));
        assertThat(Math.abs(logOfTruth.value(new double[point.length]) - found.value(peak.mode())))
                .as("the way from the priors")
                .isGreaterThan(2.5 * error);
    }

    private static double[] point(Model model, Map<Prior, Double> departures) {
        return model.unknowns().stream()
                .mapToDouble(one -> departures.getOrDefault(one.prior(), 0.0))
                .toArray();
    }

    private static Var adults(Model model) {
        return model.river.adults(model.records.survey().seasons() - 1);
    }

    private static Var mortality(Model model) {
        return model.river.rates().mortality()[0][4];
    }
}
