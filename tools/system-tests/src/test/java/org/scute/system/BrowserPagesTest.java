package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What holds on every page, and the admin's forms. */
class BrowserPagesTest extends InBrowser {
    /** The browser also stops at parts that scroll. */
    private static final int SPARE_PRESSES = 3;

    private static final String MARKUP = "<img src=x id=planted>\"'&amp;{screen.title}";

    @Test
    void everyPageFitsAPhoneAndLabelsItsFields() {
        Page page = chromium.signedIn(admin);
        page.setViewportSize(375, 700);
        for (String path : everyPage()) {
            assertThat(page.navigate(path).status()).as(path).isEqualTo(200);
            assertThat(page.locator(".problem").allInnerTexts()).as(path).isEmpty();
            assertThat(page.locator("section > h2:only-child").allInnerTexts())
                    .as(path + " has a bare heading")
                    .isEmpty();
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(path)
                    .isEqualTo(375);
            assertThat(
                            page.evaluate(
                                    "[...document.querySelectorAll('input:not([type=hidden]), select')].filter(field => !field.labels.length).length"))
                    .as(path)
                    .isEqualTo(0);
        }
    }

    @Test
    void theTabKeyReachesEveryControlOfEveryPageAndShowsWhereItIs() {
        Page page = chromium.signedIn(admin);
        for (String path : everyPage()) {
            page.navigate(path);
            int controls = (int) page.evaluate("""
                    () => {
                      window.unreached = new Set([...document.querySelectorAll('a[href], button, input, select, summary, [tabindex="0"]')]
                        .filter(each => each.checkVisibility() && !each.disabled));
                      addEventListener('focusin', ({target}) =>
                        getComputedStyle(target).outlineStyle !== 'none' && unreached.delete(target));
                      return unreached.size;
                    }""");
            for (int press = 0; press < controls + SPARE_PRESSES; press++) {
                page.keyboard().press("Tab");
            }
            assertThat(controls).as(path).isPositive();
            assertThat(page.evaluate("[...unreached].map(each => each.outerHTML)"))
                    .as(path)
                    .isEqualTo(List.of());
        }
    }

    @Test
    void namesAndNotesStayText() {
        String river = Client.fresh("river");
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/populations");
        page.fill("[name=id]", river);
        page.fill("[name=name]", MARKUP);
        page.selectOption("[name=status]", "threatened");
        page.fill("[name=latitude]", "451");
        page.fill("[name=longitude]", "-66.98765");
        page.keyboard().press("Enter");
        page.locator("[name=latitude][aria-invalid]").waitFor();
        assertThat(page.inputValue("[name=name]")).isEqualTo(MARKUP);
        page.fill("[name=latitude]", "45.12345");
        page.keyboard().press("Enter");
        page.waitForURL("**/populations/" + river);

        String tag = Client.fresh("tag");
        String cell = '"' + MARKUP.replace("\"", "\"\"") + '"';
        admin.forecast(
                river, admin.submit(river, "date,tag,site,notes\n2020-05-01," + tag + "," + cell + "," + cell + "\n"));
        for (String path : List.of(
                "/fish?tag=" + tag, "/populations/" + river, "/populations/" + river + "/report", "/send", "/")) {
            page.navigate(path);
            assertThat(page.textContent("main")).as(path).contains(MARKUP);
            assertThat(page.locator("#planted").count()).as(path).isZero();
        }
        page.locator(".pin[title*=planted]").dispatchEvent("click");
        assertThat(page.innerText(".leaflet-popup-content")).isEqualTo(MARKUP);
        assertThat(page.content()).contains("45.12345");
        assertThat(chromium.signedIn(admin.member("submitter")).content())
                .contains(river)
                .doesNotContain("45.12345", "66.98765");
    }

    @Test
    void savingSettingsUnchangedLosesNone() {
        String river = Client.fresh("river");
        JsonNode before = admin.ok(
                "PUT",
                "/populations/" + river,
                "{'name': 'A', 'designatableUnit': '8A', 'adults': 1200, 'k': 0.0512, 'maturityAge': 20, 'model': 'age', 'catastrophe': {'annualProbability': 0.004, 'severity': 0.5}}");
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/populations/" + river);
        page.click("button.primary");
        page.waitForURL(admin.address() + "/populations/" + river);
        assertThat(admin.get("/populations/" + river)).isEqualTo(before);
    }

    @Test
    void anAdminIssuesATokenWhoseSessionEndsWhenItIsRevoked() {
        String agency = Client.fresh("agency");
        Page page = chromium.signedIn(admin);
        page.navigate("/admin/agencies");
        page.fill("[name=id]", agency);
        page.fill("[name=name]", "Northern district");
        page.keyboard().press("Enter");
        page.waitForURL("**/admin/agencies/" + agency);
        page.getByText("Issue the token").click();
        Page member = chromium.signedIn(new Client(admin.address(), page.innerText(".secret")));
        assertThat(member.navigate("/admin").status()).isEqualTo(403);

        page.onceDialog(dialog -> dialog.accept());
        page.click("button:text-is('Revoke')");
        page.getByText("Revoked").waitFor();
        member.navigate("/");
        assertThat(member.innerText("h1")).isEqualTo("Sign in");
        page.navigate("/admin/audit?agency=" + agency);
        assertThat(page.innerText("table")).contains("Sign in", "Refused");
    }

    @Test
    void aServiceThatIsDownLeavesTheRestOfThePage() throws IOException {
        Page page = chromium.signedIn(admin);
        ProcessHandle demography = SharedStack.get().process("demography");
        demography.destroyForcibly();
        try {
            await().until(() -> !demography.isAlive());
            page.navigate("/populations/black-lake/estimates");
            assertThat(page.innerText(".problem")).contains("demography service is not answering");
            page.navigate("/populations/black-lake");
            assertThat(page.innerText(".stats")).contains("1,100 adults");
        } finally {
            await().atMost(Client.PATIENCE)
                    .until(() -> admin.api().get("/status").isSuccess());
        }
    }

    /** With each tab of a rich, a thin and an empty population. */
    private static List<String> everyPage() {
        Page page = chromium.signedIn(admin);
        List<String> paths = new ArrayList<>();
        for (String population : List.of("growing-river", "black-lake", "unit-2")) {
            List<String> tabs = Chromium.tabsOf(page, population);
            assertThat(tabs).isNotEmpty();
            paths.addAll(tabs);
        }
        page.close();
        paths.addAll(List.of(
                "/",
                "/populations/namakan-river/habitat",
                "/populations/unit-2/what-if",
                "/populations/growing-river/what-if?harvestPercent=2",
                "/populations/growing-river/rule-trial?scutesRule=yes&rulePercent1=5",
                "/populations/black-lake/report",
                "/genetics",
                "/genetics/mixtures/green-bay",
                "/genetics/baselines/lake-michigan",
                "/fish?tag=999.100000013571",
                "/files",
                "/files/"
                        + admin.get("/submissions?population=black-lake")
                                .at("/items/0/id")
                                .asText(),
                "/send",
                "/admin",
                "/admin/agencies",
                "/admin/agencies/admin",
                "/admin/populations",
                "/admin/populations/black-lake",
                "/admin/areas",
                "/admin/areas/green-bay",
                "/admin/baselines",
                "/admin/baselines/lake-michigan",
                "/populations/growing-river/new-run",
                "/populations/growing-river/adopt?version=1",
                "/admin/webhooks",
                "/admin/audit",
                "/admin/dead-letters"));
        return paths;
    }
}
