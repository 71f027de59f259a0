package org.scute.benchmarks.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Waiting;

/** 100 populations of 1,000 simulated captures each, and then ten times as many. */
public final class Scale {
    private static final int CAPTURES = 1000;
    private static final int DURING_A_REBUILD = 15;

    private Scale() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            measure(bench);
        }
    }

    static void measure(Bench bench) throws InterruptedException {
        Api api = bench.api();
        int loaded = 0;
        double seconds = 0;
        for (int populations : List.of(100, 1000)) {
            long started = System.nanoTime();
            for (int n = loaded; n < populations; n++) {
                Steps.register(api, "scale-" + n, Steps.UNIT_6);
                Steps.submit(api, "scale-" + n, SimulatedCaptures.csv(n, CAPTURES));
            }
            while (loaded < populations) {
                Steps.awaitForecast(api, "scale-" + loaded++, 1);
            }
            seconds += Bench.secondsSince(started);
            Waiting.until(api, () -> false);
            List<Double> one = new ArrayList<>();
            for (int n = 0; n < 7; n++) {
                one.add(Steps.timeOneFile(
                        api, "one-" + populations + "-" + n, SimulatedCaptures.csv(2000 + populations + n, CAPTURES)));
            }
            Bench.print(
                    "%d populations, %,d captures: all forecasts after %.0f s, memory %d MB; one new file then takes %.2f s",
                    populations, populations * CAPTURES, seconds, Bench.megabytes(), Bench.quantile(one, 0.5));
        }
        duringARebuild(api);
    }

    private static void duringARebuild(Api api) throws InterruptedException {
        CompletableFuture<Api.Answer> reading = CompletableFuture.supplyAsync(() -> api.json("POST", "/rebuild", ""));
        List<Double> seconds = new ArrayList<>();
        for (int n = 0; n < DURING_A_REBUILD; n++) {
            Thread.sleep(5000);
            seconds.add(Steps.timeOneFile(api, "rebuilding-" + n, SimulatedCaptures.csv(5000 + n, CAPTURES)));
        }
        reading.join().orFail();
        Bench.print(
                "during a rebuild, one new file takes %.2f s, and the slowest of %d %.2f s; memory %d MB",
                Bench.quantile(seconds, 0.5), DURING_A_REBUILD, Bench.quantile(seconds, 1), Bench.megabytes());
    }
}
