package org.scute.demography.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.demography.fish.Census;
import org.scute.demography.fish.Fish;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.numerics.Seed;

/** Simulated ages, as fin rays would give them. */
class CorrectedAgesTest {
    private static final double LAKE_STURGEON = 1.054796;

    /** Fish read as 10 to 40 years old. The rows take the years in turn. */
    private static List<Fish> corrected(double exponent, IntUnaryOperator fishAtAge, String... years) {
        List<Row> rows = new ArrayList<>();
        IntStream.rangeClosed(10, 40)
                .forEach(age -> IntStream.range(0, fishAtAge.applyAsInt(age))
                        .forEach(fish -> rows.add(new Row(years[fish % years.length]).aged(age, null))));
        return Census.of(Row.captures(rows), Map.of(), List.of(), null, exponent)
                .fish();
    }

    /** The years of reading that are corrected into one whole age. */
    private static double span(int age, double exponent) {
        return Math.pow(age + 0.5, 1 / exponent) - Math.pow(age - 0.5, 1 / exponent);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, LAKE_STURGEON, 1.2})
    void anEvenCatchStaysSmoothInEveryCountByAge(double exponent) {
        // The peak at the youngest age starts the catch curve there.
        List<Fish> fish = corrected(exponent, age -> age == 10 ? 400 : 100, "2024");
        int[] inner = IntStream.range((int) Math.pow(12, exponent), (int) Math.pow(40, exponent))
                .toArray();
        var ofSizes = Sizes.of(fish, Optional.empty(), new Findings()).years().get(0);
        var ofCurve = Bodies.catchCurve(fish);
        var yearClasses = YearClasses.counts(fish, 0);

        for (int age : inner) {
            double expected = 100 * span(age, exponent);
            assertThat(yearClasses)
                    .filteredOn(one -> one.year() == 2024 - age)
                    .singleElement()
                    .satisfies(one -> assertThat(one.count()).isCloseTo(expected, within(3.0)));
            assertThat(ofCurve.ages())
                    .filteredOn(one -> one.age() == age)
                    .singleElement()
                    .satisfies(one -> assertThat(one.count()).isCloseTo(expected, within(3.0)));
            assertThat(ofSizes.ages())
                    .filteredOn(one -> one.age() == age)
                    .singleElement()
                    .satisfies(one -> assertThat((double) one.fish()).isCloseTo(expected, within(3.0)));
        }
        assertThat(yearClasses.stream().mapToDouble(one -> one.count()).sum()).isEqualTo(3400);
    }

    @Test
    void eachSeasonIsSharedEvenlyHoweverTheRowsAreMixed() {
        List<Fish> fish = corrected(LAKE_STURGEON, age -> 21 * 50, years(2000, 21));
        assertThat(Sizes.of(fish, Optional.empty(), new Findings()).years())
                .hasSize(21)
                .allSatisfy(year -> assertThat(year.ages())
                        .filteredOn(one -> one.age() >= 13 && one.age() <= 48)
                        .hasSize(36)
                        .allSatisfy(one -> assertThat((double) one.fish())
                                .isCloseTo(50 * span(one.age(), LAKE_STURGEON), within(3.0))));
    }

    private static String[] years(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(String::valueOf).toArray(String[]::new);
    }

    @Test
    void anExponentOfOneMovesNoFish() {
        assertThat(corrected(1, age -> 100, "2024"))
                .flatExtracting(Fish::sightings)
                .allSatisfy(one -> assertThat(one.age()).isEqualTo(one.capture().age()));
    }

    /** A test at 5% flags 2 of 40 on average, and more than 6 once in 300 times. */
    @Test
    void theCorrectionDoesNotPassForDensityDependence() {
        Random random = new Random(1);
        long flagged = IntStream.range(0, 40)
                .mapToObj(river -> corrected(
                        LAKE_STURGEON,
                        age -> (int) Math.round(60 * Math.pow(0.94, age - 10) * Math.exp(0.2 * random.nextGaussian())),
                        "2024"))
                .map(fish -> YearClasses.counts(fish, Bodies.catchCurve(fish).firstAge()))
                .filter(counts ->
                        DensityDependence.withoutModels(counts, Seed.of(1L)).densityDependent())
                .count();
        assertThat(flagged).isLessThanOrEqualTo(6);
    }
}
