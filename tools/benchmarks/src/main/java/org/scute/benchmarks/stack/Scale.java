package org.scute.benchmarks.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.scute.launcher.client.Api;

/** 100 populations of 1,000 simulated captures each, and then ten times as many. Their track records follow meanwhile. */
public final class Scale {
    private static final int CAPTURES = 1000;
    private static final int DURING_A_REBUILD = 24;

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

    /** In turn, a first file of a new population and a second file of one that the rebuild has yet to reach. */
    private static void duringARebuild(Api api) throws InterruptedException {
        CompletableFuture<Api.Answer> reading = CompletableFuture.supplyAsync(() -> api.json("POST", "/rebuild", ""));
        List<Double> seconds = new ArrayList<>();
        for (int n = 0; n < DURING_A_REBUILD; n++) {
            Thread.sleep(5000);
            String file = SimulatedCaptures.csv(5000 + n, CAPTURES);
            seconds.add(
                    n % 2 == 0
                            ? Steps.timeOneFile(api, "rebuilding-" + n, file)
                            : Steps.timeFile(api, "scale-" + (999 - n), file, 2));
        }
        reading.join().orFail();
        Bench.print(
                "during a rebuild, one new file takes %.2f s, and the slowest of %d %.2f s; memory %d MB",
                Bench.quantile(seconds, 0.5), DURING_A_REBUILD, Bench.quantile(seconds, 1), Bench.megabytes());
    }
}
