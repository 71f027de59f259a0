package org.scute.benchmarks.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.scute.launcher.client.Api;

/** From the upload of a file of captures to the forecast that rests on it, hop by hop. Arguments: FILE [SETTINGS]. */
public final class Latency {
    private static final int WARM_UP = 15;
    private static final int RUNS = 30;

    private Latency() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            measure(bench, Files.readString(Path.of(arguments[0])), arguments.length > 1 ? arguments[1] : Steps.UNIT_6);
        }
    }

    static void measure(Bench bench, String captures, String settings) throws Exception {
        Api api = bench.api();
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int run = -WARM_UP; run < RUNS; run++) {
            // A population remembers its last fits, so each run needs a new one.
            String population = "latency-" + (run + WARM_UP);
            Steps.register(api, population, settings);
            Steps.awaitForecast(api, population, 0);
            long started = System.nanoTime();
            String id = Steps.submit(api, population, captures);
            double stored = Bench.secondsSince(started);
            Steps.awaitDemography(api, population, 1);
            double estimated = Bench.secondsSince(started);
            Steps.awaitForecast(api, population, 1);
            double whole = Bench.secondsSince(started);
            if (run == -WARM_UP) {
                Bench.print("the first file, cold: %.2f s", whole);
            } else if (run >= 0) {
                BiConsumer<String, Double> note = (hop, seconds) ->
                        times.computeIfAbsent(hop, key -> new ArrayList<>()).add(seconds);
                note.accept("upload, to the 201", stored);
                note.accept("to the estimates", estimated - stored);
                note.accept("  of it, the refresh", refreshSeconds(bench, "demography", "demography", id));
                note.accept("to the fitted forecast", whole - estimated);
                note.accept("  of that, the fit", refreshSeconds(bench, "demography", "fit", id));
                note.accept("  and the forecast", refreshSeconds(bench, "projection", "forecast", id));
                note.accept("whole", whole);
            }
        }
        times.forEach((hop, seconds) -> Bench.print(
                "%-24s median %.3f s, 95%% within %.3f s",
                hop, Bench.quantile(seconds, 0.5), Bench.quantile(seconds, 0.95)));
        Bench.print("memory afterwards: %d MB", Bench.megabytes());
    }

    private static double refreshSeconds(Bench bench, String service, String job, String submission) throws Exception {
        Thread.sleep(50);
        return Pattern.compile(submission + " Refreshed " + job + "/\\S+ in (\\d+) ms")
                .matcher(Files.readString(bench.folder().resolve("logs/" + service + ".log")))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)) / 1000)
                .sum();
    }
}
