package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.embedded.Folders;
import org.scute.embedded.Ports;
import org.scute.embedded.Secrets;
import org.scute.launcher.client.Api;

/** Where a file does not reach its results, Scute says where it is stuck. {@code -Dfaults=all} adds frozen processes. */
@Timeout(600)
class StallTest {
    private static final String FILE = "year,total_length_mm\n2020,1200\n";
    private static final Path SCRATCH = RunningScute.scratch();
    private static final RunningScute STACK = new RunningScute(
            SCRATCH.resolve("data"),
            Map.of(
                    // Every call shows that a secret keeps its dollar signs.
                    "SCUTE_ADMIN_TOKEN", "$$\\$${a}${" + Secrets.fresh(),
                    "SCUTE_INSTANCE", "north-1",
                    "QUARKUS_OIDC_TENANT_ENABLED", "true",
                    "QUARKUS_OIDC_CLIENT_ID", "scute",
                    "QUARKUS_OIDC_AUTH_SERVER_URL", "http://127.0.0.1:" + Ports.free()));

    private static Client admin;
    private String river;

    @BeforeAll
    static void start() throws IOException {
        admin = STACK.start("up").admin();
    }

    @AfterAll
    static void stop() throws IOException {
        STACK.close();
        Folders.delete(SCRATCH);
    }

    @BeforeEach
    void beginCalmly() {
        awaitReady();
        river = admin.population();
        admin.forecast(river);
    }

    @Test
    void aReadOnlyDatabaseShowsEverywhereAndTheFileThenGoesOn() throws Exception {
        Path file = Files.writeString(SCRATCH.resolve("spring.csv"), FILE);
        makeDemographyReadOnly(true);
        String id;
        try {
            RunningScute.Outcome sent = STACK.run("submit", file.toString(), "--population", river, "--wait");
            id = admin.get("/submissions?population=" + river).at("/items/0/id").asText();
            assertThat(sent.exitCode()).isEqualTo(3);
            assertThat(sent.err()).contains("The demography service cannot store the events", "read-only");
            assertThat(STACK.run("status").out()).contains("Stuck: The demography service");
            assertThat(Client.send(HttpRequest.newBuilder(STACK.address().resolve("/api/v1/status")))
                            .statusCode())
                    .isEqualTo(503);
            assertThat(metric("scute_service_ready{service=\"demography\"}")).isZero();
            assertThat(metric("scute_service_ready{service=\"projection\"}")).isOne();
            assertThat(metric("scute_service_unread_events{service=\"demography\"}"))
                    .isPositive();
            assertThat(metric("scute_stale_age_seconds")).isGreaterThan(10);
            assertThat(admin.page("/files/" + id)).contains("Work is stuck in the demography service");
            assertThat(admin.call("POST", "/rebuild", "").json().path("detail").asText())
                    .contains("read-only");
            assertThat(admin.page("/admin")).contains("read-only");
        } finally {
            makeDemographyReadOnly(false);
        }
        admin.forecast(river, id);
    }

    @Test
    void anEventThatCanNeverBeStoredHoldsUpNoOtherAndIsReportedUntilItIsReplayed() throws Exception {
        STACK.sql(
                "demography", "alter table inbox_part add constraint trap check (topic <> 'scute.captures') not valid");
        String id = admin.submit(river, FILE);
        JsonNode letter = await().atMost(Client.PATIENCE)
                .until(() -> admin.get("/dead-letters").at("/items/0"), JsonNode::isObject);
        admin.forecast(admin.population());
        assertThat(admin.api().get("/status").json().path("stuck").toString()).contains("demography", "dead letters");
        String replay = "/dead-letters/demography/" + letter.path("id").asText() + "/replay";
        assertThat(admin.call("POST", replay, "").json().path("detail").asText())
                .contains("still refuses");

        STACK.sql("demography", "alter table inbox_part drop constraint trap");
        admin.call("POST", replay, "").orFail();
        admin.forecast(river, id);
    }

    @Test
    void aFaultOfOnePopulationShowsOnItsPageAndInTheAlertsAndLeavesTheServerReady() throws Exception {
        STACK.sql(
                "demography",
                "alter table stored_result add constraint trap check (subject <> '" + river + "') not valid");
        String id = admin.submit(river, FILE);
        await().atMost(Client.PATIENCE)
                .until(() -> admin.page("/populations/" + river).contains("cannot compute the demography of " + river));
        await().atMost(Client.PATIENCE).until(() -> metric("scute_service_failed_results{service=\"demography\"}") > 0);
        assertThat(admin.api().get("/status").status()).isEqualTo(200);
        assertThat(admin.page("/files/" + id)).contains("cannot compute");
        String other = admin.population();
        admin.forecast(other);
        assertThat(admin.page("/populations/" + other)).doesNotContain("cannot compute");

        STACK.sql("demography", "alter table stored_result drop constraint trap");
        admin.forecast(river, id, admin.submit(river, FILE + "2021,1300\n"));
        await().atMost(Client.PATIENCE)
                .until(() -> !admin.page("/populations/" + river).contains("cannot compute"));
    }

    /** Here, since it thins the whole server's history. */
    @Test
    void thinningKeepsTheFirstTheAdoptedAndTheLatestVersionsWithTheirDraws() throws Exception {
        String path = "/populations/" + river;
        List<String> files = new ArrayList<>();
        for (int series = 0; series < 4; series++) {
            String counts = "series,year,count,se\n"
                    + IntStream.range(2010, 2020)
                            .mapToObj(year -> "S" + files.size() + "," + year + "," + (500 + year % 7 * 10) + ",50\n")
                            .collect(Collectors.joining());
            files.add(admin.send("kind=counts&population=" + river, counts)
                    .orFail()
                    .json()
                    .path("id")
                    .asText());
            assertThat(admin.forecast(river, files.toArray(String[]::new))
                            .path("version")
                            .asInt())
                    .isEqualTo(series + 2);
        }
        admin.ok("POST", path + "/assessments", "{'version': 3, 'note': 'As reviewed.'}");
        assertThat(admin.member("submitter")
                        .call("POST", "/thin", "{'before': '2999-01-01'}")
                        .status())
                .isEqualTo(403);
        assertThat(admin.call("POST", "/thin", "{'before': 'soon'}")
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("before");
        assertThat(STACK.run("thin", "2001-01-01").out()).startsWith("Deleted 0 ");

        assertThat(STACK.run("thin", "2999-01-01").exitCode()).isZero();
        assertThat(admin.get(path + "/forecasts")
                        .path("items")
                        .valueStream()
                        .map(each -> each.path("version").asInt()))
                .containsExactly(5, 3, 1);
        assertThat(admin.get(path + "/forecasts/5/changes?since=4")
                        .path("since")
                        .asInt())
                .isEqualTo(3);
        admin.ok("POST", path + "/assessments", "{'version': 5, 'note': 'Its draws are still there.'}");
        STACK.sql(
                "projection",
                "do $$ begin assert not exists (select from river_draws where not exists (select from forecast_version where position(digest in inputs) > 0)); end $$");
    }

    @Test
    void aFileThatWasInABrokerWhichComesBackEmptyStillReachesItsForecast() throws Exception {
        STACK.signal("STOP", "demography");
        String id = admin.submit(river, FILE);
        await().atMost(Client.PATIENCE)
                .until(() -> new StackTopics(STACK)
                        .read("scute.captures").stream().anyMatch(event -> new String(event.key(), UTF_8).equals(id)));
        STACK.signal("STOP", "kafka");
        Folders.delete(STACK.data().resolve("kafka/data"));
        STACK.process("kafka").destroyForcibly();
        STACK.process("demography").destroyForcibly();

        admin.forecast(river, id);
        assertThat(STACK.log("gateway")).contains("publishing everything again");
        assertThat(STACK.log("kafka").lines()).anyMatch(line -> line.matches("\\d{4}-\\d\\d-\\d\\dT.*"));
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "faults", matches = "all")
    @ValueSource(strings = {"kafka", "postgres", "projection"})
    void aFrozenProcessShowsInTheMetricsAndIsReplaced(String name) throws Exception {
        String id = name.equals("postgres") ? admin.submit(river, FILE) : null;
        ProcessHandle frozen = STACK.process(name);
        long struck = System.nanoTime();
        STACK.signal("STOP", name);
        id = id == null ? admin.submit(river, FILE) : id;
        await().atMost(Client.PATIENCE).until(() -> metric("scute_stale_age_seconds") > 10);
        long asked = System.nanoTime();
        assertThat(metric("scute_service_ready{service=\"projection\"}")).isZero();
        System.out.printf("%s frozen: metrics in %.1f s%n", name, (System.nanoTime() - asked) / 1e9);

        await().atMost(Client.PATIENCE).until(() -> !frozen.isAlive());
        System.out.printf("%s frozen: ended after %.0f s%n", name, (System.nanoTime() - struck) / 1e9);
        admin.forecast(river, id);
        System.out.printf("%s frozen: forecast after %.0f s%n", name, (System.nanoTime() - struck) / 1e9);
    }

    @Test
    @EnabledIfSystemProperty(named = "faults", matches = "all")
    void aConsumerThatGaveUpOnAnAbsentBrokerReadsOnOnceItIsBack() throws Exception {
        ProcessHandle genetics = STACK.process("genetics");
        // The broker must go away just after it has handed over a partition's first event, which a try may miss.
        for (int tries = 0; tries < 3 && genetics.isAlive(); tries++) {
            STACK.signal("STOP", "genetics");
            admin.ok("PUT", "/baselines/basin-" + tries, "{'name': 'A basin'}");
            Thread.sleep(500);
            STACK.signal("STOP", "kafka");
            STACK.signal("CONT", "genetics");
            ProcessHandle frozen = STACK.process("kafka");
            STACK.signalLauncher("STOP");
            try {
                Thread.sleep(65_000);
                assertThat(genetics.isAlive())
                        .as("it stays while it could not start again")
                        .isTrue();
            } finally {
                frozen.destroyForcibly();
                STACK.signalLauncher("CONT");
            }
            awaitReady();
        }
        assertThat(STACK.log("genetics")).contains("The consumer has given up");
        await().atMost(Client.PATIENCE).until(() -> metric("scute_service_unread_events{service=\"genetics\"}") == 0);
    }

    @Test
    void aStreamFarBehindGetsEveryNoticeInOrder() throws Exception {
        STACK.sql(
                "gateway",
                "insert into notice (kind, body) select 'old', n || repeat(' ', 1000) from generate_series(1, 12000) n");
        try (Stream<String> lines = admin.events("0")) {
            Thread.sleep(2000);
            assertThat(lines.filter(line -> line.matches("data:\\d+ *"))
                            .limit(12_000)
                            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                            .toArray())
                    .isEqualTo(LongStream.rangeClosed(1, 12_000).toArray());
        }
    }

    @Test
    void aProviderThatIsAwayIsAnOutageAndNotABadToken() {
        String token = Stream.of("{\"alg\":\"RS256\"}", "{\"sub\":\"a\"}", "unchecked")
                .map(part -> Base64.getUrlEncoder().withoutPadding().encodeToString(part.getBytes(UTF_8)))
                .collect(Collectors.joining("."));
        assertThat(new Client(STACK.address(), token).api().get("/me").status()).isEqualTo(503);
        assertThat(Client.send(HttpRequest.newBuilder(STACK.address().resolve("/sign-in/provider")))
                        .statusCode())
                .isEqualTo(503);
    }

    @Test
    void aChangeOfSettingsIsMarkedToPassARebuildButNamesNoSubmission() throws Exception {
        Map<String, String> headers = new HashMap<>();
        new StackTopics(STACK)
                .read("scute.populations").stream()
                        .filter(event -> new String(event.key(), UTF_8).equals(river))
                        .findFirst()
                        .orElseThrow()
                        .headers()
                        .forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));

        assertThat(headers).containsEntry("ce_change", "settings").doesNotContainKey("ce_cause");
        assertThat(STACK.log("demography")).contains("settings Refreshed demography/" + river);
    }

    @Test
    void theServicesKeepTheInstanceNameThatWasGiven() throws Exception {
        assertThat(new StackTopics(STACK).instances("scute-demography"))
                .singleElement()
                .asString()
                .matches("north-1-[0-9a-f]{8}");
    }

    private static void makeDemographyReadOnly(boolean readOnly) throws Exception {
        STACK.sql(
                "postgres",
                "alter database demography set default_transaction_read_only = " + readOnly,
                "select pg_terminate_backend(pid) from pg_stat_activity where datname = 'demography'");
    }

    private static void awaitReady() {
        await().atMost(Client.PATIENCE).ignoreExceptions().untilAsserted(() -> {
            Api.Answer status = admin.api().get("/status");
            assertThat(status.status()).as(status.json().toString()).isEqualTo(200);
        });
    }

    private static double metric(String name) {
        return Client.send(admin.request("/q/metrics"))
                .body()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }
}
