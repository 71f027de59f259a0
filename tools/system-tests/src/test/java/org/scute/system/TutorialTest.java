package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.scute.embedded.Folders;

/** A newcomer's way in, on an empty Scute, as the manual tells it. {@code -Dpictures=update} retakes its pictures. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TutorialTest {
    private static final Path DOCS = RunningScute.HOME.resolve("docs");
    private static final Path SCRATCH = RunningScute.scratch();
    private static final RunningScute STACK = new RunningScute(SCRATCH.resolve("data"), Map.of());

    @BeforeAll
    static void startEmpty() throws IOException {
        STACK.start("up");
        Files.createSymbolicLink(SCRATCH.resolve("examples"), RunningScute.HOME.resolve("examples"));
        Path script = Files.writeString(SCRATCH.resolve("scute"), "#!/bin/sh\nexec \"$SOURCE/scute\" \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    @AfterAll
    static void stop() throws IOException {
        STACK.close();
        Files.deleteIfExists(SCRATCH.resolve("examples"));
        Folders.delete(SCRATCH);
    }

    @Test
    @Order(1)
    void anEmptyScuteLeadsItsAdminToAFittedForecastByItsOwnLinks() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.signedIn(STACK.admin());
            page.setViewportSize(1200, 800);
            page.getByText("Add a population").click();
            page.fill("[name=id]", "first-river");
            page.fill("[name=name]", "First River (simulated)");
            page.selectOption("[name=designatableUnit]", "6");
            page.getByText("Add the population").click();
            page.getByText("Send the captures").click();

            page.waitForURL("**/send?*");
            page.waitForLoadState();
            page.setInputFiles("#file", RunningScute.HOME.resolve("examples/simulated/growing-river-captures.csv"));
            page.locator("#confirm").waitFor();
            picture(page, "pictures/sending.png");
            page.click("#confirm");
            page.locator(".steps .done:has-text('Forecast')").waitFor();
            page.locator("main a[href='/populations/first-river']").first().click();

            page.waitForURL("**/populations/first-river");
            assertThat(page.innerText(".stats")).contains("Growing", "Fitted to the surveys of 2016 to 2025");
            picture(page, "population.png");
            page.click(".tabs a:text-is('Harvest')");
            page.getByText("What each harvest would do").waitFor();
            picture(page, "pictures/harvest.png");
            page.getByText("Try other rules on this river").click();
            page.getByText("Try the rules").click();
            page.getByText("Catch against harm").first().waitFor();

            page.click(".group:text-is('Evidence')");
            page.click(".tabs a:text-is('Track record')");
            page.waitForURL("**/track-record");
            await().pollInSameThread()
                    .pollInterval(Duration.ofSeconds(1))
                    .atMost(Client.PATIENCE)
                    .until(() -> page.reload().text().contains("earlier fits"));
            assertThat(chromium.takeFaults()).isEmpty();
        }
    }

    @Test
    @Order(2)
    void theTutorialsCommandsRunAndGiveAdvice() throws Exception {
        assertThat(run("sh", "-ec", code("tutorial.md", "sh")))
                .containsSubsequence(
                        "now rests on it",
                        "fitted model",
                        "Quota: ",
                        "Surveys up to",
                        "Chance of seeing a decline",
                        "Years harmed",
                        "what if",
                        "Wrote my-river-report.html");
        assertThat(SCRATCH.resolve("my-river-report.html")).content(UTF_8).contains("What can we take?");
    }

    @Test
    @Order(3)
    void theRPageRuns() throws Exception {
        assumeTrue(
                new ProcessBuilder("sh", "-c", "Rscript -e 'library(jsonlite)'")
                                .start()
                                .waitFor()
                        == 0,
                "R or its jsonlite is not installed");
        Path script = Files.writeString(SCRATCH.resolve("manual.R"), code("r.md", "r"));

        // 30 × 40 / (4 + 1)
        assertThat(run("Rscript", script.toString())).contains("\"fitted\"", "total_length_mm", "[1] 240");
    }

    /** A page's fenced blocks of one language. */
    private static String code(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    private static String run(String... command) throws Exception {
        ProcessBuilder builder = STACK.builder().command(List.of(command)).redirectErrorStream(true);
        builder.environment().put("SOURCE", RunningScute.HOME.toString());
        builder.environment().put("SCUTE_URL", STACK.address().toString());
        builder.environment().put("SCUTE_TOKEN", STACK.adminToken());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static void picture(Page page, String file) {
        if ("update".equals(System.getProperty("pictures"))) {
            page.screenshot(new Page.ScreenshotOptions().setPath(DOCS.resolve(file)));
        }
    }
}
