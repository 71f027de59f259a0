package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scute.launcher.client.Api;

/** Runs of a simulated river, of which one census counts 1,000 adults every year and another 2,000. */
class RunsTest {
    private final Client admin = SharedStack.get().admin();
    private final String river = admin.population();
    private final String path = "/populations/" + river;

    @Test
    void aRunFollowsNewDataAndLeavesTheForecastAlone() {
        String sonar = census("sonar", 1000);
        Client scientist = admin.member("submitter");
        int version = admin.forecast(river, sonar).path("version").asInt();

        assertThat(scientist
                        .call("PUT", path + "/runs/sonar-alone", "{'settings': {'leaveOut': {'series': ['divers']}}}")
                        .status())
                .isEqualTo(201);
        assertThat(adults(scientist.restingOn(path + "/runs/sonar-alone", sonar)))
                .isCloseTo(1000, within(50.0));
        assertThat(admin.get(path + "/forecast").path("version").asInt()).isEqualTo(version);

        String divers = census("divers", 2000);
        assertThat(adults(admin.forecast(river, sonar, divers))).isBetween(1200.0, 1700.0);
        assertThat(adults(admin.restingOn(path + "/runs/sonar-alone", sonar, divers)))
                .isCloseTo(1000, within(50.0));
        JsonNode listed = admin.get(path + "/runs").at("/items/0");
        assertThat(listed.path("agency").asText()).isEqualTo(scientist.agency());
        assertThat(listed.at("/adults/estimate").asDouble()).isCloseTo(1000, within(50.0));

        Client other = admin.member("submitter");
        assertThat(other.call("PUT", path + "/runs/sonar-alone", "{}").status()).isEqualTo(403);
        assertThat(other.call("DELETE", path + "/runs/sonar-alone", "").status())
                .isEqualTo(403);
        assertThat(admin.member("viewer").call("PUT", path + "/runs/mine", "{}").status())
                .isEqualTo(403);
        assertThat(scientist.call("DELETE", path + "/runs/sonar-alone", "").status())
                .isEqualTo(204);
        await().atMost(Client.PATIENCE)
                .until(() -> admin.get(path + "/runs").path("items").isEmpty());
        assertThat(admin.api().get(path + "/runs/sonar-alone").status()).isEqualTo(404);
    }

    @Test
    void theSensitivityLeavesOutEachSeriesInTurn() {
        String[] files = {census("sonar", 1000), census("divers", 2000)};
        assertThat(admin.api().get(path + "/sensitivity").status()).isEqualTo(404);
        assertThat(admin.call("POST", path + "/sensitivity", "{}").status()).isEqualTo(202);

        JsonNode found = admin.restingOn(path + "/sensitivity", files);
        assertThat(found.path("rows")).hasSize(5);
        Map<String, Long> byName = found.path("rows")
                .valueStream()
                .collect(Collectors.toMap(
                        row -> row.path("name").asText(),
                        row -> Math.round(row.path("adults").asDouble() / 200)));
        assertThat(byName)
                .containsEntry("Without the series divers", 5L)
                .containsEntry("Without the series sonar", 10L);
        // The two disagree, so the headline may side with either, or lie between them.
        double base = found.at("/base/adults").asDouble();
        assertThat(found.path("rows")
                        .valueStream()
                        .map(row -> -Math.abs(Math.log(row.path("adults").asDouble() / base))))
                .isSorted();
        assertThat(found.at("/notRun/0/name").asText()).isEqualTo("Without the counts");
        assertThat(found.path("sentence").asText())
                .containsIgnoringCase(found.at("/rows/0/name").asText());
    }

    @Test
    void aSampledRunSaysHowWellItMixedAndOneWithNothingToFitSaysWhy() {
        String sonar = census("sonar", 1000);
        admin.ok("PUT", path + "/runs/whole", "{'method': 'sampled'}");
        admin.ok("PUT", path + "/runs/none", "{'settings': {'leaveOut': {'series': ['sonar']}}}");

        JsonNode whole = admin.restingOn(path + "/runs/whole", sonar);
        assertThat(adults(whole)).isCloseTo(1000, within(50.0));
        assertThat(whole.at("/fit/sampling/worstRhat").asDouble()).isBetween(0.99, 1.05);
        await().atMost(Client.PATIENCE)
                .until(() -> admin.api().get(path + "/runs/none").status() == 422);
        assertThat(admin.get(path + "/runs").at("/items/0/reason").asText()).contains("nothing to fit");
    }

    @Test
    void whatCannotBeIsRefusedByItsField() {
        census("sonar", 1000);
        assertRefused("{'priors': {'mortalty': {'lower': 0.1, 'upper': 0.2}}}", "settings.priors.mortalty");
        assertRefused("{'priors': {'visitors': {'lower': 0.2, 'upper': 0.1}}}", "settings.priors.visitors.upper");
        assertRefused("{'leaveOut': {'kinds': ['counts']}}", "settings.leaveOut.kinds");
        assertRefused("{'surveyedShar': 0.5}", "settings.surveyedShar");
        assertRefused("{'latitude': 45}", "settings.latitude");
        assertRefused("[]", "settings");
    }

    @Test
    void aPopulationHoldsFiftyRuns() {
        IntStream.range(0, 50).forEach(n -> admin.ok("PUT", path + "/runs/try-" + n, "{}"));

        assertThat(admin.call("PUT", path + "/runs/more", "{}")
                        .json()
                        .path("detail")
                        .asText())
                .contains("50");
        assertThat(admin.call("PUT", path + "/runs/try-0", "{}").status()).isEqualTo(200);
        IntStream.range(0, 50)
                .forEach(n -> admin.call("DELETE", path + "/runs/try-" + n, "").orFail());
    }

    private void assertRefused(String settings, String field) {
        Api.Answer answer = admin.call("PUT", path + "/runs/wrong", "{'settings': " + settings + "}");
        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.json().path("field").asText()).isEqualTo(field);
    }

    private String census(String series, int adults) {
        String rows = IntStream.rangeClosed(2014, 2025)
                .mapToObj(year -> "%s,%s,%s,%s,adults,census\n".formatted(series, year, adults, adults / 10))
                .collect(Collectors.joining());
        return admin.send("kind=counts&population=" + river, "series,year,count,se,of,scale\n" + rows)
                .orFail()
                .json()
                .path("id")
                .asText();
    }

    private static double adults(JsonNode forecast) {
        return forecast.at("/inputs/adults/estimate").asDouble();
    }
}
