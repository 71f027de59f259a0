package org.scute.projection.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.events.Counts;
import org.scute.events.Fit;
import org.scute.events.FitSeries;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;

class ReceivedRatesTest {
    /** Rates with a fit, in the fields that release b1e27bc sent. */
    private static final VitalRates RATES = Json.read("""
            {"population": {"id": "river", "startYear": 2020, "settings": {"name": "River", "designatableUnit": "6"}},
             "submissions": [], "adults": [], "mixedWaterAdults": [], "cohorts": [], "reportedDeaths": [], "allocatedDeaths": [],
             "sizeSurvival": {"intercept": 0, "slope": 0, "own": false}, "recruitmentTrends": [], "warnings": [],
             "fitted": {"lastSeason": 2020, "lastSurvey": 2020, "sexes": 1, "juvenileClasses": 0, "classFromMm": [], "entryAge": 9,
              "immigrantShares": [], "draws": "",
              "fit": {"adults": [], "juveniles": [], "recruits": [], "yearsBetweenSpawnings": [], "hatcheryAdults": [],
               "survival": {"estimate": 0.9}, "tagLoss": {"estimate": 0}, "immigrants": {"estimate": 0}, "visitors": {"estimate": 0},
               "surveyedWatersOnly": true, "relative": true,
               "series": [{"name": "Dam", "of": "adults", "scale": "index", "agrees": true, "counts": [{"year": 2020, "count": 7, "expected": 8}]},
                          {"name": "Weir", "of": "adults", "scale": "index", "agrees": false, "counts": []}],
               "checks": {"passed": true, "converged": true, "startsAgree": true, "dispersion": 0, "widening": 1,
                "bySeason": [], "bySize": [], "unmoved": []}}}}""", VitalRates.class);

    private static final List<Fit.Series> SERIES = List.of(
            new Fit.Series(
                    "Dam", Counts.Of.ADULTS, Counts.Scale.INDEX, true, List.of(new Fit.Counted(2020, 7, null, 8))),
            new Fit.Series("Weir", Counts.Of.ADULTS, Counts.Scale.INDEX, false, List.of()));

    private static List<FitSeries> chunks(String digest) {
        return SERIES.stream()
                .map(one -> new FitSeries("river", digest, List.of(one)))
                .toList();
    }

    @Test
    void anEarlierReleasesEventKeepsItsOwnSeries() {
        assertThat(RATES.seriesDigest()).isNull();
        assertThat(RATES.fitted().fit().series()).isEqualTo(SERIES);
    }

    @Test
    void ratesAreWholeOnlyWithTheirOwnSeries() {
        VitalRates sent = Json.read(Json.bytes(RATES.withSeriesApart("new")), VitalRates.class);

        assertThat(sent.fitted().fit().series()).isEmpty();
        assertThat(ReceivedRates.joined(sent, List.of())).isEmpty();
        assertThat(ReceivedRates.joined(sent, chunks("old"))).isEmpty();
        assertThat(ReceivedRates.joined(sent, chunks("new"))).contains(RATES);
    }
}
