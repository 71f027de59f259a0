package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.scute.launcher.client.Waiting;

/** An adopted assessment stands, and tells when new data have left it. The records are simulated. */
class AdoptionTest extends InBrowser {
    private static final String RIVER =
            "{'name': 'A', 'latitude': 46.12345, 'longitude': -85.54321, 'status': 'special-concern', 'harvestRule': {'rate': 0.03}}";

    /** Steady at 3,000 adults, so the rule of 3% gives about 90 a year. */
    private static String census(int from, int to, int adults) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(year -> year + "," + adults + "," + adults / 20 + ",adults,census")
                .collect(Collectors.joining("\n", "year,count,se,of,scale\n", "\n"));
    }

    @Test
    void itOutlastsNewDataAWithdrawalAndARebuildAndItsDepartureIsToldEverywhere() throws Exception {
        String river = river();
        String base = "/populations/" + river;
        String first = counts(admin, river, census(2006, 2024, 3000), "");
        JsonNode forecast = admin.forecast(river, first);
        String request = "{'version': " + forecast.path("version") + ", 'note': 'Set adultLengthMm <b>as is</b>.'}";
        assertThat(admin.member("submitter")
                        .call("POST", base + "/assessments", request)
                        .status())
                .isEqualTo(403);
        assertThat(Stream.of(1, 2)
                        .map(again -> admin.call("POST", base + "/assessments", request)
                                .status()))
                .containsExactly(201, 200);
        ObjectNode adopted = (ObjectNode) admin.get(base + "/assessments/1");
        String report = admin.text(base + "/assessments/1/report");
        assertThat(adopted.path("departed").asBoolean(true)).isFalse();
        assertThat(adopted.at("/forecast/adults")).isEqualTo(forecast.path("adults"));
        assertThat(report).contains("Set adultLengthMm &lt;b&gt;as is", "Assessment 1");

        List<String> posts = new CopyOnWriteArrayList<>();
        HttpServer receiver = receiver(posts);
        try {
            admin.ok(
                    "PUT",
                    "/webhooks/" + river,
                    "{'url': 'http://127.0.0.1:" + receiver.getAddress().getPort() + "/', 'populations': ['" + river
                            + "']}");
            Page page = chromium.signedIn(admin.member("viewer"));
            page.navigate(base);
            admin.forecast(river, counts(admin, river, census(2006, 2025, 1000), "&replaces=" + first));

            page.locator("#departed:has-text('below the adopted lower limit')").waitFor();
            assertThat(page.innerText(".stats > div:has-text('What can we take')"))
                    .containsSubsequence(
                            forecast.at("/quota/fishPerYear").asInt() + " adults a year",
                            "Adopted on",
                            "The latest forecast gives "
                                    + admin.get(base + "/forecast")
                                            .at("/quota/fishPerYear")
                                            .asInt());
            assertThat(page.innerText("body").split("\\s+", -1)).hasSizeLessThanOrEqualTo(600);
            page.navigate("/");
            assertThat(page.innerText("#attention tr:has([href='" + base + "'])"))
                    .contains("fallen by a third");
            await().atMost(Client.PATIENCE).until(() -> posts.toString().contains("org.scute.departures.v1"));
            assertThat(SharedStack.get().run("forecast", river).out())
                    .containsSubsequence("Assessment 1", "Departed: ", "The latest:");

            admin.ok("POST", "/rebuild", "");
            Waiting.until(admin.api(), () -> false);
            assertThat(posts).filteredOn(post -> post.contains("departures")).hasSize(1);
        } finally {
            admin.call("DELETE", "/webhooks/" + river, "");
            receiver.stop(0);
        }
        ObjectNode later = (ObjectNode) admin.get(base + "/assessments/1");
        assertThat(later.path("reasons").findValuesAsText("code")).containsExactly("outside-limits", "quota-fallen");
        List<String> changing = List.of("departed", "reasons", "comparedWith");
        assertThat((Object) later.remove(changing)).isEqualTo(adopted.remove(changing));
        assertThat(admin.text(base + "/assessments/1/report")).isEqualTo(report);
    }

    @Test
    void theZipHoldsOnlyWhatItsReaderMaySee() throws Exception {
        String river = river();
        Client owner = admin.member("submitter");
        String file = census(2006, 2025, 3017);
        JsonNode forecast = admin.forecast(river, counts(owner, river, file, "&embargoUntil=2099-01-01"));
        assertThat(SharedStack.get()
                        .run("adopt", river, "--at", forecast.path("version").asText(), "--note", "Agreed.")
                        .out())
                .contains("Assessment 1");
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file.getBytes(UTF_8)));
        String path = "/populations/" + river + "/assessments/1";
        Client reviewer = admin.member("viewer");

        Map<String, String> own = unzipped(owner, path);
        Map<String, String> others = unzipped(reviewer, path);

        assertThat(own.toString()).contains("2025,3017", digest).doesNotContain("46.12345");
        assertThat(others).containsKeys("report.html", "settings.json", "draws.csv");
        assertThat(others.get("files.csv")).contains("embargo");
        assertThat(others + reviewer.text(path)).doesNotContain("2025,3017", digest, "46.12345", "85.54321");
        double[] adults = others.get("draws.csv")
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[0]))
                .sorted()
                .toArray();
        assertThat(adults[adults.length / 2]).isBetween(2600.0, 3400.0);
        assertThat(admin.get("/audit?agency=" + reviewer.agency()).findValuesAsText("path"))
                .contains("/api/v1" + path + "/bundle");
    }

    @Test
    void aRequestThatNamesNothingToAdoptIsRefused() {
        String base = "/populations/" + admin.population() + "/assessments";

        assertThat(Stream.of(
                                "{'note': 'x'}",
                                "{'version': 1, 'run': 'a', 'note': 'x'}",
                                "{'version': 1, 'note': ' '}",
                                "{'version': 0, 'note': 'x'}")
                        .map(request -> admin.call("POST", base, request)
                                .json()
                                .path("field")
                                .asText()))
                .containsExactly("version", "version", "note", "version");
        assertThat(admin.call("POST", base, "{'version': 99, 'note': 'x'}").status())
                .isEqualTo(404);
        assertThat(admin.get(base).path("items")).isEmpty();
        assertThat(Stream.of(base + "/1", base + "/one", "/populations/no-such-river/assessments")
                        .map(path -> admin.api().get(path).status()))
                .containsOnly(404);
    }

    private static String river() {
        String river = Client.fresh("river");
        admin.ok("PUT", "/populations/" + river, RIVER);
        return river;
    }

    private static String counts(Client sender, String river, String file, String options) {
        return sender.send("kind=counts&population=" + river + options, file)
                .orFail()
                .json()
                .path("id")
                .asText();
    }

    private static HttpServer receiver(List<String> posts) throws IOException {
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", call -> {
            posts.add(new String(call.getRequestBody().readAllBytes(), UTF_8));
            call.sendResponseHeaders(204, -1);
            call.close();
        });
        receiver.start();
        return receiver;
    }

    private static Map<String, String> unzipped(Client reader, String assessment) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                reader.api().get(assessment + "/bundle").orFail().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
