package org.scute.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.ForecastText;
import org.scute.launcher.client.ReviewText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that try other assumptions beside the headline. */
final class RunCommands {
    private static final int STEP_MS = 1000;

    private RunCommands() {}

    @Command(
            name = "run",
            description =
                    "Compute the forecast under other assumptions, and keep it as a named run. With a name alone, show that run.")
    static final class Run extends DecisionCommands.OnPopulation {
        @Parameters(index = "1", paramLabel = "RUN")
        String name;

        @Parameters(
                index = "2..*",
                paramLabel = "NAME=VALUE",
                description = "Settings to lay over the population's, as for set.")
        Map<String, String> changes = new LinkedHashMap<>();

        @Option(names = "--sampled", description = "Use the full sampler, which takes minutes.")
        boolean sampled;

        @Option(names = "--no-wait", description = "Start it, and return at once.")
        boolean noWait;

        @Option(names = "--remove", description = "Remove the run, which also stops it.")
        boolean remove;

        @Override
        public Integer call() throws IOException, InterruptedException {
            String run = "runs/" + Api.encode(name);
            if (remove) {
                remote.confirm(remote.api().json("DELETE", path(run), ""), "Removed " + name + ".");
                return 0;
            }
            if (sampled || !changes.isEmpty()) {
                ObjectNode request = Api.JSON.createObjectNode().put("method", sampled ? "sampled" : "quick");
                ObjectNode settings = request.putObject("settings");
                changes.forEach((setting, value) -> Assignments.applySetting(settings, setting, value));
                Api.Answer started = remote.api().json("PUT", path(run), request.toString());
                if (noWait || !started.isSuccess()) {
                    remote.confirm(started, "Started " + name + ".");
                    return 0;
                }
                // Until the request has reached the forecasts, they may still hold an earlier run of this name.
                while (listed().filter(each -> Stream.of("method", "settings")
                                .allMatch(part ->
                                        each.path(part).equals(started.json().path(part))))
                        .isEmpty()) {
                    Thread.sleep(STEP_MS);
                }
            }
            String shown = "";
            for (Optional<JsonNode> waiting = waiting(); waiting.isPresent() && !noWait; waiting = waiting()) {
                String progress = ReviewText.progress(waiting.get());
                if (!progress.equals(shown)) {
                    System.err.println("  " + progress);
                    shown = progress;
                }
                Thread.sleep(STEP_MS);
            }
            remote.show(get(run), json -> ForecastText.ofRun(name, json));
            return 0;
        }

        private Optional<JsonNode> waiting() throws IOException {
            return listed().filter(run -> run.path("state").asText().equals("waiting") || run.hasNonNull("progress"));
        }

        private Optional<JsonNode> listed() throws IOException {
            return get("runs")
                    .orFail()
                    .json()
                    .path("items")
                    .valueStream()
                    .filter(each -> each.path("name").asText().equals(name))
                    .findFirst();
        }
    }

    @Command(name = "runs", description = "List a population's runs, with each one's adults, trend, quota and checks.")
    static final class Runs extends DecisionCommands.OnPopulation {
        @Override
        public Integer call() throws IOException {
            remote.show(get("runs"), ReviewText::runs);
            return 0;
        }
    }

    @Command(
            name = "sensitivity",
            description = "Show what the answer rests on. Where nobody has asked for the usual set yet, it is started.")
    static final class Sensitivity extends DecisionCommands.OnPopulation {
        @Override
        public Integer call() throws IOException, InterruptedException {
            Api api = remote.api();
            if (get("sensitivity").status() == 404) {
                api.json("POST", path("sensitivity"), "{}").orFail();
                System.err.println("Working out the usual set");
            }
            remote.show(once("sensitivity"), ReviewText::sensitivity);
            return 0;
        }
    }
}
