package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scute.numerics.Rounding;

/** A biologist's and a manager's journeys. */
class BrowserTest extends InBrowser {
    @Test
    void thePrintedLinkSignsTheAdminInOnce() throws IOException {
        Matcher link = Pattern.compile("http\\S+/sign-in/link/\\S+")
                .matcher(SharedStack.get().output());
        assertThat(link.find()).isTrue();
        Page page = chromium.stranger();
        page.navigate(link.group());
        assertThat(page.innerText("#populations")).contains("Black Lake", "Namakan River");
        assertThat(page.innerText("tr:has-text('Saskatchewan River')")).contains("assumed");
        assertThat(page.locator("#map .leaflet-marker-icon.pin").count()).isGreaterThan(5);
        page.getByLabel("Find a population").fill("namak");
        page.keyboard().press("Enter");
        page.waitForURL("**/*find=namak*");
        assertThat(page.locator("#populations tbody tr:visible").count()).isEqualTo(1);

        Page second = chromium.stranger();
        second.navigate(link.group());
        assertThat(second.innerText("main")).contains("has been used");

        page.getByText("Sign out").click();
        page.waitForURL("**/sign-in");
        page.navigate("/admin");
        assertThat(page.innerText("h1")).isEqualTo("Sign in");
    }

    @Test
    void theProviderSignsInOnlyThoseOfARegisteredAgency() {
        Page page = chromium.stranger();
        SharedStack.provider().signInNextAs(Map.of("scute_agency", "nobody", "scute_role", "admin"));
        page.navigate("/");
        page.getByText("organisation’s account").click();
        page.getByText("do not name a registered agency").waitFor();

        String agency = admin.member("viewer").agency();
        SharedStack.provider().signInNextAs(Map.of("scute_agency", agency, "scute_role", "viewer"));
        page.getByText("organisation’s account").click();
        page.locator("h1:text-is('Populations')").waitFor();
        assertThat(page.innerText(".masthead")).contains(agency + " · viewer").doesNotContain("Admin", "Send data");
    }

    @Test
    void aFileChangesTheOpenForecastAndItsWithdrawalChangesItBack() {
        String river = admin.population();
        admin.forecast(river);
        Page watching = chromium.signedIn(admin.member("viewer"));
        watching.navigate("/populations/" + river);
        assertThat(watching.innerText(".stats")).contains("Not counted", "The trend is assumed", "None");
        watching.evaluate("window.neverReloaded = true");

        Page sending = chromium.signedIn(admin.member("submitter"));
        sending.navigate("/send?population=" + river);
        drop(sending, Client.example("river-captures-2021-2025.csv"));
        sending.getByText("Confirm and send").click();
        sending.locator(".steps .done:has-text('Forecast')").waitFor();

        String id = sending.url().replaceAll(".*/", "");
        JsonNode adults = admin.forecast(river, id).at("/inputs/adults");
        watching.locator(".stats:has-text('Fitted to the surveys of 2021 to 2025')")
                .waitFor();
        assertThat(watching.innerText(".stats strong")).isEqualTo(rounded(adults) + " adults");

        sending.onceDialog(dialog -> dialog.accept());
        sending.getByText("Withdraw").click();
        watching.locator(".stats:has-text('Not counted')").waitFor();
        assertThat(watching.evaluate("window.neverReloaded")).isEqualTo(true);

        watching.navigate("/populations/" + river + "/changes?from=1&to=2");
        assertThat(watching.innerText("#changes")).contains("Captures from agency-", "was: Assumed");
        assertThat(watching.locator("#changes a[href='/files/" + id + "']").count())
                .isEqualTo(1);
    }

    @Test
    void aSenderAnswersEveryQuestionTogetherAndSavesAProfile() {
        String river = admin.population();
        String profile = Client.fresh("survey");
        Page page = chromium.signedIn(admin);
        page.navigate("/send?population=" + river);
        choose(page, "date,Length,Fate\n03/04/2021,91,R\n05/04/2021,120,P\n");
        page.getByLabel("may be total or fork length").selectOption("fork_length:Length");
        page.getByLabel("Day and month cannot be told apart").selectOption("mdy");
        page.getByLabel("has no unit").selectOption("cm");
        page.getByLabel("does not say whether the fish lived").selectOption("fate:P=dead");
        page.click("#answer");
        page.getByLabel("Save these options as a profile").fill(profile);
        page.click("#confirm");
        page.waitForURL("**/files/*");

        assertThat(admin.text("/populations/" + river + "/records")).contains("2021-05-04,2021,,,1200,,,,,,,dead");
        assertThat(admin.get("/profiles/" + profile).at("/options/codes").asText())
                .isEqualTo("fate:P=dead");
    }

    @Test
    void aSenderCorrectsColumnsAndUnitsSeesBadRowsAndReplacesTheFile() {
        String river = admin.population();
        String file = "date,tag,Stretch\n2020-05-01,A1,123.4\n2020-05-02,A2,long\n2020-05-03,A3,99\n";
        Page page = chromium.signedIn(admin);
        page.navigate("/send?population=" + river);
        choose(page, file);
        page.locator("select[name='column:Stretch']").selectOption("total_length");
        page.locator("[name=lengthUnit][aria-invalid]").selectOption("cm");
        page.locator("td.bad").waitFor();
        assertThat(page.innerText("tr:has(td.bad)")).startsWith("3").contains("long");
        assertThat(page.isDisabled("#confirm")).isTrue();
        assertThat(admin.get("/submissions?population=" + river).path("items")).isEmpty();

        page.getByLabel("Leave the bad rows out").check();
        page.click("#confirm");
        page.waitForURL("**/files/*");
        String first = page.url().replaceAll(".*/", "");
        assertThat(admin.get("/submissions/" + first + "/records").findValues("totalLengthMm"))
                .extracting(JsonNode::asDouble)
                .containsExactly(1234.0, 990.0);

        page.locator("a:text-is('Replace')").click();
        page.waitForURL("**/send?replaces=*");
        choose(page, file.replace("long", "100"));
        page.click("#confirm");
        page.waitForURL("**/files/*");
        assertThat(admin.get("/submissions/" + first).path("state").asText()).isEqualTo("replaced");
        assertThat(admin.get("/submissions/" + page.url().replaceAll(".*/", "") + "/records")
                        .findValues("totalLengthMm"))
                .extracting(JsonNode::asDouble)
                .containsExactly(1234.0, 1000.0, 990.0);
    }

    @Test
    void theFormFollowsTheSendersLastWord() {
        String river = admin.population();
        Page page = chromium.signedIn(admin);
        page.navigate("/send?population=" + river);
        choose(page, "year,Length\n2020,91\n");
        page.getByLabel("may be total or fork length").selectOption("total_length:Length");
        page.getByLabel("has no unit").selectOption("cm");
        page.click("#answer");
        page.locator("select[name='column:Length']").selectOption("fork_length");
        page.locator("th:has-text('Fork length')").waitFor();

        choose(page, "year,Length\n2021,40\n");
        page.getByLabel("has no unit").selectOption("in");
        page.getByLabel("may be total or fork length").selectOption("total_length:Length");
        page.click("#answer");
        page.locator("#confirm").waitFor();
        page.fill("[name=embargoUntil]", "2099-01-01");
        page.click("#confirm");
        page.waitForURL("**/files/*");
        JsonNode first = admin.get("/submissions/" + page.url().replaceAll(".*/", ""));
        assertThat(first.path("embargoUntil").asText()).isEqualTo("2099-01-01");

        page.locator("a:text-is('Replace')").click();
        page.getByText("in place of " + first.path("filename").asText()).waitFor();
        choose(page, "year,TL\n2021,50\n");
        page.click("#confirm");
        page.waitForURL("**/files/*");
        assertThat(admin.text("/populations/" + river + "/records")).contains("2021,,1270");
    }

    @Test
    void aWhatIfKeepsASlipThenMatchesTheApiAndCanBeShared() {
        Page page = chromium.signedIn(admin.member("viewer"));
        page.navigate("/populations/unit-6/what-if");
        page.getByLabel("Or percent a year").fill("five");
        page.keyboard().press("Enter");
        page.locator("[name=harvestPercent][aria-invalid]").waitFor();
        assertThat(page.inputValue("[name=harvestPercent]")).isEqualTo("five");
        assertThat(page.innerText(".error")).contains("not a number");

        page.getByLabel("Or percent a year").fill("1");
        page.keyboard().press("Enter");
        page.getByText("Side by side, from assumed adults").waitFor();
        assertThat(page.url()).endsWith("/what-if?harvestPercent=1");
        assertThat(page.locator(".plot path.line").count()).isEqualTo(2);
        JsonNode answer = admin.ok(
                "POST", "/analyses/forecast", "{'population': 'unit-6', 'changes': {'harvest': {'rate': 0.01}}}");
        assertThat(page.innerText("tr:has-text('Adults in')"))
                .containsSubsequence(rounded(answer.at("/baseline/adults/20")), rounded(answer.at("/adults/20")));

        Page colleague = chromium.stranger();
        colleague.navigate(page.url());
        colleague.getByLabel("Token").fill(admin.token());
        colleague.keyboard().press("Enter");
        assertThat(colleague.innerText("#outcome table")).isEqualTo(page.innerText("#outcome table"));
    }

    @Test
    void aWhatIfAndAReverseQuestionFollowTheFit() {
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/growing-river/what-if?harvestPercent=90");
        assertThat(page.innerText("tr:has-text('Chance of fewer adults')")).endsWith("over 99%");

        page.navigate("/populations/growing-river/what-if?meanLengthMm=250&byYear=2080");
        assertThat(page.innerText(".quotable")).matches("For a 95% chance .* in 2080, stock [\\d,]+ fish a year\\.");
    }

    @Test
    void theReportStandsAloneAndPrints(@TempDir Path folder) throws IOException {
        String river = admin.population();
        admin.forecast(river);
        admin.forecast(river, admin.submit(river, Client.example("river-captures-2016-2020.csv")));
        assertThat(admin.text("/populations/" + river + "/report?version=1"))
                .contains("version 1,", "assumed, not a count", "no agency’s files");
        assertThat(admin.api()
                        .get("/populations/" + river + "/report?version=99")
                        .status())
                .isEqualTo(404);

        Path saved = Files.writeString(folder.resolve("report.html"), admin.text("/populations/" + river + "/report"));
        Page page = chromium.stranger();
        List<String> requests = new ArrayList<>();
        page.onRequest(request -> requests.add(request.url()));
        page.navigate(saved.toUri().toString());
        assertThat(requests).hasSize(1);
        assertThat(page.innerText("main"))
                .contains(
                        "Methods",
                        "Every finding, worst first",
                        "Administrators",
                        "by Scute " + admin.get("/status").path("version").asText());
        assertThat(page.locator("#forecast path.band.first").boundingBox().width)
                .isGreaterThan(400);
        assertThat(Chromium.sheets(page)).isBetween(3L, 9L);
    }

    @Test
    void anAdminAddsAndDeletesAWebhook() {
        String river = admin.population();
        admin.forecast(river);
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/webhooks");
        page.fill("[name=id]", river);
        page.fill("[name=url]", "not an address");
        page.fill("[name=populations]", river);
        page.getByText("Save the webhook").click();
        page.locator("[name=url][aria-invalid]").fill(admin.api().address() + "/hook");
        page.getByText("Save the webhook").click();
        page.getByText("whsec_").waitFor();
        assertThat(admin.get("/webhooks").findValuesAsText("id")).contains(river);

        Locator row = page.locator("tr:has-text('" + river + "')");
        page.onceDialog(dialog -> dialog.accept());
        row.getByText("Delete").click();
        row.waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        assertThat(admin.get("/webhooks").findValuesAsText("id")).doesNotContain(river);
    }

    private static String rounded(JsonNode fish) {
        return String.format(
                Locale.ENGLISH,
                "%,.0f",
                Rounding.fish(
                        fish.path("estimate").asDouble(),
                        fish.path("lower").asDouble(),
                        fish.path("upper").asDouble()));
    }

    private static void drop(Page page, String file) {
        page.waitForLoadState();
        JSHandle dragged = page.evaluateHandle(
                "text => { const held = new DataTransfer(); held.items.add(new File([text], 'spring.csv')); return held; }",
                file);
        page.dispatchEvent(".drop", "drop", Map.of("dataTransfer", dragged));
    }

    private static void choose(Page page, String file) {
        page.waitForLoadState();
        page.setInputFiles("#file", new FilePayload("spring.csv", "text/csv", file.getBytes(UTF_8)));
    }
}
