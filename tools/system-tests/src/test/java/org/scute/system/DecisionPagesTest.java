package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a manager reads first, and the decisions behind it. */
class DecisionPagesTest extends InBrowser {
    private static final int SCREEN_HEIGHT = 800;

    @ParameterizedTest
    @ValueSource(strings = {"growing-river", "failing-river", "black-lake", "fox-river", "unit-2"})
    void thePageIsShortAndItsFirstScreenAnswersFourQuestions(String river) {
        Page page = chromium.signedIn(admin.member("viewer"));
        page.setViewportSize(1280, SCREEN_HEIGHT);
        page.navigate("/populations/" + river);

        assertThat(page.innerText("body").split("\\s+", -1)).hasSizeLessThanOrEqualTo(600);
        assertThat(page.innerText("main")).doesNotContainPattern("[-−+]0\\.0%|\\d\\.\\d+ adults");
        assertThat(page.locator(".points li").count()).isLessThanOrEqualTo(3);
        assertThat(page.locator(".stats > div, figure").all())
                .hasSize(5)
                .extracting(Locator::boundingBox)
                .allMatch(box -> box.y + box.height <= SCREEN_HEIGHT);
    }

    @Test
    void theOverviewLeadsWithTheFailingRiverAndGivesAnAssumedTrendNoArrow() {
        Page page = chromium.signedIn(admin);
        assertThat(page.textContent("#attention")).contains("Failing River").doesNotContain("Growing River");

        page.navigate("/?find=failing");
        assertThat(page.locator("#populations .falling").count()).isOne();
        await().pollInSameThread()
                .atMost(Client.PATIENCE)
                .until(() -> !page.navigate("/?find=black").text().contains("could not be read yet"));
        assertThat(page.locator("#populations :is(.falling, .rising)").count()).isZero();
        assertThat(page.innerText("[data-label='Last survey']")).isEqualTo("2013");
    }

    @Test
    void fourGroupsHoldEveryAddressThatWasReleased() {
        Page page = chromium.signedIn(admin.member("viewer"));

        assertThat(Chromium.tabsOf(page, "growing-river"))
                .map(tab -> tab.replace("/populations/growing-river", ""))
                .doesNotHaveDuplicates()
                .contains(
                        "",
                        "/harvest",
                        "/size-limits",
                        "/listing",
                        "/track-record",
                        "/next-survey",
                        "/100-years",
                        "/checks",
                        "/published-models",
                        "/estimates",
                        "/further-analyses",
                        "/growth",
                        "/year-classes",
                        "/habitat",
                        "/history",
                        "/rule-trial");
        assertThat(page.locator(".group").allInnerTexts())
                .containsExactly("Answers", "Deciding", "Evidence", "History");
    }

    @Test
    void theKeyboardOpensAFoldAndATabAndEachHasItsAddress() {
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/failing-river");
        assertThat(page.isVisible("#quote")).isFalse();
        page.press("summary", "Enter");
        assertThat(page.innerText("#quote")).contains("decline by", "No harvest is advised");

        page.press(".tabs a:text-is('Listing')", "Enter");
        page.waitForURL("**/failing-river/listing");
        // It has 834 adults.
        assertThat(page.innerText("tr:has-text('under 250 adults')")).contains("under 1%");
        page.navigate("/populations/failing-river#quote");
        page.locator("#quote").waitFor();
    }

    @ParameterizedTest
    @ValueSource(strings = {"harvest", "listing", "track-record", "next-survey"})
    void anAssumedTrendGivesNoDecisionButTheDataThatWouldDo(String tab) {
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/unit-2/" + tab);

        assertThat(page.innerText(".sections")).contains("Send captures");
        assertThat(page.locator("table, main form").count()).isZero();
    }

    @Test
    void theTrackRecordIsOnThePageInTheReportAndOnTheCommandLine() throws Exception {
        JsonNode record = await().atMost(Client.PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> admin.get("/populations/failing-river/track-record"),
                        found -> found.path("submissions").size() == 2);
        String verdict = record.path("peels").findValues("held").stream()
                        .filter(JsonNode::asBoolean)
                        .count() + " of 5 earlier fits";
        Page page = chromium.signedIn(admin);
        for (String part : List.of("/track-record", "/report")) {
            page.navigate("/populations/failing-river" + part);
            assertThat(page.innerText("main")).as(part).contains(verdict);
        }
        assertThat(SharedStack.get().run("track-record", "failing-river").out())
                .containsSubsequence("Its forecast for 2025", "2020", "2024", "Mohn's rho");
    }

    @Test
    void surveyPlansKeepASlipAndThenGoIntoTheReport() {
        Page page = chromium.signedIn(admin.member("viewer"));
        page.navigate("/populations/failing-river/next-survey?years1=3&effort1=1&years3=3&effort3=99");
        assertThat(page.inputValue("[name=effort3][aria-invalid]")).isEqualTo("99");

        page.fill("[name=effort3]", "4");
        page.keyboard().press("Enter");
        List<Double> errors = Stream.of("1: 3 years", "3: 3 years")
                .map(plan -> Double.valueOf(
                        page.innerText("tr:has-text('" + plan + "') td").replace("%", "")))
                .toList();
        assertThat(errors.get(1)).isLessThan(errors.get(0));

        String table = page.textContent("#next-survey table");
        page.getByText("Report, with this in it").click();
        page.waitForURL("**/report?*");
        assertThat(page.textContent("#next-survey table")).isEqualTo(table);
    }

    @Test
    void aSizeLimitLeavesTheEggsThatArithmeticGives() throws Exception {
        // Fish of one size spawn at ages 1 and 2. A tenth taken between leaves (1 + 0.9 × 0.99) / (1 + 0.99) = 95%.
        String fish = "asymptoticLengthMm=1500&k=0.6&t0=-10&maturityAge=1&maximumAge=2&survival=0.99";
        Page page = chromium.signedIn(admin);
        for (String part : List.of("size-limits", "report")) {
            page.navigate("/populations/unit-2/" + part + "?" + fish);
            assertThat(page.innerText("#size-limits")).contains("No yearly harvest of the mature fish");
            assertThat(page.innerText("#size-limits tbody tr:last-child td")).isEqualTo("95%");
        }
        page.navigate("/populations/unit-2/size-limits");
        page.fill("[name=minimumLengthMm]", "1400");
        page.fill("[name=maximumLengthMm]", "900");
        page.keyboard().press("Enter");
        assertThat(page.inputValue("[name=maximumLengthMm][aria-invalid]")).isEqualTo("900");

        // No fish grows to three metres.
        assertThat(SharedStack.get()
                        .run("size-limits", "unit-2", "--shortest", "3000")
                        .out())
                .containsPattern("10% +100% +0");
    }

    @Test
    void aSeriesThatContradictsTheCapturesIsNamedAndCorrectedAgesAreOwnedUp() {
        String river = Client.fresh("river");
        admin.ok("PUT", "/populations/" + river, "{'name': 'A', 'designatableUnit': '6', 'ageExponent': 1.054796}");
        // The river is failing, and this index rises by a third each year.
        String counts = IntStream.range(0, 10)
                .mapToObj(year -> (2016 + year) + "," + Math.round(100 * Math.pow(4 / 3.0, year)) + ",5,Anglers")
                .collect(Collectors.joining("\n", "year,count,se,series\n", "\n"));
        admin.forecast(
                river,
                admin.submit(river, Client.example("failing-river-captures.csv")),
                admin.send("kind=counts&population=" + river, counts)
                        .orFail()
                        .json()
                        .path("id")
                        .asText());
        Page page = chromium.signedIn(admin);

        page.navigate("/populations/" + river);
        assertThat(page.innerText(".stats")).contains("The fit disagrees with: Anglers");
        page.navigate("/populations/" + river + "/checks");
        assertThat(page.locator("#sources figure:has-text('disagrees') .plot circle")
                        .count())
                .isEqualTo(10);
        for (String part : List.of("/growth", "/report")) {
            page.navigate("/populations/" + river + part);
            // 30 ^ 1.054796 = 36.1
            assertThat(page.innerText("#ages")).contains("read as 30 counts as 36");
        }
    }

    @Test
    void anIssuedForecastIsJudgedOnceItsYearsAreSurveyed() throws Exception {
        String river = admin.population();
        String early = admin.submit(river, Client.example("river-captures-2016-2020.csv"));
        int version = admin.forecast(river, early).path("version").asInt();
        admin.forecast(river, early, admin.submit(river, Client.example("river-captures-2021-2025.csv")));

        assertThat(SharedStack.get().run("track-record", river).out()).containsPattern("\\n" + version + " +2025 ");
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/" + river + "/track-record");
        assertThat(page.locator(".table:has-text('since been surveyed') [data-label=Year]")
                        .allTextContents())
                .map(String::strip)
                .endsWith("2021", "2022", "2023", "2024", "2025");
    }

    @Test
    void recordedSexesSplitTheHarvest() throws Exception {
        String captures = Client.example("growing-river-captures.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> String.join(",", row[0], row[1], row[2], row[1].matches(".*[02468]") ? "female" : "male"))
                .collect(Collectors.joining("\n", "date,tag,total_length_mm,sex\n", "\n"));
        String river = admin.population();
        JsonNode last = admin.forecast(river, admin.submit(river, captures)).at("/harvestTable/5");
        int females = last.path("femalesPerYear").asInt();
        int males = last.path("malesPerYear").asInt();
        Page page = chromium.signedIn(admin);

        page.navigate("/populations/" + river + "/harvest");
        assertThat(females).isPositive();
        assertThat(page.innerText("#harvest table:has-text('Eggs left')"))
                .contains("females " + females + ", males " + males);
        JsonNode quota = admin.get("/populations/" + river + "/forecast").path("quota");
        assertThat(page.innerText("#harvest tr:has(th:text-is('Females')) td"))
                .isEqualTo("" + quota.path("femalesPerYear").asInt());
        assertThat(SharedStack.get().run("forecast", river).out()).contains(females + ", " + males);
        page.navigate("/populations/" + river + "/what-if?harvestPercent=5&harvestSex=male");
        assertThat(page.innerText("#outcome")).contains("Side by side");
    }

    @Test
    void anIndexAloneGivesATrendButNoNumberOnAnyTab() throws Exception {
        String river = admin.population();
        String index =
                "year,count\n2016,90\n2017,84\n2018,70\n2019,66\n2020,55\n2021,52\n2022,44\n2023,40\n2024,33\n2025,31\n";
        admin.forecast(
                river,
                admin.send("kind=counts&population=" + river, index)
                        .orFail()
                        .json()
                        .path("id")
                        .asText());
        assertThat(SharedStack.get().run("track-record", river).out()).contains("Surveys up to");
        Page page = chromium.signedIn(admin);

        page.navigate("/populations/" + river);
        assertThat(page.locator(".stats strong").allInnerTexts()).startsWith("Not counted", "Declining", "None");
        for (String tab : Stream.concat(
                        Chromium.tabsOf(page, river).stream(), Stream.of("/populations/" + river + "/report"))
                .toList()) {
            assertThat(page.navigate(tab).status()).as(tab).isEqualTo(200);
            assertThat(page.locator(".problem").allInnerTexts()).as(tab).isEmpty();
        }
    }

    /** Of 125 fish, 100, 80 and 64 are heard in the next three years, which is a survival of 80%. */
    @Test
    void survivalFromTransmittersIsShown() {
        String river = admin.population();
        var captures = new StringBuilder("date,total_length_mm,transmitter,transmitter_life_days\n");
        var detections = new StringBuilder("time,transmitter,station\n");
        int[] alive = {125, 100, 80, 64};
        for (int fish = 1; fish <= alive[0]; fish++) {
            captures.append("2015-05-10,1400,A69-1601-" + fish + ",3650\n");
            for (int year = 0; year < alive.length && fish <= alive[year]; year++) {
                detections.append("%1$s-05-20 10:00,A69-1601-%2$s,Dam\n%1$s-05-20 10:02,A69-1601-%2$s,Dam\n"
                        .formatted(2015 + year, fish));
            }
        }
        admin.forecast(
                river,
                admin.submit(river, captures.toString()),
                admin.send("kind=detections&population=" + river, detections.toString())
                        .orFail()
                        .json()
                        .path("id")
                        .asText());
        Page page = chromium.signedIn(admin);

        page.navigate("/populations/" + river + "/estimates");
        assertThat(page.innerText("#transmitters")).contains("Of 125 adults with transmitters, 80");
    }

    @Test
    void theFurtherAnalysesAndEffectiveSizesAreShown() {
        await().atMost(Client.PATIENCE)
                .ignoreExceptions()
                .until(() ->
                        admin.get("/populations/failing-river/further-analyses").has("countTrends")
                                && !admin.get("/populations/failing-river/further-analyses")
                                        .path("countTrends")
                                        .isEmpty()
                                && admin.get("/baselines/lake-michigan").hasNonNull("effectiveSize"));
        Page page = chromium.signedIn(admin);

        page.navigate("/populations/failing-river/further-analyses");
        assertThat(page.locator("#popan .plot circle").count()).isEqualTo(10);
        assertThat(page.innerText("#count-trends tbody")).contains("Sonar", "2016 to 2025", "−");
        assertThat(page.innerText("#missing")).contains("Tag loss");
        page.navigate("/genetics/baselines/lake-michigan");
        assertThat(page.locator("#effective-size tbody tr").count()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"growing-river", "black-lake", "fox-river", "unit-2"})
    void thePageToSignIsOneSheet(String river) {
        Page page = chromium.signedIn(admin);
        page.navigate("/populations/" + river + "/report");
        page.evaluate("document.querySelectorAll('section:not(#summary)').forEach(each => each.remove())");

        assertThat(page.innerText("#summary")).contains("What can we take?", "Signature");
        assertThat(Chromium.sheets(page)).isOne();
    }
}
