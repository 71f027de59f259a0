package org.scute.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.scute.launcher.client.Api;
import org.scute.launcher.client.Failure;
import org.scute.launcher.client.Waiting;

/**
 * Uploads and withdraws simulated files among random faults. Then the numbers must equal those of a calm stack that got
 * the same live files, and what the stack takes must have levelled off. Arguments: [MINUTES [SEED]].
 *
 * <p>A process that is replaced starts small, which would hide a leak. So only the first half has faults that end one,
 * and the last quarter is compared with the third.
 */
public final class Soak {
    private static final int RIVERS = 4;
    private static final int FILES = 24;
    private static final int ROWS = 300;
    private static final Duration BETWEEN_CHANGES = Duration.ofSeconds(2);
    private static final Duration BETWEEN_FAULTS = Duration.ofSeconds(20);
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(5);
    private static final double MOST_GROWTH = 1.1;

    private final Bench bench;
    private final double seconds;
    private final long started = System.nanoTime();
    private final Map<Integer, String> live = new TreeMap<>();
    private final List<Usage> thirdQuarter = new ArrayList<>();
    private final List<Usage> lastQuarter = new ArrayList<>();

    private Soak(Bench bench, double minutes) {
        this.bench = bench;
        this.seconds = 60 * minutes;
    }

    public static void main(String[] arguments) throws Exception {
        double minutes = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 30;
        long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
        if (!(minutes >= 4)) {
            throw new IllegalArgumentException("A soak needs 4 minutes or more.");
        }
        Soak soak;
        List<JsonNode> numbers;
        List<String> faults = new ArrayList<>();
        try (Bench bench = new Bench()) {
            register(bench.api());
            soak = new Soak(bench, minutes);
            FutureTask<Integer> mishaps = new FutureTask<>(() -> soak.strike(new Random(seed)));
            new Thread(mishaps).start();
            long changes = soak.change(new Random(-seed));
            Bench.print("%d changes and %d faults in %.1f minutes", changes, mishaps.get(), soak.share() * minutes);
            numbers = numbers(bench.api(), soak.live);
            faults.addAll(soak.growth());
            if (bench.ranOutOfMemory() || !bench.api().all("/dead-letters").isEmpty()) {
                faults.add("a service ran out of memory, or has dead letters");
            }
        }
        try (Bench calm = new Bench()) {
            register(calm.api());
            Map<Integer, String> again = new TreeMap<>();
            soak.live.keySet().forEach(file -> again.put(file, upload(calm.api(), file)));
            if (!numbers(calm.api(), again).equals(numbers)) {
                faults.add("the numbers differ from the calm run's");
            }
        }
        if (!faults.isEmpty()) {
            throw new IllegalStateException(String.join("; ", faults));
        }
        Bench.print("The numbers from the %d live files equal the calm run's.", soak.live.size());
    }

    private double share() {
        return Bench.secondsSince(started) / seconds;
    }

    private long change(Random random) throws InterruptedException {
        long changes = 0;
        for (; share() < 1; changes++) {
            int file = random.nextInt(FILES);
            String id = live.remove(file);
            if (id == null) {
                live.put(file, upload(bench.api(), file));
            } else {
                persist(() -> bench.api().json("DELETE", "/submissions/" + id, ""));
            }
            if (share() > 0.5) {
                (share() > 0.75 ? lastQuarter : thirdQuarter).add(Usage.of(bench, changes));
            }
            Thread.sleep(BETWEEN_CHANGES.toMillis());
        }
        return changes;
    }

    /** Draws without replacement, so that even a short soak meets most kinds. */
    private int strike(Random random) throws Exception {
        List<Mishap> bag = new ArrayList<>();
        int struck = 0;
        Thread.sleep(BETWEEN_FAULTS.toMillis());
        for (; share() < 1; struck++) {
            bag.removeIf(mishap -> mishap.endsAProcess() && share() > 0.4);
            if (bag.isEmpty()) {
                Stream.of(Mishap.values())
                        .filter(mishap -> mishap.endsAProcess() == (share() <= 0.4))
                        .forEach(bag::add);
                Collections.shuffle(bag, random);
            }
            Mishap mishap = bag.remove(0);
            long began = System.nanoTime();
            String victim = mishap.strike(bench, random);
            Thread.sleep(2000);
            persist(() -> bench.api().get("/status"));
            Bench.print(
                    "%5.0f s: %s of %s, ready after %.0f s",
                    (began - started) / 1e9, mishap, victim, Bench.secondsSince(began));
            Thread.sleep(BETWEEN_FAULTS.toMillis());
        }
        return struck;
    }

    /** Stored data are meant to grow, with every original and every version of a forecast, but no faster as time goes on. */
    private List<String> growth() {
        List<String> faults = new ArrayList<>();
        Map.<String, ToLongFunction<Usage>>of("memory in MB", Usage::megabytes, "threads", Usage::threads)
                .forEach((name, of) -> compare(
                        name,
                        (double) Usage.median(thirdQuarter, of),
                        (double) Usage.median(lastQuarter, of),
                        MOST_GROWTH,
                        faults));
        Map.<String, ToLongFunction<Usage>>of(
                        "stored kB a change",
                        Usage::storedKilobytes,
                        "kB of logs and scratch files a change",
                        Usage::otherKilobytes)
                .forEach((name, of) ->
                        compare(name, perChange(thirdQuarter, of), perChange(lastQuarter, of), 2, faults));
        return faults;
    }

    /** A line through all the samples, since any two may differ by the tens of megabytes that one vacuum frees. */
    private static double perChange(List<Usage> samples, ToLongFunction<Usage> of) {
        SimpleRegression line = new SimpleRegression();
        samples.forEach(sample -> line.addData((double) sample.changes(), (double) of.applyAsLong(sample)));
        return line.getSlope();
    }

    private static void compare(String name, double third, double last, double mostRatio, List<String> faults) {
        Bench.print("%s: %.0f in the third quarter, %.0f in the last", name, third, last);
        // The floor is for rates near zero, where one trace in a log doubles them.
        if (last > mostRatio * Math.max(third, 10)) {
            faults.add(name + " did not level off");
        }
    }

    private static void register(Api api) {
        IntStream.range(0, RIVERS).forEach(river -> Steps.register(api, "river-" + river, Steps.UNIT_6));
    }

    private static String upload(Api api, int file) {
        String path = "/submissions?kind=captures&population=river-" + file % RIVERS;
        return persist(() -> api.json("POST", path, SimulatedCaptures.csv(file, ROWS)))
                .json()
                .path("id")
                .asText();
    }

    /** As an agency's script would: again, for as long as the server is away. */
    private static Api.Answer persist(Supplier<Api.Answer> call) {
        long began = System.nanoTime();
        while (true) {
            try {
                return call.get().orFail();
            } catch (Failure e) {
                if (e.exitCode() != Failure.UNAVAILABLE || System.nanoTime() - began > LONGEST_OUTAGE.toNanos()) {
                    throw e;
                }
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    private static List<JsonNode> numbers(Api api, Map<Integer, String> live) throws InterruptedException {
        Waiting.until(api, () -> false);
        List<JsonNode> numbers = new ArrayList<>();
        for (int river : IntStream.range(0, RIVERS).toArray()) {
            Set<String> files = live.entrySet().stream()
                    .filter(file -> file.getKey() % RIVERS == river)
                    .map(Map.Entry::getValue)
                    .collect(Collectors.toSet());
            for (String kind : List.of("demography", "forecast")) {
                ObjectNode result = (ObjectNode) api.get("/populations/river-" + river + "/" + kind)
                        .orFail()
                        .json();
                if (!result.path("submissions")
                        .valueStream()
                        .map(JsonNode::asText)
                        .collect(Collectors.toSet())
                        .equals(files)) {
                    throw new IllegalStateException(
                            "The " + kind + " of river-" + river + " does not rest on its live files.");
                }
                numbers.add(result.retain(
                        "abundance", "survival", "growth", "sizes", "inputs", "lambda", "adults", "strategies"));
            }
        }
        return numbers;
    }
}
