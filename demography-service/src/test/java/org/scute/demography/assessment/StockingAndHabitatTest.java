package org.scute.demography.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scute.demography.fish.Census;
import org.scute.demography.stocking.StockingSurvival;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.demography.yearclass.YearClass;
import org.scute.events.NetSets.NetSet;
import org.scute.events.Stockings.Stocking;
import org.scute.numerics.Seed;

class StockingAndHabitatTest {
    private static Stocking stocked(int year, long fish, double lengthMm, String mark) {
        return new Stocking(null, year, year, fish, lengthMm, mark, false);
    }

    private static Assessment of(List<Row> rows, List<Stocking> stockings, FieldData.HabitatData habitat) {
        return Assessment.of(
                new FieldData(Row.population(), List.of(), Row.captures(rows), stockings, List.of(), habitat));
    }

    @Test
    void marksAndAgreedAgesSplitTheJuvenilesAmongCohorts() {
        List<Row> rows = new ArrayList<>();
        for (int n = 0; n < 10; n++) {
            rows.add(new Row("2013-08-12", "a" + n).mm(1060).marked("CWT, snout"));
            rows.add(new Row("2013-08-12", "b" + n).mm(710).marked("cwt snout"));
            rows.add(new Row("2013-08-12", "c" + n).mm(860).aged(6, n < 5 ? 6 : 9));
            rows.add(new Row("2013-08-12", "d" + n).mm(510).aged(2, null));
        }
        rows.add(new Row("2013-08-13", "a0"));
        IntStream.range(0, 9).forEach(n -> rows.add(new Row("2013-08-13", "untold" + n).mm(310)));
        var stockings = List.of(
                stocked(1990, 500, 100, null),
                stocked(2004, 400, 100, "CWT snout"),
                stocked(2007, 150, 140, null),
                stocked(2007, 50, 180, null),
                stocked(2009, 100, 200, "CWT snout"),
                stocked(2011, 100, 200, null));
        Assessment found = of(rows, stockings, FieldData.HabitatData.NONE);

        // N = 10 × 40 / 2, a quarter of it in each aged year class.
        var cohorts = found.demography().stocking().survival().cohorts();
        assertThat(cohorts)
                .extracting(StockingSurvival.CohortSurvival::yearClass)
                .containsExactly(2004, 2007, 2009);
        assertThat(cohorts)
                .extracting(StockingSurvival.CohortSurvival::abundance)
                .containsOnly(50.0);
        assertThat(cohorts.get(1).meanLengthMm()).isEqualTo(150);
        assertThat(cohorts.get(1).firstYearSurvival()).isCloseTo(50 / Math.pow(0.95, 5) / 200, within(1e-12));
        assertThat(found.demography().stocking().key().leftOut()).isEqualTo(9);
        assertThat(found.vitalRates().sizeSurvival().own()).isTrue();
        assertThat(found.vitalRates().cohorts()).hasSize(6);
    }

    @Test
    void aYearClassThatNoSurveyCouldFindIsMissing() {
        var rows = List.of(
                new Row("2000").aged(10, null),
                new Row("2000").aged(12, null),
                new Row("2000").aged(9, null),
                new Row("2004").aged(10, null));
        assertThat(YearClasses.counts(
                        Census.of(Row.captures(rows), Map.of(), List.of()).fish(), 10))
                .extracting(YearClass::count)
                .containsExactly(1.0, 0.0, 1.0, null, 0.0, 0.0, 1.0);
    }

    @Test
    void theVerdictReachesTheForecastWhileTheModelsArePending() {
        List<Row> rows = new ArrayList<>();
        for (int age = 10; age < 50; age++) {
            rows.addAll(Collections.nCopies(age % 5 == 0 ? 20 : 3, new Row("2010").aged(age, null)));
        }
        Assessment found = of(rows, List.of(), FieldData.HabitatData.NONE);
        assertThat(found.demography().pending()).containsExactly("densityDependence.candidates");
        assertThat(found.vitalRates().densityDependent()).isTrue();
    }

    @Test
    void yearClassesSampledInFewerYearsDoNotHideCrowding() {
        List<Row> rows = new ArrayList<>();
        for (int year = 2000; year < 2020; year++) {
            for (int age = 10; age <= year - 1955; age++) {
                double strength = (year - age) % 5 == 0 ? 30 : 10;
                rows.addAll(Collections.nCopies(
                        (int) Math.round(strength * Math.pow(0.95, age - 10)),
                        new Row(String.valueOf(year)).aged(age, null)));
            }
        }
        Demography found = of(rows, List.of(), FieldData.HabitatData.NONE).demography();
        assertThat(found.densityDependence().densityDependent()).isTrue();
        assertThat(DensityDependence.withoutModels(found.yearClasses(), Seed.of(null))
                        .densityDependent())
                .isFalse();
    }

    @Test
    void setsTakeTheirCatchFromCapturesAndAnUnknownCatchIsNotZero() {
        var sets = Stream.of("2020-06-01 A", "2020-06-02 B", "2021-06-01 A")
                .map(set -> new NetSet(
                        set.substring(11),
                        LocalDate.parse(set.substring(0, 10)),
                        10.0,
                        null,
                        Map.of("depth", 5.0),
                        Map.of()))
                .toList();
        var habitat = new FieldData.HabitatData(
                List.of("sets"), sets, new FieldData.TelemetryFiles(List.of("tracks"), List.of(), null));
        Assessment found = of(Collections.nCopies(3, new Row("2020-06-02").inSet("A")), List.of(), habitat);
        assertThat(found.demography().habitat().catchPerNetHour())
                .singleElement()
                .extracting(Habitat.CatchRate::estimate)
                .isEqualTo(0.15);
        assertThat(found.demography().pending()).containsExactly("habitat.use", "habitat.movement");
        assertThat(found.demography().submissions()).containsExactly("sets");
        assertThat(found.vitalRates().submissions()).containsExactly("sets");
    }

    @Test
    void conditionAndLengthsAreComparedBetweenYearsAndSites() {
        List<Row> rows = new ArrayList<>();
        for (int mm = 1000; mm < 1200; mm += 10) {
            rows.add(new Row("2020").mm(mm).kg(1.25e-8 * mm * mm * mm).at(mm < 1100 ? "up" : "down"));
            rows.add(new Row("2021").mm(mm).kg(0.8e-8 * mm * mm * mm));
        }
        Sizes sizes =
                of(rows, List.of(), FieldData.HabitatData.NONE).demography().sizes();
        assertThat(sizes.years().get(0).condition().estimate()).isCloseTo(1.25, within(1e-9));
        assertThat(sizes.years().get(1).lengths()).hasSize(4).contains(new Sizes.LengthBin(1050, 5));
        assertThat(sizes.betweenYears().pairs().get(0).statistic()).isZero();
        assertThat(sizes.betweenSites().pairs().get(0).statistic()).isEqualTo(1);
    }
}
