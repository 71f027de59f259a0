package org.scute.projection.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Fit;
import org.scute.events.ForecastIssued;
import org.scute.events.TrendDirection;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;

/** Which way a forecast says that a river is going, and when it will not say. */
class DirectionTest {
    private static final String MEND = "The counts fall, and the captures rise. Check the counts.";

    /** With no recruits, its adults can only fall. */
    private final FittedRivers river = new FittedRivers();

    @ParameterizedTest
    @CsvSource({"0, GROWING", "0.1, GROWING", "0.11, UNCLEAR", "0.89, UNCLEAR", "0.9, DECLINING", ", UNKNOWN"})
    void followsTheChanceOfDecline(Double decline, TrendDirection expected) {
        assertThat(TrendDirection.of(decline, List.of())).isEqualTo(expected);
    }

    @Test
    void aFitThatPassesHasADirectionAndNothingToMend() {
        Forecast forecast = Forecaster.withoutSlowParts(river.rates(""));

        assertThat(forecast.direction()).isEqualTo(TrendDirection.DECLINING);
        assertThat(forecast.mendFirst()).isEmpty();
    }

    @Test
    void aFailedCheckLeavesNoDirectionAndLeadsTheFindings() {
        river.passed = false;
        river.mortality = 0.2;
        ObjectNode json = Json.mapper().valueToTree(river.rates(",'species':'Atlantic sturgeon'"));
        json.withObject("/fitted/fit/checks")
                .set(
                        "results",
                        Json.mapper()
                                .valueToTree(List.of(
                                        new Fit.Check("fit-poor", true, "The captures are as expected."),
                                        new Fit.Check("tags-disagree", false, MEND))));
        Forecast forecast = Forecaster.withoutSlowParts(Json.read(json.toString(), VitalRates.class));

        assertThat(forecast.direction()).isEqualTo(TrendDirection.UNKNOWN);
        assertThat(forecast.mendFirst()).containsExactly(MEND);
        assertThat(forecast.findings())
                .extracting(Finding::code)
                .startsWith("tags-disagree")
                .contains("other-species")
                .doesNotContain("quasi-extinction-risk");
        assertThat(forecast.probabilityOfDecline())
                .as("a released field stays filled")
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                | Send captures
            ,'lambda':1.05    | Remove lambda
            ,'model':'stage'  | Remove model
            """)
    void aTrendThatIsNotFittedHasNoDirection(String setting, String remedy) {
        Forecast forecast = Forecaster.withoutSlowParts(Populations.rates("'designatableUnit':'8A'" + setting));

        assertThat(forecast.direction()).isEqualTo(TrendDirection.UNKNOWN);
        assertThat(forecast.mendFirst()).singleElement().asString().contains(remedy);
    }

    @ParameterizedTest
    @CsvSource({"SERIOUS, UNKNOWN", "CAUTION, DECLINING"})
    void aVersionOrHeadlineStoredWithoutOneGetsItByTheSameRule(Finding.Severity severity, TrendDirection expected) {
        river.passed = severity != Finding.Severity.SERIOUS;
        ObjectNode stored = Json.mapper().valueToTree(Forecaster.withoutSlowParts(river.rates("")));
        stored.remove(List.of("direction", "mendFirst"));
        stored.withObject("/fit/checks").remove("results");
        stored.set("findings", Json.mapper().valueToTree(List.of(new Finding("fit-poor", severity, MEND))));
        Forecast version = Json.read(stored.toString(), Forecast.class);
        stored.put("version", 1)
                .put("issuedAt", Instant.EPOCH.toString())
                .put("adultsSource", "survey")
                .set("adults", stored.at("/inputs/adults"));
        ForecastIssued headline = Json.read(stored.toString(), ForecastIssued.class);

        assertThat(List.of(version.direction(), headline.direction())).containsOnly(expected);
        assertThat(version.mendFirst())
                .isEqualTo(headline.mendFirst())
                .isEqualTo(river.passed ? List.of() : List.of(MEND));
    }

    @Test
    void aSurveyIsOldThoughAHarvestCarriedTheFitPastIt() {
        ObjectNode json = Json.mapper().valueToTree(river.rates(""));
        json.withObject("/fitted").put("lastSurvey", 2012);
        Forecast forecast = Forecaster.withoutSlowParts(Json.read(json.toString(), VitalRates.class));

        assertThat(forecast.fit().lastSurvey()).isEqualTo(2012);
        assertThat(forecast.findings())
                .filteredOn(each -> each.code().equals("adults-old"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("from 2012");
    }
}
