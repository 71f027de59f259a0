package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

/** A scientist tries her own assumptions, and an admin adopts one of them. The records are simulated. */
class RunPagesTest extends InBrowser {
    @Test
    void aRunIsMadeComparedAndAdoptedAndThenJudgedByItsOwnAssumptions() throws Exception {
        String river = Client.fresh("river");
        String base = "/populations/" + river;
        admin.ok("PUT", base, "{'name': 'A', 'designatableUnit': '6', 'harvestRule': {'rate': 0.03}}");
        String sent = admin.submit(river, Client.example("growing-river-captures.csv"));
        JsonNode headline = admin.forecast(river, sent);
        Page scientist = chromium.signedIn(admin.member("submitter"));
        scientist.navigate(base);
        scientist.click(".group:text-is('Deciding')");
        scientist.click("a:text-is('New run')");
        scientist.fill("[name=run]", "quarter-seen");
        scientist.fill("[name=surveyedShare]", "0.25");
        scientist.selectOption("[name=prior1]", "adult-mortality");
        scientist.fill("[name=priorLower1]", "0.2");
        scientist.fill("[name=priorUpper1]", "0.02");
        scientist.getByText("Start the run").click();
        assertThat(scientist.getAttribute("[aria-invalid]:focus", "name")).startsWith("prior");
        scientist.fill("[name=priorLower1]", "0.02");
        scientist.fill("[name=priorUpper1]", "0.2");
        scientist.getByText("Start the run").click();

        scientist
                .locator("#runs tr:has-text('quarter-seen'):has-text('Passed')")
                .waitFor();
        assertThat(scientist.locator("#runs .plot path.line").count()).isEqualTo(2);
        scientist.getByText("Work out the sensitivity").click();
        assertThat(scientist.innerText("#sensitivity .quotable"))
                .isEqualTo(admin.get(base + "/sensitivity").path("sentence").asText());
        scientist.click("#runs a:text-is('quarter-seen')");
        assertThat(scientist.innerText("#run"))
                .contains("Prior for adult mortality: 0.02 to 0.2")
                .doesNotContain("Adopt");

        Page chair = chromium.signedIn(admin);
        chair.navigate(scientist.url());
        chair.getByText("Adopt this run").click();
        chair.getByLabel("Note").fill("Agreed by the panel.");
        chair.click("button:text-is('Adopt')");
        chair.waitForURL("**/assessments/1");

        JsonNode adopted = admin.get(base + "/assessments/1");
        // The nets see a quarter of the river, so it has four times the adults, and four times the quota.
        assertThat(adopted.at("/quota/fishPerYear").asDouble()
                        / headline.at("/quota/fishPerYear").asDouble())
                .isBetween(3.4, 4.6);
        assertThat(adopted.at("/settings/surveyedShare").asDouble()).isEqualTo(0.25);
        assertThat(adopted.at("/sensitivity/rows")).isNotEmpty();
        assertThat(chair.innerText("#assessment"))
                .contains("Agreed by the panel.", "the run quarter-seen, has not left it");
        chair.navigate(base);
        assertThat(chair.innerText(".stats"))
                .containsSubsequence(
                        adopted.at("/quota/fishPerYear").asInt() + " adults a year",
                        "Adopted on",
                        "gives " + headline.at("/quota/fishPerYear").asInt());

        assertThat(SharedStack.get()
                        .run("run", river, "quarter-seen", "--remove")
                        .exitCode())
                .isZero();
        chair.locator("#departed:has-text('fallen by a third')").waitFor();
        assertThat(admin.get(base + "/assessments/1").path("forecast")).isEqualTo(adopted.path("forecast"));
    }

    @Test
    void aSampledRunShowsItsProgressAndCanBeStopped() {
        String river = admin.population();
        admin.forecast(river, admin.submit(river, Client.example("river-captures-2021-2025.csv")));
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/" + river + "/new-run");
        page.fill("[name=run]", "stopped");
        page.selectOption("[name=method]", "sampled");
        page.getByText("Start the run").click();
        page.locator("#runs tr:has-text('% done') .meter").waitFor();

        page.onceDialog(dialog -> dialog.accept());
        page.click("button:text-is('Stop')");

        page.locator("#runs:not(:has-text('stopped'))").waitFor();
        assertThat(admin.get("/populations/" + river + "/runs").path("items")).isEmpty();
    }

    @Test
    void assumptionsSurviveTheSettingsFormAndReachTheCommandLine() throws Exception {
        String river = admin.population();
        admin.forecast(river, admin.submit(river, Client.example("growing-river-captures.csv")));
        RunningScute stack = SharedStack.get();
        assertThat(stack.run(
                                "set",
                                river,
                                "priors.adult-mortality.lower=0.03",
                                "priors.adult-mortality.upper=0.1",
                                "leaveOut.years=2016,2017",
                                "leaveOut.kinds=harvest",
                                "gearChanges=2021")
                        .exitCode())
                .isZero();
        JsonNode saved = admin.get("/populations/" + river);
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/populations/" + river);
        assertThat(page.inputValue("[name='leaveOut.years']")).isEqualTo("2016, 2017");
        page.getByLabel("Leave out the captures").check();
        page.click("button:text-is('Save')");
        assertThat(page.innerText("form .problem")).contains("“Kinds of file to leave out” leaves out every survey");
        page.getByLabel("Leave out the captures").uncheck();
        page.click("button:text-is('Save')");
        page.waitForURL(admin.address() + "/populations/" + river);
        assertThat(admin.get("/populations/" + river)).isEqualTo(saved);

        assertThat(stack.run("run", river, "all-years", "leaveOut.years=").out())
                .contains("the run all-years", "Quota");
        assertThat(stack.run("runs", river).out()).containsPattern("all-years +admin +quick +\\d");
        assertThat(stack.run("sensitivity", river).out())
                .contains(admin.get("/populations/" + river + "/sensitivity")
                        .path("sentence")
                        .asText());
    }
}
