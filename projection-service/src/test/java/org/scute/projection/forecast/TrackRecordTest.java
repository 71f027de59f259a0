package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scute.events.Fit;
import org.scute.events.Peels;
import org.scute.numerics.Estimate;

/** The peel is a river of 10,000 adults in 2020, which loses about 5% a year. Today's fit had 8,000 then. */
class TrackRecordTest {
    private final FittedRivers river = new FittedRivers();

    @Test
    void judgesAPeelByTodaysEstimates() {
        TrackRecord found = record("", 9000, List.of());

        assertThat(found.peels().get(0).adults().estimate()).isCloseTo(10_000 * Math.exp(-0.103), withinPercentage(1));
        assertThat(found.peels().get(0).held()).isTrue();
        assertThat(record("", 7000, List.of()).peels().get(0).held()).isFalse();
        assertThat(found.mohnsRho()).isCloseTo(0.25, within(1e-9));
        assertThat(found.skill()).isCloseTo(0.02 / 0.1, within(1e-9));
    }

    @Test
    void aRecordIsPoorWhereFewerThanHalfOfThePeelsHeld() {
        assertThat(held(true, false, false).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo("poor-track-record");
            assertThat(finding.message()).contains("1 of 3");
        });
        assertThat(held(true, false).findings()).isEmpty();
        assertThat(held().findings()).isEmpty();
    }

    @Test
    void aRecordSpeaksOnlyOfTheFitThatItWasMadeFrom() {
        assertThat(held().isOf(river.rates(""))).isTrue();
        assertThat(held().isOf(river.rates(",'lambda':1"))).isFalse();
        assertThat(held().isOf(river.rates("", "'submissions':['later']"))).isFalse();
        assertThat(record("", 9000, List.of()).isOf(river.rates(""))).isFalse();
    }

    @Test
    void adultsThatAreSetForTodayDoNotReachAPeel() {
        assertThat(record(",'adults':50", 9000, List.of()).peels())
                .isEqualTo(record("", 9000, List.of()).peels());
    }

    @Test
    void listsOnlyTheForecastYearsThatHaveSinceBeenSurveyed() {
        Forecast then = Forecaster.withoutSlowParts(river.rates(""));
        TrackRecord found =
                record("", 9000, List.of(new TrackRecord.Stored(3, Instant.EPOCH, then.trendSource(), then.adults())));

        assertThat(found.issued().get(0).years())
                .extracting(TrackRecord.IssuedYear::year)
                .containsExactly(2021, 2022);
        assertThat(found.issued().get(0).years())
                .extracting(TrackRecord.IssuedYear::held)
                .containsExactly(false, true);
    }

    private static TrackRecord held(Boolean... peels) {
        Estimate adults = Estimate.exact(FittedRivers.ADULTS);
        return new TrackRecord(
                "river",
                List.of(),
                2020,
                adults,
                Stream.of(peels)
                        .map(held -> new TrackRecord.Peel(2019, adults, held))
                        .toList(),
                null,
                null,
                List.of(),
                List.of());
    }

    private TrackRecord record(String settings, double latest, List<TrackRecord.Stored> versions) {
        List<Fit.Year> today = List.of(
                new Fit.Year(2020, 8000, null, 1, 1e5),
                new Fit.Year(2021, 8000, null, 1, 1e5),
                new Fit.Year(2022, latest, null, 1, 1e5));
        var peel = new Peels.Peel(river.rates(settings), new Peels.Recaptures(2021, 0.4, 0.42, 0.3));
        return TrackRecord.of(List.of(new Peels("river", List.of(), today, false, List.of(peel))), versions);
    }
}
