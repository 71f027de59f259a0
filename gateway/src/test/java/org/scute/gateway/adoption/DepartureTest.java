package org.scute.gateway.adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Quota;
import org.scute.numerics.Finding;

/** The adopted forecast has 1,000 adults (800 to 1,250) in every year from 2025, and a quota of 30 until 2030. */
class DepartureTest {
    private static final Outlook ADOPTED = outlook(2025, year -> 1000, 30.0);

    @ParameterizedTest
    @CsvSource({
        "2025,799,true",
        "2025,800,false",
        "2030,1250,false",
        "2030,1251,true",
        "2031,100,false",
        "2024,100,false"
    })
    void onlyTheAdoptedYearsMustStayWithinTheLimits(int odd, double adults, boolean departed) {
        // Today's forecast starts in 2027, so the earlier years are its fit's.
        Outlook today = outlook(2027, year -> year == odd ? adults : 1000, 30.0);

        assertThat(codes(today, 2027)).isEqualTo(departed ? List.of("outside-limits") : List.of());
    }

    @ParameterizedTest
    @CsvSource({"21,false", "20,true", "0,true", "90,false"})
    void aQuotaDepartsWhenItHasFallenByAThird(double fish, boolean departed) {
        assertThat(codes(outlook(2025, year -> 1000, fish), 2026))
                .isEqualTo(departed ? List.of("quota-fallen") : List.of());
    }

    @Test
    void aQuotaOfNoneCannotFallButItsYearsRunOut() {
        Outlook none = outlook(2025, year -> 1000, 0.0);

        assertThat(Departure.of(none, none, "", 2030).reasons()).isEmpty();
        assertThat(Departure.of(none, none, "", 2031).reasons())
                .extracting(Finding::code)
                .containsExactly("years-run-out");
    }

    @Test
    void aPopulationThatHasLostItsForecastHasDeparted() {
        assertThat(codes(null, 2026)).containsExactly("no-forecast");
    }

    private static List<String> codes(Outlook today, int thisYear) {
        return Departure.of(ADOPTED, today, "", thisYear).reasons().stream()
                .map(Finding::code)
                .toList();
    }

    private static Outlook outlook(int start, IntToDoubleFunction adults, Double fish) {
        BiFunction<Integer, Integer, List<Outlook.Adults>> years = (from, to) -> IntStream.rangeClosed(from, to)
                .mapToObj(year -> new Outlook.Adults(
                        year,
                        adults.applyAsDouble(year),
                        0.8 * adults.applyAsDouble(year),
                        1.25 * adults.applyAsDouble(year)))
                .toList();
        Quota quota = new Quota(
                fish,
                fish / 1000,
                null,
                null,
                Quota.SetBy.DEFAULT,
                start + 1,
                start + 5,
                "",
                List.of(),
                null,
                fish,
                null,
                0);
        return new Outlook(
                1,
                List.of(),
                start,
                null,
                null,
                years.apply(start, 2050),
                new Outlook.Past(years.apply(2015, start), new Outlook.Checks(true)),
                null,
                quota);
    }
}
