package org.scute.river.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.numerics.Finding;
import org.scute.numerics.Seed;
import org.scute.river.Fieldbook;
import org.scute.river.records.Records;
import org.scute.river.records.Transmitter;

/** Counts that can be judged by eye, and the checks that each must pass or fail. */
class ChecksTest {
    private final Fieldbook book = new Fieldbook();

    ChecksTest() {
        book.netted = false;
    }

    @Test
    void aSteadyCensusPassesEveryCheck() {
        Fit fit = census(950, 1050, 1000).river().fit();
        assertThat(fit.checks().results())
                .extracting(Fit.Check::code)
                .containsExactly("sources-disagree", "prior-conflict", "fit-not-converged", "fit-ambiguous");
        assertThat(fit.checks().passed()).isTrue();
        assertThat(last(fit).estimate()).isCloseTo(1000, withinPercentage(8));
    }

    @Test
    void aLevelCensusHasLevelRecruitsInTheYearsThatItCannotSee() {
        double[] counts = DoubleStream.generate(() -> 3000).limit(25).toArray();
        List<Fit.Year> recruits = census(counts).river().fit().recruits();
        assertThat(recruits.get(recruits.size() - 1).estimate())
                .isCloseTo(recruits.get(0).estimate(), withinPercentage(1));
    }

    @Test
    void aCensusIsOfTheWholeRiverWhateverShareIsNetted() {
        book.settings = new Records.Settings(0.6, null, null, null, null, null, List.of());
        assertThat(last(census(1000).river().fit()).estimate()).isCloseTo(1000, withinPercentage(8));
    }

    /** Half the adults spawn once in P years, and half twice as often. */
    @ParameterizedTest
    @CsvSource({"2, 533", "4, 1067", "6, 1600"})
    void rarerSpawningMeansMoreAdults(double periodicity, double adults) {
        book.settings = new Records.Settings(null, null, periodicity, null, null, null, List.of());
        book.counts = List.of(book.series("ladder", Counts.Of.SPAWNERS, Counts.Scale.CENSUS, 400));
        assertThat(last(fit().river().fit()).estimate()).isCloseTo(adults, withinPercentage(8));
    }

    @Test
    void twoCensusesThatCannotBothBeTrueAreAmbiguous() {
        book.counts = List.of(
                book.series("sonar", Counts.Of.ADULTS, Counts.Scale.CENSUS, 1000),
                book.series("ladder", Counts.Of.ADULTS, Counts.Scale.CENSUS, 8000));
        Fitter.Result found = fit();
        assertThat(found.findings()).extracting(Finding::code).contains("fit-ambiguous", "sources-disagree");
        assertThat(found.river().fit().checks().startsAgree()).isFalse();
        assertThat(last(found.river().fit()).lower()).isLessThan(1300);
        assertThat(last(found.river().fit()).upper()).isGreaterThan(6000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4, 9})
    void oneWildCountIsNamedAndMovesNothing(int season) {
        Fitter.Result found = census(IntStream.range(0, 10)
                .mapToDouble(t -> t == season ? 600_000 : 600)
                .toArray());
        assertThat(found.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo("count-outlier");
            assertThat(finding.message()).contains(String.valueOf(Fieldbook.FIRST + season));
        });
        assertThat(found.river().fit().adults())
                .allSatisfy(year -> assertThat(year.estimate()).isCloseTo(600, withinPercentage(10)));
    }

    @ParameterizedTest
    @CsvSource({"700, 450, 300", "1000, 400, 400", "1000, 100, 30", "850, 700, 600"})
    void aCollapseIsFollowedOrTheFitFails(double third, double second, double latest) {
        book.seasons = 15;
        Fit fit = census(DoubleStream.concat(
                                DoubleStream.generate(() -> 1000).limit(12), DoubleStream.of(third, second, latest))
                        .toArray())
                .river()
                .fit();
        assertThat(!fit.checks().passed() || last(fit).lower() <= latest)
                .as("%s, passed %s", last(fit), fit.checks().passed())
                .isTrue();
    }

    @Test
    void aRateFarFromItsPriorIsNamed() {
        book.counts = List.of(book.series("sonar", Counts.Of.ADULTS, Counts.Scale.CENSUS, 1000));
        // Two fish in five last each year.
        book.transmitters = IntStream.range(0, 8)
                .boxed()
                .flatMap(t -> IntStream.range(0, 100)
                        .mapToObj(i -> new Transmitter(
                                Fieldbook.FIRST + t,
                                Fieldbook.FIRST + t + 2,
                                IntStream.rangeClosed(1, i < 16 ? 2 : i < 40 ? 1 : 0)
                                        .mapToObj(on -> Fieldbook.FIRST + t + on)
                                        .toList(),
                                null)))
                .toList();
        assertThat(fit().findings()).anySatisfy(finding -> {
            assertThat(finding.code()).isEqualTo("prior-conflict");
            assertThat(finding.message()).contains("adult-mortality");
        });
    }

    @Test
    void anIndexLeavesDoubtInItsLastYear() {
        book.counts = List.of(book.series("trap", Counts.Of.ADULTS, Counts.Scale.INDEX, 30, 35, 28));
        Fit.Year now = last(fit().river().fit());
        assertThat(now.estimate()).isCloseTo(1, within(1e-9));
        assertThat(now.upper() / now.lower()).isBetween(1.1, 2.0);
    }

    /** Almost nothing is recaptured, so these are as wide as their priors. */
    @Test
    void noShareHasLimitsPastItsCeiling() {
        book.netted = true;
        book.seasons = 3;
        FittedRiver river = new Fitter(new Fitter.Options(3, 500), Seed.of(1L))
                .fit(book.records())
                .river();
        assertThat(river.fit().tagLoss().upper()).isBetween(0.02, 0.04);
        assertThat(river.fit().visitors().upper()).isBetween(0.3, 1.0);
        assertThat(river.decodedDraws()).allMatch(draw -> draw.stockedSurvival() <= 1 && draw.femaleShare() < 1);
    }

    private Fitter.Result census(double... counts) {
        book.counts = List.of(book.series("sonar", Counts.Of.ADULTS, Counts.Scale.CENSUS, counts));
        return fit();
    }

    private Fitter.Result fit() {
        return new Fitter(Fitter.Options.USUAL, Seed.of(1L)).fit(book.records());
    }

    private static Fit.Year last(Fit fit) {
        return fit.adults().get(fit.adults().size() - 1);
    }
}
