package org.scute.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.scute.embedded.Folders;
import org.scute.launcher.client.Waiting;

/**
 * One stack on the embedded servers goes through faults, a restart, a backup and a rebuild, and keeps its numbers.
 * {@code -Dfaults=all} kills every process in turn; the short version kills three.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultTest {
    private static final List<String> VICTIMS = "all".equals(System.getProperty("faults"))
            ? List.of(
                    "gateway",
                    "ingest",
                    "genetics",
                    "demography",
                    "projection",
                    "kafka",
                    "postgres",
                    "pause",
                    "launcher")
            : List.of("demography", "postgres", "launcher");
    private static final Path SCRATCH = RunningScute.scratch();
    private static final RunningScute STACK = new RunningScute(SCRATCH.resolve("data"), Map.of());

    private static Client admin;
    private static String river;
    private static String[] accepted;
    private static JsonNode calm;

    @BeforeAll
    static void runCalmly() throws IOException {
        admin = STACK.start("up").admin();
        river = admin.population();
        String[] sent = files().stream().map(file -> admin.submit(river, file)).toArray(String[]::new);
        calm = numbers(admin, sent);
        Stream.of(sent).forEach(id -> admin.ok("DELETE", "/submissions/" + id, ""));
        admin.forecast(river);
    }

    @AfterAll
    static void stop() throws IOException {
        STACK.close();
        Folders.delete(SCRATCH);
    }

    @Test
    @Order(1)
    void everyAcceptedFileCountsOnceWhateverIsKilledWhileFilesArrive() throws Exception {
        List<String> files = files();
        List<String> ids = new CopyOnWriteArrayList<>();
        int each = files.size() / VICTIMS.size();
        for (int i = 0; i < VICTIMS.size(); i++) {
            List<String> burst = files.subList(i * each, (i + 1) * each);
            ids.add(sendUntilAccepted(burst.get(0)));
            CompletableFuture<Void> rest = CompletableFuture.runAsync(
                    () -> burst.stream().skip(1).forEach(file -> ids.add(sendUntilAccepted(file))));
            long struck = System.nanoTime();
            strike(VICTIMS.get(i));
            rest.join();
            await().atMost(Client.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> admin.api().get("/status").isSuccess());
            admin.forecast(river, ids.toArray(String[]::new));
            System.out.printf(
                    "%-10s ready, with every file in the forecast, after %.1f s%n",
                    VICTIMS.get(i), (System.nanoTime() - struck) / 1e9);
        }
        accepted = ids.toArray(String[]::new);
        assertThat(admin.get("/submissions?state=live&population=" + river).path("items"))
                .hasSameSizeAs(files);
        assertThat(numbers(admin, accepted)).isEqualTo(calm);
        assertThat(admin.get("/dead-letters").path("items")).isEmpty();
        for (String service : List.of("ingest", "demography", "projection")) {
            assertThat(STACK.log(service)).as(service).containsAnyOf(accepted);
        }
    }

    @Test
    @Order(2)
    void oldEventsOutOfOrderChangeNothingAndAnUnreadableOneIsSetAside() throws IOException {
        JsonNode history = history(admin);
        StackTopics topics = new StackTopics(STACK);
        topics.redeliverBackwards();
        // One in each partition, behind everything that was sent again.
        topics.send(IntStream.range(0, 4)
                .mapToObj(partition -> new ProducerRecord<>(
                        "scute.holdings", partition, "x".getBytes(UTF_8), "{not json".getBytes(UTF_8)))
                .toList());
        JsonNode letters = await().atMost(Client.PATIENCE)
                .until(
                        () -> admin.get("/dead-letters").path("items"),
                        items -> Stream.of("demography", "genetics")
                                .allMatch(reader ->
                                        Collections.frequency(items.findValuesAsText("service"), reader) == 4));
        await().atMost(Client.PATIENCE)
                .until(() -> !topics.read("scute.dead-letters").isEmpty());
        assertThat(admin.get("/status").findValues("deadLetters"))
                .extracting(JsonNode::asInt)
                .contains(4);

        String letter = "/dead-letters/" + letters.at("/0/service").asText() + "/"
                + letters.at("/0/id").asText();
        assertThat(admin.call("POST", letter + "/replay", "")
                        .json()
                        .path("detail")
                        .asText())
                .contains("still cannot be decoded");
        assertThat(admin.call("DELETE", letter, "").status()).isEqualTo(204);
        admin.forecast(admin.population());
        assertThat(numbers(admin, accepted)).isEqualTo(calm);
        assertThat(history(admin)).isEqualTo(history);
    }

    @Test
    @Order(3)
    void theAdminReplaysAndDiscardsADeadLetterOnItsPage() {
        List<String> before = admin.get("/dead-letters").path("items").findValuesAsText("service");
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.signedIn(admin);
            page.onDialog(Dialog::accept);
            page.navigate("/admin/dead-letters");
            page.locator("button:text-is('Replay')").first().click();
            page.getByText("still cannot be decoded").waitFor();
            assertThat(admin.get("/dead-letters").path("items")).hasSameSizeAs(before);

            page.navigate("/admin/dead-letters");
            Locator discard = page.locator("button:text-is('Discard')");
            assertThat(discard.count()).isEqualTo(before.size());
            discard.first().click();
            page.waitForCondition(() -> discard.count() == before.size() - 1);
            assertThat(admin.get("/dead-letters").path("items")).hasSize(before.size() - 1);
            assertThat(chromium.takeFaults()).isEmpty();
        }
    }

    @Test
    @Order(4)
    void aRebuildGivesTheSameNumbersNoNewVersionAndOneCopyOfTheRecords() throws Exception {
        Waiting.until(admin.api(), () -> false);
        JsonNode history = history(admin);
        int sent = new StackTopics(STACK).read("scute.vital-rates").size();
        assertThat(STACK.run("rebuild").out()).contains("from " + accepted.length + " files");
        assertThat(numbers(admin, accepted)).isEqualTo(calm);
        assertThat(history(admin)).isEqualTo(history);
        // A restore relies on this: the events that were on their way at the backup are in no broker.
        assertThat(new StackTopics(STACK).read("scute.vital-rates")).hasSizeGreaterThan(sent);
        assertThat(new StackTopics(STACK).read("scute.captures")).hasSameSizeAs(accepted);
    }

    @Test
    @Order(5)
    void aBackupTakenWhileFilesArriveRestoresTheSameNumbersAndHistory() throws Exception {
        JsonNode history = history(admin);
        String broken = admin.population();
        admin.forecast(broken);
        // Once restored, this one's estimates can never be stored again.
        STACK.sql("demography", "alter table stored_result add check (subject <> '" + broken + "') not valid");
        String busy = admin.population();
        AtomicBoolean backingUp = new AtomicBoolean(true);
        CompletableFuture<Void> arrivals = CompletableFuture.runAsync(
                () -> files().stream().takeWhile(file -> backingUp.get()).forEach(file -> admin.submit(busy, file)));
        String backup = SCRATCH.resolve("backup.zip").toString();
        assertThat(STACK.run("backup", backup).exitCode()).isZero();
        backingUp.set(false);
        arrivals.join();
        assertThat(STACK.run("restore", backup).err()).contains("not empty");
        List<ProcessHandle> children = STACK.process("launcher").children().toList();
        for (String name : List.of("ingest", "genetics", "demography", "projection", "gateway", "kafka", "postgres")) {
            assertThat(children).contains(STACK.process(name));
        }
        STACK.close();
        assertThat(children).noneMatch(ProcessHandle::isAlive);

        try (RunningScute restored = new RunningScute(SCRATCH.resolve("restored"), Map.of())) {
            assertThat(restored.run("restore", backup).exitCode()).isZero();
            Client there = restored.start("up").admin();
            assertThat(restored.output())
                    .contains("The rebuild is not finished", "cannot compute demography of " + broken);
            assertThat(numbers(there, accepted)).isEqualTo(calm);
            assertThat(history(there)).isEqualTo(history);
            there.forecast(
                    busy,
                    there.get("/submissions?population=" + busy)
                            .path("items")
                            .findValuesAsText("id")
                            .toArray(String[]::new));
        }
    }

    @Test
    @Order(6)
    void stoppingAndStartingKeepsEverything() throws IOException {
        STACK.close();
        STACK.start("up");
        assertThat(numbers(admin, accepted)).isEqualTo(calm);
        assertThat(admin.text("/submissions/" + accepted[0] + "/file")).isEqualTo(files().get(0));
    }

    private static void strike(String victim) throws Exception {
        if (victim.equals("pause")) {
            STACK.signal("STOP", "postgres");
            Thread.sleep(15_000);
            STACK.signal("CONT", "postgres");
            return;
        }
        ProcessHandle process = STACK.process(victim);
        process.destroyForcibly();
        await().atMost(Client.PATIENCE).until(() -> !process.isAlive());
        if (victim.equals("launcher")) {
            assertThat(STACK.start("up").output()).contains("Stopped 7 processes that an earlier run left behind");
        }
    }

    /** As an agency's script would: send again until there is an answer. */
    private static String sendUntilAccepted(String file) {
        return await().atMost(Client.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptions()
                .until(() -> admin.submit(river, file), id -> true);
    }

    /** Ten years of the simulated river, dealt out into 27 files. */
    private static List<String> files() {
        List<String> early =
                Client.example("river-captures-2016-2020.csv").lines().toList();
        List<String> rows = Stream.concat(
                        early.stream().skip(1),
                        Client.example("river-captures-2021-2025.csv").lines().skip(1))
                .toList();
        return IntStream.range(0, 27)
                .mapToObj(file -> IntStream.range(0, rows.size())
                        .filter(row -> row % 27 == file)
                        .mapToObj(rows::get)
                        .collect(Collectors.joining("\n", early.get(0) + "\n", "\n")))
                .toList();
    }

    private static JsonNode numbers(Client client, String[] submissions) {
        ObjectNode numbers =
                ((ObjectNode) client.forecast(river, submissions)).retain("inputs", "lambda", "adults", "strategies");
        return numbers.set(
                "demography",
                ((ObjectNode) client.restingOn("/populations/" + river + "/demography", submissions))
                        .retain("abundance", "survival", "growth", "sizes"));
    }

    private static JsonNode history(Client client) {
        return client.get("/populations/" + river + "/forecasts?limit=1000");
    }
}
