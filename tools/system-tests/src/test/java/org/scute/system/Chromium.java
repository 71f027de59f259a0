package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The system's Chromium. No browser is ever downloaded. */
final class Chromium implements AutoCloseable {
    private static final List<String> QUIET = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private final Playwright playwright;
    private final Browser browser;
    private final List<String> faults = new ArrayList<>();

    /** Skips the calling tests where there is no Chromium, unless one is required. */
    Chromium() {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            assertThat(System.getenv("SCUTE_REQUIRE_BROWSER"))
                    .as("Chromium is required, and is not on PATH")
                    .isNotEqualTo("true");
            System.out.println("Skipping the browser tests: Chromium is not on PATH.");
        }
        assumeTrue(program.isPresent(), "Chromium is not on PATH");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program.get())
                        .setArgs(QUIET));
    }

    /** A page with no cookies, on the shared stack. */
    Page stranger() {
        return open(SharedStack.get().address());
    }

    /** Script errors, breaches of the policy and requests off this machine are noted. */
    private Page open(URI stack) {
        Page page = browser.newPage(new Browser.NewPageOptions().setBaseURL(stack.toString()));
        page.setDefaultTimeout(Client.PATIENCE.toMillis());
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(http://(127\\.0\\.0\\.1|localhost):|data:|file:).*")) {
                faults.add(request.url());
            }
        });
        return page;
    }

    /** Signs in by the keyboard alone. */
    Page signedIn(Client client) {
        Page page = open(client.address());
        page.navigate("/");
        page.getByLabel("Token").fill(client.token());
        page.keyboard().press("Enter");
        page.locator("h1:text-is('Populations')").waitFor();
        page.waitForLoadState();
        return page;
    }

    /** The address of each of a population's pages, group by group. */
    static List<String> tabsOf(Page page, String population) {
        page.navigate("/populations/" + population);
        List<String> tabs = new ArrayList<>();
        for (String group : addresses(page, ".group")) {
            page.navigate(group);
            tabs.addAll(addresses(page, ".tabs a"));
        }
        return tabs;
    }

    private static List<String> addresses(Page page, String links) {
        return page.locator(links).all().stream()
                .map(link -> link.getAttribute("href"))
                .toList();
    }

    /** The sheets of paper that a page prints on. */
    static long sheets(Page page) {
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(page.pdf(), StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    /** Closes the pages, and gives what went wrong in them. */
    List<String> takeFaults() {
        browser.contexts().forEach(context -> context.close());
        List<String> found = List.copyOf(faults);
        faults.clear();
        return found;
    }

    @Override
    public void close() {
        playwright.close();
    }
}
