package org.scute.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.ForecastText;
import org.scute.launcher.client.JsonText;
import org.scute.launcher.client.ReviewText;
import org.scute.launcher.client.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that ask, and print the answer. */
final class ReadCommands {
    private ReadCommands() {}

    @Command(name = "populations", description = "List the populations, with their forecasts' headlines.")
    static final class Populations implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Override
        public Integer call() throws IOException {
            Api api = remote.api();
            List<JsonNode> populations = api.all("/populations");
            List<JsonNode> headlines = api.all("/forecasts");
            if (remote.json) {
                Map<JsonNode, JsonNode> byId =
                        headlines.stream().collect(Collectors.toMap(each -> each.path("population"), each -> each));
                populations.forEach(each -> ((ObjectNode) each).set("forecast", byId.get(each.path("id"))));
                System.out.println(Api.JSON.writeValueAsString(populations));
            } else {
                System.out.println(
                        populations.isEmpty()
                                ? "There are no populations yet. An admin adds them in the web app, or with ./scute set."
                                : ForecastText.overview(populations, headlines));
            }
            return 0;
        }
    }

    @Command(name = "forecast", description = "Show a population's forecast.")
    static final class Forecast implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Parameters(paramLabel = "POPULATION")
        String population;

        @Option(names = "--at", paramLabel = "VERSION", description = "An earlier version.")
        @Nullable
        Integer version;

        @Override
        public Integer call() throws IOException {
            Api api = remote.api();
            String path = "/populations/" + Api.encode(population);
            if (version == null && !remote.json) {
                JsonNode newest = api.get(path + "/assessments?limit=1").json().at("/items/0/id");
                if (newest.isNumber()) {
                    System.out.println(ReviewText.assessment(api.get(path + "/assessments/" + newest)
                                    .orFail()
                                    .json()) + "\n\nThe latest:");
                }
            }
            remote.show(
                    api.get(path + (version == null ? "/forecast" : "/forecasts/" + version)), ForecastText::detail);
            return 0;
        }
    }

    @Command(name = "analyse", description = "Run one analysis on the data in a JSON request. Nothing is stored.")
    static final class Analyse implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Parameters(
                index = "0",
                paramLabel = "NAME",
                description = "Such as schnabel, growth, mixture or recovery-potential.")
        String name;

        @Parameters(
                index = "1",
                paramLabel = "REQUEST",
                defaultValue = "-",
                description = "A JSON file, or the JSON itself (default: standard input).")
        String request;

        @Override
        public Integer call() throws IOException {
            Api api = remote.api();
            String path = "/analyses/" + Api.encode(name);
            String json = request.equals("-")
                    ? new String(System.in.readAllBytes(), UTF_8)
                    : request.startsWith("{") ? request : null;
            CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS)
                    .execute(() -> System.err.println("Still computing " + name));
            remote.show(
                    json != null ? api.json("POST", path, json) : api.file("POST", path, Path.of(request)),
                    name.equals("forecast") ? ForecastText::detail : JsonText::of);
            return 0;
        }
    }

    @Command(name = "status", description = "Show whether each service is ready, and what it still has to do.")
    static final class Status implements Callable<Integer> {
        @Mixin
        Remote remote;

        @Override
        public Integer call() throws IOException {
            Api.Answer answer = remote.api().get("/status");
            JsonNode status = (answer.json().has("services") ? answer : answer.orFail()).json();
            TextTable table = new TextTable(
                    "Service",
                    "Ready",
                    "Unread events",
                    "Unsent events",
                    "Stale results",
                    "Oldest (s)",
                    "Dead letters");
            StringBuilder failing = new StringBuilder();
            for (JsonNode service : status.path("services")) {
                JsonNode backlog = service.path("backlog");
                table.row(
                        service.path("name").asText(),
                        service.path("instancesReady") + " of " + service.path("instances"),
                        backlog.path("unreadEvents").asText("?"),
                        backlog.path("unsentEvents").asText("?"),
                        backlog.path("staleResults").asText("?"),
                        Stream.of("oldestUnreadSeconds", "oldestStaleSeconds", "oldestUnsentSeconds")
                                .mapToLong(age -> backlog.path(age).asLong())
                                .max()
                                .orElseThrow(),
                        backlog.path("deadLetters").asText("?"));
                backlog.path("failing")
                        .forEach(each -> failing.append("\nFailing: %s of %s: %s"
                                .formatted(
                                        each.path("job").asText(),
                                        each.path("subject").asText(),
                                        each.path("failure").asText())));
            }
            status.path("stuck").forEach(each -> failing.append("\nStuck: ").append(each.asText()));
            System.out.println(remote.json ? status.toString() : table + TextTable.plain(failing.toString()));
            return answer.isSuccess() ? 0 : Failure.UNAVAILABLE;
        }
    }
}
