package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scute.demography.acoustic.Tracks;
import org.scute.demography.fish.MetElsewhere;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Destination;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.Harvests;
import org.scute.events.PopulationSettings;
import org.scute.events.Returns.Returned;
import org.scute.events.RiverDraw;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;
import org.scute.numerics.Seed;
import org.scute.river.records.Batch;
import org.scute.river.records.Records;

/** A simulated river whose anglers keep 8% of the fish of 850 to 1,150 mm, and report half of the plain tags and all that bear a reward. */
class FisheryTest {
    private final SimulatedSurvey survey = new SimulatedSurvey(20);
    private Double fullReward = 100.0;
    private PopulationSettings.ReportingRate reportingRate;
    private List<MetElsewhere> elsewhere = List.of();
    private List<Counts.Count> counts = List.of();

    FisheryTest() {
        survey.recruits = 3000;
        survey.hazard = 0.012;
        survey.slotRate = 0.08;
        survey.run();
    }

    @Test
    void returnsAndHarvestGiveTheRateTheReportingAndTheStock() {
        Fit fit = fit().river().fit();

        assertThat(fit.checks().passed()).isTrue();
        assertThat(fit.harvestRate().stream()
                        .mapToDouble(Fit.Year::estimate)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.08, withinPercentage(20));
        assertThat(fit.reporting()).extracting(Fit.Reporting::reward).containsExactly(0.0, 100.0);
        assertThat(0.5)
                .isBetween(
                        fit.reporting().get(0).lower(), fit.reporting().get(0).upper());
        assertThat(fit.reporting().get(1).lower()).isGreaterThanOrEqualTo(0.9);
        Fit.Year legal = fit.legalFish().get(11);
        assertThat(survey.legalFish).isBetween(legal.lower(), legal.upper());
        Fit.Year adults = fit.adults().get(11);
        assertThat(survey.adults()).isBetween(adults.lower(), adults.upper());

        survey.returns.clear();
        Fit.Year without = fit().river().fit().adults().get(11);
        assertThat(adults.upper() / adults.lower()).isLessThan(without.upper() / without.lower());
    }

    @Test
    void theSlotGoesOnInTheForecastAndSparesTheLargestFish() {
        FittedRiver river = fit().river();
        RiverDraw draw = river.decodedDraws().get(0);

        assertThat(draw.deathRate(2, false)).as("fish of 900 to 1,000 mm").isBetween(0.04, 0.14);
        assertThat(draw.deathRate(7, true)).isLessThan(draw.deathRate(2, false) / 5);
        assertThat(river.killedSince().get(0).byClass().stream()
                        .mapToDouble(fish -> fish)
                        .sum())
                .isCloseTo((double) survey.harvests.get(11).harvested(), withinPercentage(20));
    }

    @Test
    void withNoKnownRateAndNoHarvestTheShareTakenIsNotGiven() {
        fullReward = null;
        survey.harvests.clear();
        RiverFit fit = fit();
        assertThat(fit.river().fit().harvestRate()).isEmpty();
        assertThat(fit.river().fit().reporting()).isEmpty();
        assertThat(fit.findings()).extracting(Finding::code).contains("reporting-unknown");

        reportingRate = new PopulationSettings.ReportingRate(0.48, 0.52);
        fit = fit();
        assertThat(fit.river().fit().reporting().get(0).estimate()).isBetween(0.47, 0.53);
        assertThat(fit.findings()).extracting(Finding::code).doesNotContain("reporting-unknown");
    }

    @Test
    void returnsThatCannotBeTrueAreNamedAndChangeNothing() {
        String before = Json.text(records().returns());
        Returned kept = survey.returns.stream()
                .filter(row -> row.date().getYear() == 2015)
                .findFirst()
                .orElseThrow();
        survey.returns.add(new Returned(kept.date().plusYears(2), 2017, kept.tag(), null, null));
        survey.returns.add(new Returned(LocalDate.of(2001, 6, 1), 2001, kept.tag(), null, null));
        survey.returns.add(new Returned(kept.date(), 2015, "NOBODY", null, null));
        survey.returns.set(
                survey.returns.indexOf(kept), new Returned(kept.date(), 2015, kept.tag(), kept.fate(), 20.0));
        Collections.shuffle(survey.returns, new Random(1));

        assertThat(Json.text(records().returns())).isEqualTo(before);
        assertThat(records().findings())
                .extracting(Finding::code)
                .contains("return-after-death", "return-before-tagging", "returns-unmatched", "rewards-differ");
    }

    @Test
    void aFileThatEndsInTheMiddleOfTheFishingCoversThatShareOfItsYear() {
        assertThat(records().returns().covered().get(11)).isGreaterThan(0.9);
        // Anglers fish for 150 days from 1 June.
        survey.returns.removeIf(
                row -> row.date().isAfter(LocalDate.of(2020, 6, 1).plusDays(75)));
        assertThat(records().returns().covered().get(11)).isBetween(0.4, 0.6);
    }

    @Test
    void aHarvestLargerThanTheLegalStockIsNamedAndTheRestIsFitted() {
        survey.harvests.set(5, new Harvests.Harvested(null, 2014, 400_000, null, null, null, 850.0, 1150.0));
        Fit fit = fit().river().fit();

        assertThat(fit.checks().results())
                .filteredOn(check -> !check.passed())
                .extracting(Fit.Check::code)
                .containsExactly("harvest-exceeds-stock");
        assertThat(survey.adults())
                .isBetween(fit.adults().get(11).lower(), fit.adults().get(11).upper());
    }

    @Test
    void yearsWhoseReturnsWereLostFailTheirCheck() {
        survey.returns.removeIf(row -> row.year() >= 2014 && row.year() <= 2018);

        assertThat(fit().findings()).extracting(Finding::code).contains("returns-disagree");
    }

    @Test
    void aFishMetElsewhereIsReportedFromItsOwnBatch() {
        Capture first = survey.captures.stream()
                .filter(row -> row.totalLengthMm() > 900)
                .findFirst()
                .orElseThrow();
        elsewhere = List.of(new MetElsewhere(
                new Destination(Destination.Type.POPULATION, "other"),
                first.tags(),
                LocalDate.of(2018, 7, 1),
                2018,
                Capture.Fate.RELEASED));

        assertThat(records().elsewhere().get(0).reports())
                .containsExactly(new Batch.Reported(9, Batch.Fate.RELEASED, 1));
        assertThat(records().elsewhere().stream().mapToInt(Batch::reported).sum())
                .isEqualTo(1);
    }

    /** Fish reach 700 mm at about ten years, so no net has met the classes from 2012 on. */
    @Test
    void aTrawlShowsAFailureOfSpawningBeforeTheNetsCan() {
        counts = trawl(0);
        FittedRiver failing = fit().river();
        assertThat(failing.recruitsComing(7))
                .as("the class of 2017, in a trawl that fell to a twenty-fifth")
                .isLessThan(0.4);
        assertThat(failing.lastSurvey()).isEqualTo(2020);
        assertThat(failing.fit().adults()).hasSize(12);

        counts = trawl(null);
        assertThat(records().findings()).extracting(Finding::code).contains("juvenile-index-without-age");
    }

    @Test
    void plansShowWhatRewardsAndATrawlWouldAdd() {
        survey.returns.clear();
        List<SurveyPlans.Promise> found = plans(
                new SurveyPlans.Plan("as now", 10, 1, null, null, null, null, null),
                new SurveyPlans.Plan("rewards", 10, 1, null, null, null, 1.0, null),
                new SurveyPlans.Plan("trawl", 10, 1, null, null, null, null, 0.2));
        assertThat(found.get(1).adultsCv()).isLessThan(found.get(0).adultsCv());
        assertThat(found.get(2).latestYearClass()).isEqualTo(2030);
        assertThat(found.get(0).latestYearClass())
                .as("fish reach 700 mm at about ten years")
                .isBetween(2016, 2023);

        survey.harvests.clear();
        assertThatThrownBy(() -> plans(new SurveyPlans.Plan("rewards", 8, 1, null, null, null, 1.0, null)))
                .hasMessageContaining("plans[0].rewardShare");
    }

    private List<SurveyPlans.Promise> plans(SurveyPlans.Plan... plans) {
        return SurveyPlans.compare(
                        new SurveyPlans.SurveyPlanRequest("river", List.of(plans), 1L), new Evidence(records()))
                .plans();
    }

    private static List<Counts.Count> trawl(Integer age) {
        return IntStream.rangeClosed(1995, 2020)
                .mapToObj(year -> new Counts.Count(
                        year, year < 2012 ? 50 : 2, null, "trawl", Counts.Of.JUVENILES, Counts.Scale.INDEX, age))
                .toList();
    }

    private RiverFit fit() {
        return RiverFit.of(new Evidence(records()), Seed.of(1L));
    }

    private Records records() {
        return Evidence.of(new RiverRecords(
                        SimulatedSurvey.records(survey.captures).fish(),
                        1000,
                        null,
                        List.of(),
                        List.of(),
                        survey.harvests,
                        counts,
                        List.of(),
                        Tracks.NONE,
                        null,
                        null,
                        List.of(),
                        new RiverRecords.Reports(survey.returns, elsewhere, fullReward, reportingRate)))
                .records();
    }
}
