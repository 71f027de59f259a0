package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scute.launcher.client.Api;

/** A forecast that cannot be trusted says so, in the same way wherever it is read. The records are simulated. */
class TrustPagesTest extends InBrowser {
    private static final String TREND = "[-−+]\\d+\\.\\d% a year|hance of fewer adults|(Trend|Growth|Change) a year";

    @Test
    void aFailedFitGivesNoDirectionAnywhereAndSaysFirstWhatToMend() throws Exception {
        String river = admin.population();
        // The river is growing, and this census falls by a fifth each year.
        JsonNode forecast = admin.forecast(
                river,
                admin.submit(river, Client.example("growing-river-captures.csv")),
                census(river, 10, year -> 20_000 * Math.pow(0.8, year)));
        String mend = forecast.at("/mendFirst/0").asText();
        assertThat(forecast.path("direction").asText()).isEqualTo("unknown");
        assertThat(mend).isNotEmpty().isEqualTo(forecast.at("/warnings/0").asText());

        Page page = chromium.signedIn(admin);
        String base = "/populations/" + river;
        for (String part : List.of(
                "",
                "/harvest",
                "/listing",
                "/100-years",
                "/checks",
                "/published-models",
                "/what-if?harvestPercent=1",
                "/report")) {
            page.navigate(base + part);
            assertThat(page.locator("section").first().innerText()).as(part).contains(mend);
            assertThat(page.textContent("main").replace(mend, "")).as(part).doesNotContainPattern(TREND);
        }
        page.navigate(base + "/history");
        assertThat(page.locator("[data-label='Trend a year']").first().innerText())
                .contains("Unknown", "failed a check");
        await().pollInSameThread()
                .atMost(Client.PATIENCE)
                .until(() -> page.navigate("/?find=" + river).text().contains("failed a check</small>"));
        assertThat(page.locator("#populations :is(.falling, .rising)").count()).isZero();
        assertThat(page.innerText("[data-label='Chance of decline']")).isEqualTo("Unknown");

        assertThat(SharedStack.get().run("forecast", river).out())
                .containsSubsequence("Mend first: " + mend, "Direction: unknown")
                .doesNotContainPattern(TREND);
        assertThat(admin.text(base + "/forecast?format=csv")
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .contains("readFirst", mend);
        assertThat(admin.ok("POST", "/analyses/forecast", "{'population': '" + river + "'}")
                        .path("direction")
                        .asText())
                .isEqualTo("unknown");
    }

    @Test
    void aPoorTrackRecordBecomesAFindingOfTheSameVersionEverywhere() throws Exception {
        String river = admin.population();
        String base = "/populations/" + river;
        int before = admin.forecast(river).path("version").asInt();
        Page page = chromium.signedIn(admin);
        page.navigate(base);
        // Steady growth turns, with no warning, into a fall of a fifth each year.
        census(river, 17, year -> 500 * Math.pow(1.06, Math.min(year, 12)) * Math.pow(0.8, Math.max(0, year - 12)));
        JsonNode forecast =
                await().atMost(Client.PATIENCE).until(() -> admin.get(base + "/forecast"), TrustPagesTest::isPoor);
        String finding = "the model held today's estimate within its limits in";

        assertThat(forecast.path("version").asInt()).isEqualTo(before + 1);
        assertThat(forecast.path("warnings").toString()).containsOnlyOnce(finding);
        page.getByText(finding).waitFor();
        String open = page.innerText(".stats");
        for (String part : List.of("", "/report", "/report?version=" + (before + 1))) {
            page.navigate(base + part);
            assertThat(page.innerText(".stats")).as(part).isEqualTo(open);
            assertThat(page.innerText("main")).as(part).contains(finding);
        }
        await().atMost(Client.PATIENCE)
                .until(() -> admin.api().all("/forecasts").stream()
                        .anyMatch(each -> each.path("population").asText().equals(river) && isPoor(each)));
        assertThat(isPoor(admin.ok("POST", "/analyses/forecast", "{'population': '" + river + "'}")))
                .isTrue();
        for (String command : List.of("forecast", "track-record")) {
            assertThat(SharedStack.get().run(command, river).out()).contains("Poor track record: ");
        }
    }

    @Test
    void aSpawningRunIsSetInTheFormAndOnlyToYesOrNo() {
        String river = admin.population();
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/populations/" + river);
        page.selectOption("[name=spawningRun]", "false");
        page.click("button:text-is('Save')");
        page.waitForURL(url -> !url.contains("/admin/"));

        assertThat(admin.get("/populations/" + river).path("spawningRun").toString())
                .isEqualTo("false");
        page.navigate("/admin/populations/" + river);
        assertThat(page.inputValue("[name=spawningRun]")).isEqualTo("false");
        Api.Answer refused = admin.call(
                "PUT", "/populations/" + river, "{'name': 'A', 'designatableUnit': '6', 'spawningRun': 'spring'}");
        assertThat(refused.json().path("field").asText()).isEqualTo("spawningRun");
        assertThat(refused.json().path("detail").asText()).contains("true or false");
    }

    private static boolean isPoor(JsonNode forecast) {
        return forecast.path("findings").findValuesAsText("code").contains("poor-track-record");
    }

    /** Sends a census that ends in 2025 and is good to 5%, and returns the submission's id. */
    private static String census(String river, int years, IntToDoubleFunction adults) {
        String counts = IntStream.range(0, years)
                .mapToObj(i -> "%d,%d,%d,Sonar,adults,census"
                        .formatted(
                                2026 - years + i,
                                Math.round(adults.applyAsDouble(i)),
                                Math.round(adults.applyAsDouble(i) / 20)))
                .collect(Collectors.joining("\n", "year,count,se,series,of,scale\n", "\n"));
        return admin.send("kind=counts&population=" + river, counts)
                .orFail()
                .json()
                .path("id")
                .asText();
    }
}
