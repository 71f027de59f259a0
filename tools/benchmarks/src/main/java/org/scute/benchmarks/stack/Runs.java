package org.scute.benchmarks.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import org.scute.launcher.client.Api;

/** A quick run, the sensitivity and a sampled run of a file of captures, and another river's forecast meanwhile. Arguments: FILE [SETTINGS]. */
public final class Runs {
    private static final int WARM_UP = 5;
    private static final String RIVER = "/populations/river";

    private Runs() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            Api api = bench.api();
            String captures = Files.readString(Path.of(arguments[0]));
            double alone = 0;
            for (int n = 0; n < WARM_UP; n++) {
                alone = Steps.timeOneFile(api, "before-" + n, other(n));
            }
            Steps.register(api, "river", arguments.length > 1 ? arguments[1] : Steps.UNIT_6);
            Steps.awaitForecast(api, "river", 0);
            Bench.print("upload to forecast: %.2f s", Steps.timeFile(api, "river", captures, 1));
            for (int n = 0; n < WARM_UP; n++) {
                Steps.awaitTrackRecord(api, "before-" + n, 1);
            }
            Steps.awaitTrackRecord(api, "river", 1);
            // A run waits until its services have been quiet for 2 s.
            Thread.sleep(3000);

            Bench.print(
                    "a quick run: %.2f s", time(api, "PUT", "/runs/half", "{\"settings\": {\"surveyedShare\": 0.5}}"));
            Bench.print("the sensitivity: %.1f s", time(api, "POST", "/sensitivity", "{}"));
            Bench.print(
                    "a sampled run: %.0f s, %s",
                    time(api, "PUT", "/runs/sampled", "{\"method\": \"sampled\"}"),
                    api.get(RIVER + "/runs/sampled").json().at("/fit/sampling"));

            api.json("PUT", RIVER + "/runs/again", "{\"method\": \"sampled\"}").orFail();
            Thread.sleep(3000);
            Bench.print(
                    "another river's forecast: %.2f s alone, and %.2f s beside the sampler",
                    alone, Steps.timeOneFile(api, "meanwhile", other(WARM_UP - 1)));
        }
    }

    private static String other(int seed) {
        return new SimulatedAgency(seed, 15, 120).captures();
    }

    private static double time(Api api, String method, String route, String body) throws InterruptedException {
        long started = System.nanoTime();
        api.json(method, RIVER + route, body).orFail();
        Steps.awaitRun(api, RIVER + route, 1);
        return Bench.secondsSince(started);
    }
}
