package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.demography.assessment.Assessment;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.assessment.FurtherAnalyses;
import org.scute.demography.assessment.NotEstimated;
import org.scute.demography.assessment.Retrospective;
import org.scute.demography.fitted.SurveyPlans.Plan;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.events.Peels;
import org.scute.events.Population;
import org.scute.events.PopulationSettings;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;
import org.scute.numerics.Seed;

/** Peels, survey plans and the further analyses, on one simulated river. */
class HindsightAndPlansTest {
    private static final Population RIVER = new Population(
            "river",
            2020,
            Json.read(
                    "{\"name\": \"River\", \"designatableUnit\": \"6\", \"adultLengthMm\": 1000}",
                    PopulationSettings.class));

    private SimulatedSurvey survey = new SimulatedSurvey(11);

    @Test
    void aPeelIsTheFitOfItsTime() {
        survey.harvestRate = 0.02;
        survey.transmitters = 5;
        survey.run();
        List<Counts.Count> counts = survey.counts(null, Counts.Scale.CENSUS, 1, 0.2);
        FieldData all = data(survey.captures, new FieldData.Monitoring(survey.harvests, counts, survey.hearings));
        List<Peels.Peel> peels =
                Retrospective.peels(all, Assessment.of(all).vitalRates().fitted());
        FieldData then = data(
                until(2015),
                new FieldData.Monitoring(
                        survey.harvests.subList(0, 7),
                        counts.subList(0, 7),
                        survey.hearings.before(LocalDate.of(2016, 1, 1))));

        assertThat(peels)
                .extracting(peel -> peel.rates().fitted().lastSeason())
                .containsExactly(2015, 2016, 2017, 2018, 2019);
        assertThat(peels.get(0).rates().fitted().fit())
                .isEqualTo(Assessment.of(then).vitalRates().fitted().fit());
        assertThat(peels)
                .allSatisfy(peel -> assertThat(peel.next().predicted())
                        .isCloseTo(peel.next().observed(), within(0.1)));
    }

    /** One survey's limits are a tenth wider or narrower by chance, so five rivers are summed. */
    @Test
    void aPlanPromisesWhatTheSurveyThenGives() {
        double promised = 0;
        double given = 0;
        for (int seed = 11; seed <= 15; seed++) {
            survey = new SimulatedSurvey(seed);
            survey.hazard = 0.06;
            Fit.Year later = RiverFit.of(survey.run().evidence(), Seed.of(1L))
                    .river()
                    .fit()
                    .adults()
                    .get(11);
            given += Math.log(later.upper() / later.lower()) / (2 * Estimate.Z95);
            promised += plans(new Plan("as now", 5, 1, null, null, null)).get(0).adultsCv();
        }

        assertThat(promised).isCloseTo(given, withinPercentage(15));
    }

    @Test
    void moreFieldworkPromisesMore() {
        survey.hazard = 0.06;
        survey.run();
        List<SurveyPlans.Promise> found = plans(
                new Plan("as now", 5, 1, null, null, null),
                new Plan("none", 5, 0, null, null, null),
                new Plan("counted", 5, 0, null, null, 0.1),
                new Plan("everything", 5, 3, true, 30, null));

        assertThat(found.get(1).adultsCv())
                .isGreaterThan(found.get(0).adultsCv())
                .isGreaterThan(found.get(2).adultsCv());
        assertThat(found.get(3).adultsCv()).isLessThan(found.get(0).adultsCv());
        assertThat(found.get(3).lambdaSe()).isLessThan(found.get(1).lambdaSe());
        assertThat(found.get(3).chanceOfDetectingDecline())
                .isGreaterThan(found.get(1).chanceOfDetectingDecline());
    }

    @Test
    void plansPastTheLimitsAreRefused() {
        survey.run();

        assertThatThrownBy(() -> plans(new Plan("long", 21, 1, null, null, null)))
                .hasMessageContaining("plans[0].years");
        assertThatThrownBy(() -> plans(Collections.nCopies(7, new Plan("same", 1, 1, null, null, null))
                        .toArray(Plan[]::new)))
                .hasMessageContaining("6 plans");
    }

    @Test
    void theFurtherAnalysesFindTheSameRiver() {
        FurtherAnalyses found = FurtherAnalyses.of(FieldData.ofCaptures(RIVER, survey.run().captures));

        // Where recruits are few, many lie at their bound and single years see-saw, so the mean is compared.
        assertThat(found.popan().abundance().stream()
                        .mapToDouble(Estimate::estimate)
                        .average()
                        .orElseThrow())
                .isCloseTo(
                        survey.adultsByYear.values().stream()
                                .mapToDouble(fish -> fish)
                                .average()
                                .orElseThrow(),
                        withinPercentage(10));
        assertThat(0.94)
                .isBetween(
                        found.robustDesign().survival().get(0).lower(),
                        found.robustDesign().survival().get(0).upper());
        assertThat(found.tagGrowth().yearlyGrowthMm().get(0).estimate())
                .isCloseTo(
                        (1500 - found.tagGrowth().referenceLengthsMm().get(0)) * -Math.expm1(-0.06),
                        withinPercentage(12));
        assertThat(found.notEstimated()).extracting(NotEstimated::estimate).containsExactly("tagLoss", "countTrends");
    }

    private List<Capture> until(int year) {
        return survey.captures.stream().filter(row -> row.year() <= year).toList();
    }

    private List<SurveyPlans.Promise> plans(Plan... plans) {
        return SurveyPlans.compare(
                        new SurveyPlans.SurveyPlanRequest("river", List.of(plans), null),
                        Evidence.of(SimulatedSurvey.records(until(2015))))
                .plans();
    }

    private static FieldData data(List<Capture> captures, FieldData.Monitoring monitoring) {
        return new FieldData(RIVER, List.of(), captures, List.of(), List.of(), FieldData.HabitatData.NONE, monitoring);
    }
}
