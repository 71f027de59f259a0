package org.scute.benchmarks.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Latency, serving, refusals, scale, pages and large files, in turn on one stack. The arguments are those of {@link Latency}. */
public final class Whole {
    private Whole() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            Latency.measure(
                    bench, Files.readString(Path.of(arguments[0])), arguments.length > 1 ? arguments[1] : Steps.UNIT_6);
            Serving.measure(bench);
            Refusals.measure(bench, "(?!Live files).*");
            Scale.measure(bench);
            Pages.measure(bench.api().address().toString(), bench.token(), List.of("scale-0"));
            LargeFiles.measure(bench);
        }
    }
}
