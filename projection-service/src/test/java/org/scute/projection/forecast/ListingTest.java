package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.projection.Requests;
import org.scute.projection.forecast.fitted.Listing;

/** The levels are those of table 2 in COSEWIC's quantitative criteria. */
class ListingTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            A3, 0.3,  0.5,  THREATENED,            THREATENED
            A3, 0.5,  0.9,  ENDANGERED,            ENDANGERED
            A3, 0.5,  0.49, ENDANGERED,
            A3, 0.8,  0.9,  CRITICALLY_ENDANGERED,
            D,  1000, 1,    THREATENED,            THREATENED
            D,  250,  1,    ENDANGERED,            ENDANGERED
            D,  50,   1,    CRITICALLY_ENDANGERED,
            E,  50,   0.12, THREATENED,            THREATENED
            E,  50,   0.09, THREATENED,
            """)
    void aRowThatWasStoredWithNoLevelGainsIt(
            String code, double threshold, double chance, Listing.Level level, Listing.Level mayMeet) {
        Listing listing = Requests.of(
                "'generationYears':30,'horizonYears':90,'caution':'','criteria':[{'code':'%s','threshold':%s,'probability':%s}]"
                        .formatted(code, threshold, chance),
                Listing.class);

        assertThat(listing.criteria().get(0).level()).isEqualTo(level);
        assertThat(listing.mayMeet()).isEqualTo(mayMeet);
    }

    /** Its 10,000 adults lose 5% a year or more and gain none, so far fewer than 100 are left in a century. */
    @Test
    void aDyingRiverMeetsBothLevelsOfE() {
        Listing listing = Forecaster.forecast(new FittedRivers().rates(",'extinctionAdults':100"))
                .listing();

        assertThat(listing.criteria())
                .filteredOn(row -> row.code().equals("E"))
                .extracting(Listing.Criterion::level, Listing.Criterion::metAt, Listing.Criterion::met)
                .containsExactly(
                        tuple(Listing.Level.THREATENED, 0.1, true), tuple(Listing.Level.ENDANGERED, 0.2, true));
        assertThat(listing.mayMeet()).isEqualTo(Listing.Level.ENDANGERED);
    }
}
