package org.scute.benchmarks.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.scute.launcher.client.Api;

/**
 * Goes past a limit of every row of docs/limits.md, under the heaps that the launcher gives. It fails where a refusal is
 * wrong, late or costly, or where a row has no case. An argument keeps only the rows that match it.
 */
public final class Refusals {
    private static final int MOST_SECONDS = 60;
    private static final int MOST_MEGABYTES = 4096;

    /** It needs a small disk, so {@link FullDisk} tries it. */
    private static final String ROW_OF_THE_DISK = "Free disk";

    private Refusals() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            measure(bench, arguments.length > 0 ? arguments[0] : ".*");
        }
    }

    static void measure(Bench bench, String rows) throws IOException, InterruptedException {
        Steps.register(bench.api(), FileLimits.POPULATION, Steps.UNIT_6);
        List<PastLimit> cases = Stream.of(FileLimits.all(), AnalysisLimits.all(), CrowdLimits.all(bench.token()))
                .flatMap(some -> some)
                .toList();
        List<String> faults = new ArrayList<>(rowsWithoutACase(cases));
        List<ProcessHandle> processes = ProcessHandle.current().children().toList();
        for (PastLimit each : cases) {
            if (each.row().matches(rows) && !isRefused(bench, each)) {
                faults.add(each.row() + ": " + each.name());
            }
        }
        if (!bench.api().all("/submissions?population=" + FileLimits.POPULATION).isEmpty()) {
            faults.add("a refused file was stored");
        }
        if (!processes.stream().allMatch(ProcessHandle::isAlive) || bench.ranOutOfMemory()) {
            faults.add("a process died, or ran out of memory");
        }
        if (!faults.isEmpty()) {
            throw new IllegalStateException(String.join("; ", faults));
        }
    }

    private static List<String> rowsWithoutACase(List<PastLimit> cases) throws IOException {
        return Files.readAllLines(Bench.HOME.resolve("docs/limits.md")).stream()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Of |"))
                .map(line -> line.substring(2, line.indexOf(" |")))
                .filter(row -> !row.equals(ROW_OF_THE_DISK)
                        && cases.stream().noneMatch(each -> each.row().equals(row)))
                .map(row -> row + " has no case")
                .toList();
    }

    private static boolean isRefused(Bench bench, PastLimit limit) throws IOException, InterruptedException {
        Supplier<Api.Answer> call =
                limit.preparation().prepare(bench.api(), bench.folder().resolve("body"));
        long started = System.nanoTime();
        Api.Answer answer = CompletableFuture.supplyAsync(call)
                .completeOnTimeout(new Api.Answer(0, "{}".getBytes(UTF_8)), MOST_SECONDS, TimeUnit.SECONDS)
                .join();
        double seconds = Bench.secondsSince(started);
        long megabytes = Bench.megabytes();
        boolean refused = answer.status() == limit.status()
                && new String(answer.body(), UTF_8).contains(limit.words())
                && answer.json().path("errors").size() <= 1000
                && megabytes <= MOST_MEGABYTES;
        Bench.print(
                "%-5s %-24s %-30s %d in %5.2f s, %d MB: %.110s",
                refused ? "ok" : "WRONG",
                limit.row(),
                limit.name(),
                answer.status(),
                seconds,
                megabytes,
                answer.json().path("detail").asText());
        return refused;
    }
}
