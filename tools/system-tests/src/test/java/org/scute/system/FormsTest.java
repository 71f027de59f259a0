package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Forms lose nothing, make nothing unasked, and speak in their own labels. */
class FormsTest extends InBrowser {
    @Test
    void aFormThatWasOpenedEarlierUndoesNothing() {
        String river = admin.population();
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/populations/" + river);
        admin.ok("PUT", "/populations/" + river, "{'name': 'A', 'designatableUnit': '6', 'target': 900}");

        page.fill("[name=adults]", "1200");
        page.click("button:text-is('Save')");

        assertThat(page.innerText("form .problem")).contains("nothing was saved", "Adults (fish): \"1200\"");
        assertThat(admin.get("/populations/" + river).hasNonNull("adults")).isFalse();
        page.fill("[name=adults]", "1200");
        page.click("button:text-is('Save')");
        page.waitForURL(admin.address() + "/populations/" + river);
        assertThat(Stream.of("target", "adults")
                        .map(name ->
                                admin.get("/populations/" + river).path(name).asInt()))
                .containsExactly(900, 1200);
    }

    @Test
    void aLikelySlipIsAskedAboutOnceAndTheApiWarnsOfIt() {
        String river = Client.fresh("river");
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/populations");
        Map.of("id", river, "name", "A", "latitude", "48", "longitude", "93")
                .forEach((name, value) -> page.fill("[name=" + name + "]", value));
        page.selectOption("[name=status]", "threatened");
        page.getByText("Add the population").click();

        assertThat(page.innerText(".error")).contains("West longitudes are negative");
        assertThat(admin.api().get("/populations/" + river).status()).isEqualTo(404);
        page.getByLabel("It is right that").check();
        page.getByText("Add the population").click();
        page.waitForURL(admin.address() + "/populations/" + river);
        page.navigate("/admin/populations/" + river);
        page.fill("[name=asymptoticLengthMm]", "150");
        page.click("button:text-is('Save')");
        assertThat(page.inputValue("[aria-invalid]")).isEqualTo("150");
        assertThat(admin.get("/populations/" + river).path("warnings").toString())
                .contains("longitude is 93");
    }

    @Test
    void aTakenIdRenamesNoAgencyAndAWebhookCanBeChanged() {
        String agency = admin.member("viewer").agency();
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/agencies");
        page.fill("[name=id]", agency);
        page.fill("[name=name]", "Usurper");
        page.keyboard().press("Enter");
        assertThat(page.innerText(".error")).contains("is taken");
        assertThat(admin.get("/agencies/" + agency).path("name").asText()).isEqualTo("An agency");

        admin.ok("PUT", "/webhooks/" + agency, "{'url': 'http://127.0.0.1:9/old', 'populations': ['unit-2']}");
        page.navigate("/admin/webhooks");
        page.click("a:text-is('" + agency + "')");
        page.fill("#webhook [name=url]", "http://127.0.0.1:9/new");
        page.keyboard().press("Enter");
        page.getByText("whsec_").waitFor();
        assertThat(admin.text("/webhooks/" + agency)).contains("/new", "unit-2");
        admin.call("DELETE", "/webhooks/" + agency, "");
    }

    @Test
    void aBaselinesNamesAreMappedInItsSettingsAndOnlyWhatExistsIsOffered() {
        String baseline = Client.fresh("baseline");
        String river = admin.population();
        String fish = IntStream.range(0, 20)
                .mapToObj(i -> "F" + i + "," + (i < 10 ? "North,1/1" : "South,2/2"))
                .collect(Collectors.joining("\n", "sample_id,population,L1\n", "\n"));
        admin.restingOn(
                "/baselines/" + baseline,
                admin.send("kind=baseline&baseline=" + baseline, fish)
                        .orFail()
                        .json()
                        .path("id")
                        .asText());
        Page page = chromium.signedIn(admin);
        page.navigate("/genetics/baselines/" + baseline);
        page.getByText("Settings").click();
        page.selectOption("[name=to1]", river);
        page.click("button:text-is('Save')");
        page.waitForURL("**/admin/baselines");

        assertThat(admin.get("/baselines/" + baseline + "/settings")
                        .path("populations")
                        .toString())
                .isEqualTo("{\"North\":\"" + river + "\"}");
        page.navigate("/send?kind=mixture");
        assertThat(page.locator("select[name=area], select[name=baseline]").count())
                .isEqualTo(2);
        page.navigate("/admin/areas");
        assertThat(page.locator("select[name=parent]").count()).isOne();
    }

    @Test
    void aLiveUpdateKeepsWhatWasTickedAndChosen() {
        String river = admin.population();
        admin.forecast(river, admin.submit(river, Client.example("river-captures-2021-2025.csv")));
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/" + river + "/rule-trial");
        page.uncheck("[name=scutesRule]");
        page.selectOption("[name=ruleOf1]", "low");

        admin.ok("PUT", "/populations/" + river, "{'name': 'Renamed', 'designatableUnit': '6'}");

        page.locator("h1:text-is('Renamed')").waitFor();
        assertThat(page.isChecked("[name=scutesRule]")).isFalse();
        assertThat(page.inputValue("[name=ruleOf1]")).isEqualTo("low");
    }

    @Test
    void pagesSpeakInTheirOwnLabelsAndOfferOnlyWhatCanWork() {
        String river = Client.fresh("river");
        admin.ok("PUT", "/populations/" + river, "{'name': 'Rivière " + river + "', 'designatableUnit': '6'}");
        Page page = chromium.signedIn(admin);

        page.navigate("/?find=riviere+" + river);
        assertThat(page.innerText("#populations tbody")).contains("Rivière");
        page.navigate("/populations/growing-river/what-if");
        assertThat(page.locator("[name=harvestSex], [name=femalesPerYear]").count())
                .isZero();
        page.navigate("/populations/growing-river/what-if?harvestPercent=1&harvestSex=male");
        assertThat(page.innerText("form")).contains("“Sex harvested” needs a fit with sexes");
        page.navigate("/populations/growing-river/changes?from=0&to=1");
        assertThat(page.inputValue("[name=from][aria-invalid]")).isEqualTo("0");
        page.navigate("/populations/no-such-river");
        assertThat(page.innerText("main")).contains("no population named").doesNotContain("/api/");
        page.navigate("/send?population=" + river);
        page.waitForLoadState();
        page.setInputFiles(
                "#file", new FilePayload("a.csv", "text/csv", "date,Length\n03/04/2021,91\n".getBytes(UTF_8)));
        assertThat(page.innerText(".questions"))
                .contains("Read as total length")
                .doesNotContain("columns=", "dateOrder=");
    }

    @Test
    void anotherSpeciesIsMeasuredOnlyAgainstATargetOfItsOwn() throws Exception {
        String river = Client.fresh("river");
        String settings = "{'name': 'A', 'designatableUnit': '6', 'species': 'shortnose sturgeon', 'adults': 50000%s}";
        admin.ok("PUT", "/populations/" + river, settings.formatted(""));
        String borrowed = String.format(
                Locale.ENGLISH, "%,.0f", admin.forecast(river).path("target").asDouble());
        await().atMost(Client.PATIENCE)
                .until(() -> admin.api().all("/forecasts").toString().contains(river));
        Page page = chromium.signedIn(admin);

        for (String part : List.of("", "/100-years", "/report")) {
            page.navigate("/populations/" + river + part);
            assertThat(page.innerText("main"))
                    .as(part)
                    .doesNotContainPattern("% of the (recovery )?target|Target, " + borrowed);
        }
        assertThat(page.innerText(".stats")).contains("needs a target of its own");
        page.navigate("/?find=" + river);
        assertThat(page.innerText("[data-label='Against target']")).isEqualTo("No target");
        assertThat(SharedStack.get().run("forecast", river).out()).contains("Target: none");

        page.navigate("/populations/" + river);
        admin.ok("PUT", "/populations/" + river, settings.formatted(", 'target': 100000"));
        page.locator(".stats:has-text('50% of the target of 100,000')").waitFor();
    }
}
