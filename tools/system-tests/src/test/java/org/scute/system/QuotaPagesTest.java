package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One figure has one source: wherever a quota shows, it is the forecast's. */
class QuotaPagesTest extends InBrowser {
    private static final int NOW = Year.now(ZoneOffset.UTC).getValue();
    private static final String PLACE = "'name': 'Counted', 'designatableUnit': '6', 'target': 750";

    @Test
    void thePagesTheReportTheWorkbookTheCommandLineAndTheApiAgree(@TempDir Path folder) throws Exception {
        String river = counted(NOW, ", 'harvestRule': {'rate': 0.05, 'shares': {'<b>tribes': 0.25, 'state': 0.75}}");
        String base = "/populations/" + river;
        JsonNode forecast = admin.get(base + "/forecast");
        JsonNode quota = forecast.path("quota");
        int fish = quota.path("fishPerYear").asInt();
        String reason = quota.path("reason").asText();
        String years = (NOW + 1) + " to " + (NOW + 5);
        assertThat(fish).isCloseTo(150, withinPercentage(5));

        Page page = chromium.signedIn(admin.member("viewer"));
        for (String part : List.of("", "/harvest", "/published-models", "/report")) {
            page.navigate(base + part);
            assertThat(page.innerText("main")).as(part).contains(fish + " adults a year", years, reason);
        }
        assertThat(page.innerText("tr:has-text('<b>tribes') td"))
                .isEqualTo("" + quota.at("/shares/0/fishPerYear").asInt());
        page.navigate(base + "/history");
        assertThat(page.locator("[data-label=Quota]").first().innerText()).contains(fish + " adults a year", years);
        page.navigate(base + "/changes?from=1&to=" + forecast.path("version"));
        assertThat(page.innerText("#changes")).contains(fish + " adults a year", "Chance of decline", "Counts from");

        await().atMost(Client.PATIENCE)
                .until(() ->
                        admin.get("/forecasts?limit=1000").findValues("quota").contains(quota));
        page.navigate("/?find=" + river);
        assertThat(page.innerText("[data-label=Quota]")).contains(fish + " adults a year");
        assertThat(admin.text(base + "/forecast?format=csv")).contains("quota.fishPerYear," + fish, reason);
        assertThat(firstSheet(base + "/forecast?format=xlsx", folder))
                .containsPattern("quota\\.fishPerYear<.{0,80}<v>" + fish + "[.<]");
        assertThat(SharedStack.get().run("forecast", river).out())
                .contains("Quota: " + fish + " fish a year for " + years, reason);
        assertThat(SharedStack.get().run("populations").out()).containsPattern(river + " .* " + fish + " fish a year");

        page.navigate(base + "/harvest");
        String chance = page.innerText("tbody tr:has(th:text-is('2%')) [data-label='Chance of decline']")
                .strip();
        page.navigate(base + "/what-if?harvestPercent=2");
        assertThat(page.innerText(".quotable"))
                .contains(
                        "begins in " + NOW,
                        "within the quota, which is " + fish,
                        "its chance of decline is " + chance + ".");
        page.navigate(base + "/what-if?harvestFish=" + (fish + 1));
        assertThat(page.innerText(".quotable")).contains("above the quota");
    }

    @Test
    void anExpiredQuotaIsNeverShownAsCurrent() throws Exception {
        String river = counted(NOW - 6, "");
        String base = "/populations/" + river;
        assertThat(admin.get(base + "/forecast").at("/quota/fishPerYear").asInt())
                .isPositive();

        Page page = chromium.signedIn(admin);
        for (String part :
                List.of("", "/harvest", "/published-models", "/report", "/history", "/what-if?harvestFish=1")) {
            page.navigate(base + part);
            assertThat(page.innerText("main"))
                    .as(part)
                    .containsIgnoringCase("ran out in " + (NOW - 1))
                    .doesNotContain("The quota for", "within the quota");
        }
        await().pollInSameThread()
                .atMost(Client.PATIENCE)
                .until(() -> page.navigate("/?find=" + river).text().contains("Ran out in " + (NOW - 1)));
        assertThat(page.textContent("#attention")).contains("Its quota ran out");
        assertThat(SharedStack.get().run("forecast", river).out()).contains("Quota: ran out in " + (NOW - 1));
        assertThat(admin.text(base + "/forecast?format=csv")).contains("readFirst,The quota in this file ran out");
    }

    @Test
    void theSettingsFormKeepsARuleAndRefusesABadOneByItsField() {
        String river = admin.population();
        String rule =
                "{'rate':0.05,'of':'low','legalSize':{'minimumLengthMm':1200.0},'shares':{'Bands 1, 2':0.25,'state':0.75}}";
        JsonNode saved = admin.ok("PUT", "/populations/" + river, "{" + PLACE + ", 'harvestRule': " + rule + "}")
                .path("harvestRule");
        Page page = chromium.signedIn(admin);

        for (List<String> slip :
                List.of(List.of("rate", "5"), List.of("shares", "a: 0.5, b: 0.4"), List.of("shares", "half each"))) {
            page.navigate("/admin/populations/" + river);
            page.fill("[name='harvestRule." + slip.get(0) + "']", slip.get(1));
            page.keyboard().press("Enter");
            assertThat(page.inputValue("[name='harvestRule." + slip.get(0) + "'][aria-invalid]"))
                    .isEqualTo(slip.get(1));
        }
        page.navigate("/admin/populations/" + river);
        page.fill("[name=name]", "Renamed");
        page.keyboard().press("Enter");
        page.locator("h1:text-is('Renamed'), .tabs").first().waitFor();

        assertThat(admin.get("/populations/" + river).path("name").asText()).isEqualTo("Renamed");
        assertThat(saved.path("shares")).hasSize(2);
        assertThat(admin.get("/populations/" + river).path("harvestRule")).isEqualTo(saved);
    }

    @Test
    void rulesAreTriedOnThePageInTheReportAndOnTheCommandLine() throws Exception {
        JsonNode heavy = admin.ok(
                        "POST",
                        "/analyses/rule-trial",
                        "{'population': 'growing-river', 'rules': [{'name': 'a', 'rate': 0.1}]}")
                .at("/rules/0");
        String harmed = String.format(
                Locale.ROOT, "%.1f%%", 100 * heavy.path("yearsHarmed").asDouble());
        Page page = chromium.signedIn(admin.member("viewer"));
        page.navigate("/populations/growing-river/harvest");
        page.getByText("Try other rules on this river").click();
        page.fill("[name=rulePercent2]", "10");
        page.fill("[name=closedBelow1]", "900");
        page.fill("[name=fullAbove1]", "300");
        page.keyboard().press("Enter");
        page.fill("[name=fullAbove1][aria-invalid]", "1500");
        page.keyboard().press("Enter");

        assertThat(page.innerText("tr:has-text('Rule 2: 10%') [data-label='Years harmed']")
                        .strip())
                .isEqualTo(harmed);
        assertThat(page.locator("figure:has-text('Catch against harm') .plot circle")
                        .count())
                .isEqualTo(3);
        page.getByText("Report, with this in it").click();
        page.waitForURL("**/report?*");
        assertThat(page.innerText("#rule-trial")).contains(harmed, "Die-off");
        assertThat(SharedStack.get()
                        .run("rule-trial", "growing-river", "--rule", "rate=0.1")
                        .out())
                .contains(harmed);
    }

    /** The two rivers share no allele, so three fish in four are surely the first's. */
    @Test
    void theWeakestRiverLimitsABayAndABaysHarvestIsSplit() throws Exception {
        String strong = counted(NOW, ", 'adults': 3000, 'harvestRule': {'rate': 0.05}");
        String weak = counted(NOW, ", 'adults': 3000, 'harvestRule': {'rate': 0.01}");
        String baseline = Client.fresh("baseline");
        String bay = Client.fresh("bay");
        admin.send(
                        "kind=baseline&baseline=" + baseline,
                        rows(
                                "sample_id,population,A,B,C",
                                60,
                                n -> "b" + n + ","
                                        + (n < 30 ? strong + ",100/100".repeat(3) : weak + ",104/104".repeat(3))))
                .orFail();
        admin.send(
                        "kind=mixture&baseline=" + baseline + "&area=" + bay,
                        rows("sample_id,A,B,C", 400, n -> "m" + n + (n < 300 ? ",100/100" : ",104/104").repeat(3)))
                .orFail();
        admin.send("kind=harvest&area=" + bay, "year,harvested\n" + (NOW - 2) + ",40\n")
                .orFail();
        admin.send("kind=harvest&population=" + weak, "year,harvested\n" + (NOW - 2) + ",10\n")
                .orFail();

        // The weak river has 30 − 10 to give. The 80th percentile of its share is 0.25 + 0.84 √(0.25 × 0.75 / 400) =
        // 0.268.
        JsonNode quota = await().atMost(Client.PATIENCE)
                .ignoreExceptions()
                .until(
                        () -> admin.get("/areas/" + bay + "/quota"),
                        found -> found.findValues("takenAtHome").stream().anyMatch(taken -> taken.asDouble() == 10));
        assertThat(quota.path("limitedBy").asText()).isEqualTo(weak);
        assertThat(quota.path("fishPerYear").asInt()).isEqualTo(74);
        JsonNode deaths = await().atMost(Client.PATIENCE)
                .until(
                        () -> admin.get("/populations/" + weak + "/forecast").at("/observed/deaths/0"),
                        year -> year.path("allocated").asDouble() > 0);
        assertThat(deaths.path("total").asDouble()).isCloseTo(10 + 40 * 0.25, within(0.2));

        Page page = chromium.signedIn(admin.member("viewer"));
        page.navigate("/genetics/mixtures/" + bay);
        assertThat(page.innerText("#quota")).contains("74 adults a year", "set by " + weak);
        assertThat(SharedStack.get().run("area-quota", bay).out()).contains("74 fish a year", "set by " + weak);
        assertThat(admin.api()
                        .get("/areas/" + Client.fresh("nowhere") + "/quota")
                        .status())
                .isEqualTo(404);

        assertThat(quota.path("findings")).isEmpty();
        String reef = Client.fresh("reef");
        admin.send(
                        "kind=mixture&baseline=" + baseline + "&area=" + reef,
                        rows("sample_id,A,B,C", 400, n -> "r" + n + ",104/104".repeat(3)))
                .orFail();
        await().atMost(Client.PATIENCE)
                .untilAsserted(
                        () -> assertThat(admin.get("/areas/" + bay + "/quota").path("findings"))
                                .singleElement()
                                .asString()
                                .contains("source-shared", weak, reef));
        page.reload();
        assertThat(page.innerText("#quota")).contains("at most 74 adults a year", "also found in " + reef);
    }

    /** A river in which 3,000 adults have been counted for twelve years. */
    private static String counted(int lastYear, String settings) {
        String river = Client.fresh("river");
        admin.ok("PUT", "/populations/" + river, "{" + PLACE + settings + "}");
        admin.forecast(river);
        String counts = rows("year,count,se,of,scale", 12, n -> (lastYear - n) + ",3000,300,adults,census");
        admin.forecast(
                river,
                admin.send("kind=counts&population=" + river, counts)
                        .orFail()
                        .json()
                        .path("id")
                        .asText());
        return river;
    }

    private static String rows(String header, int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** The XML of a workbook's first sheet. */
    private static String firstSheet(String path, Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("forecast.xlsx"), admin.api().get(path).orFail().body());
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            return Files.readString(zip.getPath("xl/worksheets/sheet1.xml"));
        }
    }
}
