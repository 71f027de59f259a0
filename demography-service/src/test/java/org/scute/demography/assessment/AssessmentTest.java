package org.scute.demography.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scute.demography.acoustic.Hearings;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.Sighting;
import org.scute.demography.yearclass.YearClass;
import org.scute.events.Allocation;
import org.scute.events.Capture;
import org.scute.events.Harvests;
import org.scute.events.Stockings;
import org.scute.events.VitalRates;
import org.scute.events.YearlyDeaths;
import org.scute.kit.json.Json;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Require;

class AssessmentTest {
    /** Three marks on the first day. On the second, two caught: one recapture. N = 2 × 3 / 2. */
    private static List<Row> twoDays() {
        return new ArrayList<>(List.of(
                new Row("2020-05-01", "A").mm(1200),
                new Row("2020-05-01", "B").mm(1200),
                new Row("2020-05-01", "C").mm(1200),
                new Row("2020-05-02", "A"),
                new Row("2020-05-02", "D").mm(1200)));
    }

    private static Demography of(List<Row> rows) {
        return Assessment.of(FieldData.ofCaptures(Row.population(), Row.captures(rows)))
                .demography();
    }

    @Test
    void aPopulationWithNoDataHasReasonsAndEmptyRates() {
        var assessment = Assessment.of(FieldData.ofCaptures(Row.population(), List.of()));
        assertThat(assessment.demography().notEstimated())
                .extracting(NotEstimated::estimate)
                .contains("abundance", "survival", "growth", "lengthWeight", "catchCurve");
        assertThat(assessment.vitalRates().adults()).isEmpty();
        assertThat(assessment.vitalRates().markRecaptureSurvival()).isNull();
    }

    @Test
    void abundanceLeavesOutRepeatsUndatedCapturesAndOtherStages() {
        List<Row> rows = twoDays();
        rows.addAll(List.of(
                new Row("2020-05-02", "D").mm(1200),
                new Row("2020", "B").mm(1200),
                new Row("2020-05-02", "young").mm(1099)));
        assertThat(of(rows).abundance()).singleElement().satisfies(row -> {
            assertThat(row.estimate()).isEqualTo(3);
            assertThat(row.recaptures()).isEqualTo(1);
        });
    }

    /** The first day's untagged fish leaves no mark. The second day's catch is four, so N = 4 × 3 / 2. */
    @Test
    void untaggedFishAreCaughtButNeverMarked() {
        List<Row> rows = twoDays();
        rows.addAll(List.of(
                new Row("2020-05-01").mm(1200),
                new Row("2020-05-02").mm(1200),
                new Row("2020-05-02").mm(1200).dead(),
                new Row("2020-05-02").mm(900),
                new Row("2020-09-01").mm(1200).dead()));
        Assessment found = Assessment.of(FieldData.ofCaptures(Row.population(), Row.captures(rows)));
        assertThat(found.demography().abundance())
                .extracting(
                        YearlyAbundance::estimate,
                        YearlyAbundance::recaptures,
                        YearlyAbundance::fish,
                        YearlyAbundance::days)
                .containsExactly(tuple(6.0, 1, 4, 2));
        assertThat(found.vitalRates().findings()).extracting(Finding::code).contains("untagged-fish-counted");
    }

    @Test
    void aWinterIsOneSeasonInEveryEstimateButAgesGoByTheCalendar() {
        List<Row> rows = List.of(
                new Row("2023-12-28", "A").mm(1200).aged(20, null),
                new Row("2023-12-28", "B").mm(1200),
                new Row("2023-12-28", "C").mm(1200).dead(),
                new Row("2024-01-03", "A"),
                new Row("2024-01-03", "D").mm(1200).aged(21, null));
        Demography found = of(rows);
        assertThat(found.abundance())
                .extracting(YearlyAbundance::year, YearlyAbundance::estimate)
                .containsExactly(tuple(2024, 2 * 2 / 2.0));
        assertThat(found.reportedDeaths()).containsExactly(new YearlyDeaths(2024, 1));
        assertThat(found.sizes().years())
                .singleElement()
                .satisfies(year -> assertThat(year.ages()).containsExactly(new Sizes.AgeBin(21, 2)));
        assertThat(YearClasses.counts(
                        Census.of(Row.captures(rows), Map.of(), List.of()).fish(), 20))
                .containsExactly(new YearClass(2003, 2.0));
        assertThat(found.findings()).extracting(Finding::code).contains("seasons-cross-new-year");
    }

    @Test
    void anOldCatchCurveIsDatedThoughAFewFishAreNew() {
        assertThat(catchCurveOf("1979").findings())
                .filteredOn(finding -> finding.code().equals("survival-old"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("1979"));
        assertThat(catchCurveOf("2015").findings()).extracting(Finding::code).doesNotContain("survival-old");
    }

    private static VitalRates catchCurveOf(String year) {
        List<Row> rows = new ArrayList<>(List.of(new Row("2020").aged(25, null)));
        for (int age = 20; age < 40; age++) {
            for (int n = age; n < 40; n++) {
                rows.add(new Row(year).aged(age, null));
            }
        }
        return Assessment.of(FieldData.ofCaptures(Row.population(), Row.captures(rows)))
                .vitalRates();
    }

    @Test
    void aFaultIsNeverGivenAsAReason() {
        assertThat(Outcome.of(() -> Require.positive("k", 0)).reason()).contains("above zero");
        assertThatThrownBy(() -> Outcome.of(() -> List.of().get(0))).isInstanceOf(IndexOutOfBoundsException.class);
    }

    /** A fault now holds up the whole result, so thin and odd data must end in refusals. The data are simulated. */
    @Test
    void oddSurveysGiveAnEstimateOrAReason() {
        Random random = new Random(1);
        for (int survey = 0; survey < 400; survey++) {
            Demography found = of(oddSurvey(random));
            List<String> reasons =
                    found.notEstimated().stream().map(NotEstimated::estimate).toList();
            assertThat(found.survival() == null).isEqualTo(reasons.contains("survival"));
            assertThat(found.growth() == null).isEqualTo(reasons.contains("growth"));
            assertThat(found.catchCurve() == null).isEqualTo(reasons.contains("catchCurve"));
            assertThat(found.lengthWeight() == null).isEqualTo(reasons.contains("lengthWeight"));
        }
    }

    private static List<Row> oddSurvey(Random random) {
        int[] spans = IntStream.range(0, 6)
                .map(i -> new int[] {1, 2, 5, 12, 60}[random.nextInt(5)])
                .toArray();
        List<Row> rows = new ArrayList<>();
        for (int n = random.nextInt(150); n > 0; n--) {
            LocalDate day = LocalDate.of(2000 + random.nextInt(Math.min(8, spans[0])), 12, 30)
                    .plusDays(6L * random.nextInt(spans[1]));
            String when = random.nextInt(10) == 0 ? String.valueOf(day.getYear()) : day.toString();
            Row row = random.nextInt(6) == 0 ? new Row(when) : new Row(when, "T" + random.nextInt(3 * spans[2]));
            if (random.nextInt(8) > 0) {
                row.mm(1090 + 15 * random.nextInt(spans[3])).kg(1 + random.nextInt(spans[4]));
            }
            rows.add(random.nextInt(12) == 0 ? row.dead() : row.aged(random.nextInt(spans[5]), null));
        }
        return rows;
    }

    @Test
    void knownDeathsAreTheHarvestAndTheDeadThatItDoesNotCount() {
        Capture inNet = Row.captures(List.of(new Row("2020").dead())).get(0);
        ObjectNode marked = Json.mapper().valueToTree(inNet);
        Capture registered = Json.read(marked.put("inHarvest", true).toString(), Capture.class);
        List<Harvests.Harvested> harvest =
                List.of(Json.read("{\"year\": 2020, \"harvested\": 10}", Harvests.Harvested.class));
        var data = new FieldData(
                Row.population(),
                List.of(),
                List.of(inNet, registered),
                List.of(),
                List.of(),
                FieldData.HabitatData.NONE,
                new FieldData.Monitoring(harvest, List.of(), new Hearings()));

        assertThat(Assessment.of(data).vitalRates().reportedDeaths()).containsExactly(new YearlyDeaths(2020, 11));
    }

    @Test
    void aDeadFishIsNoMarkAtLarge() {
        List<Row> rows = twoDays();
        rows.get(2).dead();
        rows.get(0).dead();
        Demography found = of(rows);
        assertThat(found.abundance().get(0).estimate()).isEqualTo(2 * 2 / 2.0);
        assertThat(found.reportedDeaths()).containsExactly(new YearlyDeaths(2020, 1));
        assertThat(found.warnings()).anyMatch(warning -> warning.contains("after being reported dead"));
    }

    @Test
    void tagsLinkTransitively() {
        assertThat(of(List.of(
                                new Row("2018", "A"),
                                new Row("2019", "C"),
                                new Row("2020", "A", "B"),
                                new Row("2021", "B", "C")))
                        .fish())
                .isEqualTo(1);
    }

    @Test
    void survivalStartsWhenAFishIsFirstAdult() {
        List<Row> rows = new ArrayList<>();
        Map.of("111", 16, "110", 24, "101", 16, "100", 44).forEach((history, count) -> {
            for (int n = 0; n < count; n++) {
                rows.add(new Row("2010", history + "-" + n).mm(900));
                for (int t = history.indexOf('1'); t >= 0; t = history.indexOf('1', t + 1)) {
                    rows.add(new Row(String.valueOf(2016 + 2 * t), history + "-" + n).mm(1150));
                }
            }
        });
        Assessment assessment = Assessment.of(FieldData.ofCaptures(Row.population(), Row.captures(rows)));
        assertThat(assessment.demography().findings()).extracting(Finding::code).contains("survival-apparent");
        assertThat(assessment.vitalRates().findings())
                .extracting(Finding::code)
                .doesNotContain("survival-apparent", "survival-old");
        Demography found = assessment.demography();
        assertThat(found.survivalFit().years()).containsExactly(2016, 2018, 2020);
        assertThat(found.survival().estimate()).isCloseTo(Math.sqrt(0.8), within(1e-5));
    }

    @Test
    void aSurvivalOfOneIsReportedButKeptOutOfTheForecast() {
        // Every fish is seen in the last year, so the likelihood peaks where none dies.
        List<Row> rows = new ArrayList<>();
        for (int n = 0; n < 30; n++) {
            for (int year : n % 2 == 0 ? List.of(2016, 2017, 2018) : List.of(2016, 2018)) {
                rows.add(new Row(String.valueOf(year), "fish-" + n).mm(1200));
            }
        }
        Assessment assessment = Assessment.of(FieldData.ofCaptures(Row.population(), Row.captures(rows)));
        assertThat(assessment.demography().survival().estimate()).isCloseTo(1, within(1e-4));
        assertThat(assessment.vitalRates().markRecaptureSurvival()).isNull();
        assertThat(assessment.vitalRates().warnings()).anyMatch(warning -> warning.contains("does not use"));
    }

    @Test
    void forkLengthIsConvertedOnlyGivenTwentyFishWithBoth() {
        List<Row> rows = new ArrayList<>(List.of(new Row("2020").fork(2000).kg(50)));
        IntStream.range(0, 19)
                .forEach(n -> rows.add(
                        new Row("2020").fork(1000 + n).mm(1.1 * (1000 + n)).kg(6 + n / 50.0)));
        assertThat(of(rows).warnings()).anyMatch(warning -> warning.startsWith("Fork lengths"));
        rows.add(new Row("2020").fork(900).mm(990));
        assertThat(of(rows).lengthWeight().longestMm()).isCloseTo(2200, within(1e-6));
    }

    @Test
    void allocatedFishCountButNotTowardsAbundance() {
        var share = new Allocation.Share(
                "river",
                Estimate.normal(0.5, 0.1),
                null,
                List.of(new YearlyDeaths(2020, 0.5)),
                Estimate.normal(-0.02, 0.01));
        List<Row> allocated = twoDays();
        allocated.addAll(List.of(
                new Row("2020").sample("m1"), new Row("2021").sample("m1").dead()));
        var bay = new FieldData.MixedWater(
                "bay", List.of("mixture"), 1100, share, Row.captures(twoDays()), Row.captures(allocated));
        var found = Assessment.of(new FieldData(
                Row.population(), List.of(), List.of(), List.of(), List.of(bay), FieldData.HabitatData.NONE));
        assertThat(found.demography().allocatedFish()).isEqualTo(5);
        assertThat(found.demography().abundance()).isEmpty();
        assertThat(found.vitalRates().submissions()).containsExactly("mixture");
        assertThat(found.vitalRates().mixedWaterAdults().get(0).abundance().estimate())
                .isEqualTo(1.5);
        assertThat(found.vitalRates().reportedDeaths()).isEmpty();
        assertThat(found.vitalRates().allocatedDeaths()).containsExactly(new YearlyDeaths(2020, 0.5));
        assertThat(found.vitalRates().recruitmentTrends())
                .extracting(VitalRates.RecruitmentTrend::area)
                .containsExactly("bay");
    }

    /** 20 to the power 1.054796 is 23.57. */
    @Test
    void agesThatWereReadAreCorrectedAndKnownOnesAreNot() {
        var stocked = List.of(new Stockings.Stocking(null, 2000, 2000, 100, null, "LV", false));
        List<Capture> rows = Row.captures(List.of(
                new Row("2020", "A").aged(20, null),
                new Row("2020", "B").aged(17, null).marked("LV")));
        List<Sighting> seen = Census.of(rows, Map.of(), stocked, null, 1.054796).fish().stream()
                .map(one -> one.sightings().get(0))
                .toList();

        assertThat(seen).extracting(Sighting::age).containsExactly(24, 20);
        assertThat(seen.get(0).exactAge()).isCloseTo(23.57, within(0.005));
        assertThat(Assessment.of(FieldData.ofCaptures(Row.population(), rows))
                        .demography()
                        .findings())
                .extracting(Finding::code)
                .contains("ages-uncorrected");
    }
}
