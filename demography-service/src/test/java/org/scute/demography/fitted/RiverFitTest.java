package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.scute.events.Capture;
import org.scute.events.Fit;
import org.scute.events.RiverDraw;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Refusal;
import org.scute.numerics.Seed;

/** Every river here is simulated, so its truth is known. */
class RiverFitTest {
    private static final Seed SEED = Seed.of(1L);

    @Test
    void findsTheAdultsAndTheirSurvival() {
        Fit fit = holdsTheTruth(survey -> {}, 1.6);
        assertThat(0.94).isBetween(fit.survival().lower(), fit.survival().upper());
        assertThat(fit.checks().passed()).isTrue();
    }

    @Test
    void countsTheAdultsThatASpawningRunNeverShows() {
        Fit fit = holdsTheTruth(
                survey -> {
                    survey.matureMm = 1100;
                    survey.hazard = 0.6;
                    survey.seasons = 16;
                },
                2);
        assertThat(fit.yearsBetweenSpawnings().get(0).years().estimate()).isBetween(1.6, 2.5);
        assertThat(fit.yearsBetweenSpawnings().get(1).years().estimate()).isBetween(3.2, 5.0);
    }

    /** Limits that hold 95% of the time miss in three of twelve rivers only one time in fifty. */
    @Test
    void readsUnmeasuredDeadAndUntaggedFish() {
        int held = 0;
        double error = 0;
        for (int seed = 1; seed <= 12; seed++) {
            var survey = new SimulatedSurvey(seed);
            survey.unmeasured = 0.2;
            survey.killed = 0.05;
            survey.untagged = 0.4;
            Fit.Year now = last(fit(survey.run().captures).river().fit());
            assertThat(now.upper() / now.lower()).isLessThan(2);
            held += now.lower() <= survey.adults() && survey.adults() <= now.upper() ? 1 : 0;
            error += Math.log(now.estimate() / survey.adults()) / 12;
        }
        assertThat(held).isGreaterThanOrEqualTo(10);
        assertThat(error).isCloseTo(0, within(0.1));
    }

    /** Last year's dead would be away this year, so they must not be taken from this year's marked fish. */
    @Test
    void aFisheryOnASpawningRunIsNoPoorFit() {
        Fit fit = holdsTheTruth(
                survey -> {
                    survey.matureMm = 1100;
                    survey.recruits = 900;
                    survey.hazard = 0.25;
                    survey.killed = 0.7;
                },
                3);

        assertThat(fit.checks().dispersion()).isLessThan(1.5);
        assertThat(fit.checks().bySeason().stream()
                        .mapToDouble(one -> one.recaptures().expected())
                        .sum())
                .isCloseTo(
                        fit.checks().bySeason().stream()
                                .mapToDouble(one -> one.recaptures().observed())
                                .sum(),
                        withinPercentage(10));
    }

    @Test
    void doesNotTakeImmigrantsForShedTags() {
        Fit fit = holdsTheTruth(survey -> survey.immigrants = 60, 2);
        assertThat(fit.immigrants().estimate()).isBetween(20.0, 120.0);
        assertThat(fit.survival().estimate()).isLessThan(0.98);
    }

    @Test
    void doesNotInventUncatchableFish() {
        holdsTheTruth(
                survey -> {
                    survey.recruits = 8;
                    survey.hazard = 0.5;
                    survey.catchabilitySpread = 0.5;
                },
                2);
    }

    @Test
    void seesFailingRecruitsAndRisingDeaths() {
        var survey = new SimulatedSurvey(2);
        survey.trend = -0.06;
        survey.recruits = 25;
        survey.mortalityTrend = 0.04;
        survey.seasons = 25;
        List<RiverDraw> draws =
                RiverFit.of(survey.run().evidence(), SEED).river().decodedDraws();
        assertThat(Quantiles.of(draws.stream()
                                .mapToDouble(RiverDraw::recruitTrend)
                                .toArray())
                        .at(0.975))
                .isNegative();
        assertThat(Quantiles.of(draws.stream()
                                .mapToDouble(RiverDraw::mortalityTrend)
                                .toArray())
                        .median())
                .isPositive();
    }

    @Test
    void oneRecaptureAmongADozenFishGivesWideLimits() {
        List<Capture> captures = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            captures.add(
                    SimulatedSurvey.row(LocalDate.of(2019 + i % 2, 5, 1 + i), "T" + i, 950.0 + 30 * i, null, false));
        }
        captures.add(SimulatedSurvey.row(LocalDate.of(2020, 5, 20), "T4", 1080.0, null, false));
        RiverFit fit = fit(captures);
        Fit.Year now = last(fit.river().fit());
        assertThat(now.upper() / now.lower()).isBetween(5.0, 1e4);
        assertThat(fit.findings()).extracting(Finding::code).contains("few-recaptures");
    }

    @Test
    void aTenYearGapWidensThoseYearsAndIsNamed() {
        var survey = new SimulatedSurvey(3);
        survey.seasons = 18;
        RiverFit fit = fit(survey.run().captures.stream()
                .filter(row -> row.year() < 2007 || row.year() > 2016)
                .toList());
        Fit.Year now = last(fit.river().fit());
        assertThat(survey.adults()).isBetween(now.lower(), now.upper());
        assertThat(fit.findings()).anyMatch(finding -> finding.message().contains("2007 to 2016"));
    }

    @Test
    void keepsTheLastEightySeasons() {
        var survey = new SimulatedSurvey(4);
        survey.seasons = 90;
        survey.recruits = 10;
        Evidence evidence = survey.run().evidence();
        assertThat(evidence.records().survey().firstSeason()).isEqualTo(1941);
        assertThat(evidence.large()).isTrue();
        assertThat(evidence.records().findings()).extracting(Finding::code).contains("old-seasons-left-out");
    }

    @Test
    void namesWhyItCannotFit() {
        var survey = new SimulatedSurvey(5);
        survey.matureMm = 1000;
        List<Capture> captures = survey.run().captures;
        refuses(captures.stream().filter(row -> row.sex() == Capture.Sex.MALE).toList(), "both sexes");
        refuses(captures.stream().filter(row -> row.year() == 2020).toList(), "later season");
        refuses(List.of(), "later season");
        refuses(
                captures.stream()
                        .map(row -> SimulatedSurvey.row(row.date(), row.tags().get(0), null, null, false))
                        .toList(),
                "lengths");
    }

    @Test
    void aSearchCutShortFailsItsChecks() {
        RiverFit fit = RiverFit.of(new SimulatedSurvey(6).run().evidence(), new RiverFit.Options(1, 1), SEED);
        assertThat(fit.river().fit().checks().passed()).isFalse();
        assertThat(fit.findings()).extracting(Finding::code).contains("fit-not-converged");
    }

    @Test
    void nettingOtherSizesEachSeasonLeavesTheAdults() {
        var survey = new SimulatedSurvey(7);
        survey.recruits = 400;
        Fit.Year now = last(fit(survey.run().captures.stream()
                        .filter(row -> row.year() % 2 == 0 == row.totalLengthMm() > 1100)
                        .toList())
                .river()
                .fit());
        assertThat(survey.adults()).isBetween(now.lower(), now.upper());
    }

    /** In three seasons the scanner fails, and every fish is written down as new. */
    @Test
    void seasonsThatMissTheirMarksShowAsAPoorFit() {
        var survey = new SimulatedSurvey(7);
        survey.recruits = 400;
        RiverFit fit = fit(survey.run().captures.stream()
                .map(row -> row.year() % 4 == 2
                        ? SimulatedSurvey.row(
                                row.date(), row.tags().get(0) + "/" + row.year(), row.totalLengthMm(), null, false)
                        : row)
                .toList());
        assertThat(fit.river().fit().checks().passed()).isFalse();
        assertThat(fit.findings()).extracting(Finding::code).contains("fit-poor");
    }

    @Test
    void followsADieOffAndShedTags() {
        holdsTheTruth(
                survey -> {
                    survey.tagLoss = 0.02;
                    survey.dieOffIn = 2018;
                    survey.hazard = 0.5;
                },
                1.8);
    }

    @Test
    void neitherTheOrderOfRowsNorStorageChangesTheFit() {
        List<Capture> captures = new SimulatedSurvey(8).run().captures;
        String before = Json.text(fit(captures));
        Collections.shuffle(captures, new Random(9));
        Evidence stored = Json.read(Json.text(Evidence.of(SimulatedSurvey.records(captures))), Evidence.class);
        assertThat(Json.text(RiverFit.of(stored, SEED))).isEqualTo(before);
    }

    @Test
    void aShareThatIsSetScalesTheAdults() {
        RiverRecords all = SimulatedSurvey.records(new SimulatedSurvey(10).run().captures);
        Fit whole = RiverFit.of(Evidence.of(all), SEED).river().fit();
        RiverRecords some = new RiverRecords(
                all.fish(), all.adultMm(), 0.25, List.of(), List.of(), List.of(), List.of(), List.of(), all.tracks());
        Fit quarter = RiverFit.of(Evidence.of(some), SEED).river().fit();
        assertThat(last(quarter).estimate() / last(whole).estimate()).isBetween(3.8, 4.25);
        assertThat(List.of(whole.surveyedWatersOnly(), quarter.surveyedWatersOnly()))
                .containsExactly(true, false);
    }

    /** @param widest the most that the upper limit may be, as a multiple of the lower */
    private static Fit holdsTheTruth(Consumer<SimulatedSurvey> change, double widest) {
        var survey = new SimulatedSurvey(1);
        change.accept(survey);
        Fit fit = RiverFit.of(survey.run().evidence(), SEED).river().fit();
        Fit.Year now = last(fit);
        assertThat(survey.adults()).isBetween(now.lower(), now.upper());
        assertThat(now.upper() / now.lower()).isLessThan(widest);
        return fit;
    }

    private static RiverFit fit(List<Capture> captures) {
        return RiverFit.of(Evidence.of(SimulatedSurvey.records(captures)), SEED);
    }

    private static void refuses(List<Capture> captures, String reason) {
        assertThatThrownBy(() -> fit(captures)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
    }

    private static Fit.Year last(Fit fit) {
        return fit.adults().get(fit.adults().size() - 1);
    }
}
