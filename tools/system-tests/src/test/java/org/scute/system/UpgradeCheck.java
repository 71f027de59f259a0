package org.scute.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.scute.embedded.Folders;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Waiting;

/** Run by {@code tools/upgrade-check}, which builds the earlier commit. */
class UpgradeCheck {
    @Test
    void aFolderThatAnEarlierCommitWroteOpensWhole() throws Exception {
        Path scratch = RunningScute.scratch();
        Map<String, JsonNode> before = new LinkedHashMap<>();
        String token;
        try (RunningScute earlier = new RunningScute(
                        Path.of(System.getProperty("earlier")), scratch.resolve("data"), Map.of())
                .start("demo")) {
            Client admin = earlier.admin();
            token = admin.member("viewer").token();
            Waiting.until(admin.api(), () -> false);
            routes(admin).forEach(route -> before.put(route, admin.get(route)));
        }
        try (RunningScute now = new RunningScute(scratch.resolve("data"), Map.of()).start("up")) {
            Client admin = now.admin();
            // A migration may have asked for results to be computed again.
            Waiting.until(admin.api(), () -> false);
            assertThat(before)
                    .hasSizeGreaterThan(40)
                    .allSatisfy((route, answer) -> assertKept(route, answer, admin.get(route)));
            assertThat(new Client(now.address(), token).get("/me").path("role").asText())
                    .isEqualTo("viewer");
            assertStoredEstimatesStillRun(admin);
            String river = admin.population();
            admin.forecast(river, admin.submit(river, Client.example("river-captures-2016-2020.csv")));
            assertThat(Api.JSON.readTree(now.run("rebuild", "--json").out()).path("keptAsStored"))
                    .isEmpty();
            // The rebuild fits every river again, and may add versions. It may change none.
            before.keySet().stream()
                    .filter(route -> route.contains("/forecasts/"))
                    .forEach(route -> assertKept(route, before.get(route), admin.get(route)));
            for (String path : populations(admin)) {
                int latest = admin.get(path + "/forecast").path("version").asInt();
                assertThat(admin.api()
                                .get(path + "/forecasts/" + latest + "/changes?since=1")
                                .status())
                        .as(path)
                        .isEqualTo(200);
            }
        }
        Folders.delete(scratch);
    }

    /** A what-if that changes nothing runs the stored draws forward, so it starts where the stored forecast does. */
    private static void assertStoredEstimatesStillRun(Client admin) {
        for (String path : populations(admin)) {
            JsonNode stored = admin.get(path + "/forecast");
            JsonNode again = admin.ok(
                    "POST",
                    "/analyses/forecast",
                    "{'population': '%s'}".formatted(stored.path("population").asText()));
            assertThat(again.at("/adults/0/estimate").asDouble())
                    .as(path)
                    .isPositive()
                    .isCloseTo(stored.at("/adults/0/estimate").asDouble(), withinPercentage(10));
        }
    }

    private static List<String> populations(Client admin) {
        return admin.api().all("/populations").stream()
                .map(population -> "/populations/" + population.path("id").asText())
                .toList();
    }

    /** The three files are misread by release e607481. Later ones refuse or mend them, and then there is nothing to keep. */
    @Test
    void filesThatAreNowDoubtedKeepTheirRecords() throws Exception {
        Path scratch = RunningScute.scratch();
        Map<String, JsonNode> records = new LinkedHashMap<>();
        String river;
        try (RunningScute earlier = new RunningScute(
                        Path.of(System.getProperty("earlier")), scratch.resolve("data"), Map.of())
                .start("up")) {
            Client admin = earlier.admin();
            river = admin.population();
            String contradicted =
                    "date,month,day,tag,total_length_mm\n2021-03-06,6,3,A1,1200\n2021-06-04,6,4,A1,1200\n";
            Api.Answer first = admin.send("kind=captures&population=" + river, contradicted);
            Assumptions.assumeTrue(first.isSuccess());
            Stream.of(
                            first,
                            admin.send(
                                    "kind=captures&skipBadRows=true&population=" + river,
                                    contradicted.replace("A1", "A2")),
                            admin.send("kind=captures&population=" + river, "date,tag\n2021-06-05,-9\n"))
                    .map(answer -> answer.orFail().json().path("id").asText())
                    .forEach(id -> records.put(id, admin.get("/submissions/" + id + "/records")));
        }
        List<String> ids = List.copyOf(records.keySet());
        try (RunningScute now = new RunningScute(scratch.resolve("data"), Map.of()).start("up")) {
            Client admin = now.admin();
            Function<String, String> warnings =
                    id -> admin.get("/submissions/" + id).path("warnings").toString();
            await().atMost(Client.PATIENCE)
                    .until(() -> warnings.apply(ids.get(2)).contains("now be read differently"));
            assertThat(warnings.apply(ids.get(0))).contains("now be refused", "month and day");
            assertThat(warnings.apply(ids.get(1))).contains("now be left out");
            records.forEach((id, before) -> assertKept(id, before, admin.get("/submissions/" + id + "/records")));

            assertThat(Api.JSON.readTree(now.run("rebuild", "--json").out()).path("keptAsStored"))
                    .extracting(JsonNode::asText)
                    .containsExactlyElementsOf(ids.subList(0, 2));
            for (String id : ids.subList(0, 2)) {
                assertKept(id, records.get(id), admin.get("/submissions/" + id + "/records"));
                assertThat(warnings.apply(id)).containsOnlyOnce("earlier release");
            }
            assertThat(admin.get("/submissions/" + ids.get(2) + "/records").at("/items/0/tags"))
                    .isEmpty();
            admin.restingOn("/populations/" + river + "/demography", ids.toArray(String[]::new));
        }
        Folders.delete(scratch);
    }

    private static List<String> routes(Client admin) {
        List<String> routes = new ArrayList<>(List.of("/agencies", "/populations"));
        for (String path : populations(admin)) {
            routes.add(path + "/demography");
            // Not every release has these, nor every population.
            Stream.of(path + "/track-record", path + "/further-analyses")
                    .filter(route -> admin.api().get(route).isSuccess())
                    .forEach(routes::add);
            admin.api()
                    .all(path + "/forecasts")
                    .forEach(each -> routes.add(path + "/forecasts/" + each.path("version")));
        }
        admin.api().all("/submissions").stream()
                .map(each -> "/submissions/" + each.path("id").asText())
                .forEach(path -> routes.addAll(List.of(path, path + "/records")));
        return routes;
    }

    /**
     * Fields may have been added, and more results may have come to rest on a submission, as a fit does on net sets.
     * Estimates may have gained a warning, as those of two rivers that share fish do. A track
     * record judges today's model, so an upgrade that fits the rivers again works its figures out again.
     */
    private static void assertKept(String where, JsonNode before, JsonNode now) {
        if (where.endsWith("/track-record")) {
            Stream.of("population", "submissions")
                    .forEach(field -> assertKept(where + "." + field, before.path(field), now.path(field)));
            assertThat(now.path("peels")).as(where).hasSameSizeAs(before.path("peels"));
        } else if (before.isObject()) {
            before.properties()
                    .forEach(field ->
                            assertKept(where + "." + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (where.matches("/submissions/[^/.]+\\.results|.*/demography\\.(warnings|findings)")) {
            assertThat(now).as(where).containsAll(before);
        } else if (before.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(before.size());
            IntStream.range(0, before.size())
                    .forEach(i -> assertKept(where + "[" + i + "]", before.get(i), now.get(i)));
        } else {
            assertThat(now).as(where).isEqualTo(before);
        }
    }
}
