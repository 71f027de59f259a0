package org.scute.benchmarks.stack;

import java.util.List;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Waiting;

/**
 * {@link Pages} on a stack of 1,000 populations. Ten are fitted. The rest have one season, which costs the overview
 * most, since it must look each one's last survey up.
 */
public final class ManyPages {
    private static final int POPULATIONS = 1000;
    private static final int FITTED = 10;

    private ManyPages() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            Api api = bench.api();
            for (int n = 0; n < POPULATIONS; n++) {
                Steps.register(api, "river-" + n, Steps.UNIT_6);
                Steps.submit(
                        api,
                        "river-" + n,
                        n < FITTED
                                ? SimulatedCaptures.csv(n, 1000)
                                : "date,tag,total_length_mm\n2015-05-14,A" + n + ",1300\n");
            }
            for (int n = 0; n < POPULATIONS; n++) {
                Steps.awaitForecast(api, "river-" + n, 1);
            }
            Waiting.until(api, () -> false);
            Pages.measure(
                    api.address().toString(),
                    bench.token(),
                    List.of("river-0", "river-0/checks", "river-0/report", "river-" + FITTED));
        }
    }
}
