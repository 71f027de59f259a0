package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The demo's three rivers, against the truth of the simulation that wrote their surveys. */
class DemoTest {
    private final RunningScute stack = SharedStack.get();
    private final Client admin = stack.admin();

    @ParameterizedTest
    @ValueSource(strings = {"growing-river", "simulated-river", "failing-river"})
    void theLimitsHoldTheTrueAdultsNowAndInTwentyYears(String river) {
        JsonNode forecast = admin.get("/populations/" + river + "/forecast");
        List<String[]> truths = Client.example("true-adults.csv")
                .lines()
                .map(line -> line.split(",", -1))
                .filter(row -> row[0].equals(river))
                .toList();

        assertThat(forecast.path("trendSource").asText()).isEqualTo("fitted");
        assertThat(truths).hasSize(2).allSatisfy(truth -> {
            JsonNode year = forecast.path("adults")
                    .path(Integer.parseInt(truth[1])
                            - forecast.path("startYear").asInt());
            assertThat(Double.parseDouble(truth[2]))
                    .as("the adults of " + truth[1])
                    .isBetween(year.path("lower").asDouble(), year.path("upper").asDouble());
        });
    }

    @ParameterizedTest
    @CsvSource({"growing-river, 0, 0.1", "simulated-river, 0.25, 0.75", "failing-river, 0.9, 1"})
    void theChanceOfDeclinePointsTheRightWay(String river, double least, double most) {
        assertThat(admin.get("/populations/" + river + "/forecast")
                        .path("probabilityOfDecline")
                        .asDouble())
                .isBetween(least, most);
    }

    /** About a tenth of its adults are new each year, and 3% die. */
    @Test
    void theGrowingRiverIsAdvisedAHarvestThatItCanBear() {
        assertThat(admin.get("/populations/growing-river/forecast")
                        .at("/safeHarvest/rate")
                        .asDouble())
                .isBetween(0.005, 0.07);
    }

    @Test
    void theGrowingAndSteadyRiversHaveAQuotaAndTheFailingOneHasNone() {
        assertThat(Stream.of("growing-river", "simulated-river", "failing-river")
                        .map(river -> admin.get("/populations/" + river + "/forecast")
                                        .at("/quota/rate")
                                        .asDouble()
                                > 0))
                .containsExactly(true, true, false);
    }

    /** A steady river has no surplus, so any harvest would shrink it. */
    @ParameterizedTest
    @ValueSource(strings = {"simulated-river", "failing-river", "unit-2"})
    void noHarvestIsAdvisedWhereNoneIsKnownToBeSafe(String river) throws Exception {
        assertThat(stack.run("forecast", river).out()).contains("Safe harvest: none.");
    }

    @Test
    void peelsLeaveTheBrokerOnceTheyAreInATrackRecord() throws Exception {
        StackTopics topics = new StackTopics(stack);
        await().atMost(Client.PATIENCE)
                .until(() -> admin.api()
                        .get("/populations/growing-river/track-record")
                        .isSuccess());

        await().atMost(Client.PATIENCE)
                .until(() -> topics.read("scute.peels").stream()
                        .noneMatch(event -> new String(event.key(), UTF_8).equals("growing-river")));
    }
}
