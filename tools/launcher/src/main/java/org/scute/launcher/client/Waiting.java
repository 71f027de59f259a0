package org.scute.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Waits for the pipeline, showing progress on the error stream. */
public final class Waiting {
    private static final Duration STEP = Duration.ofMillis(200);
    private static final Duration BETWEEN_LINES = Duration.ofSeconds(3);

    private Waiting() {}

    /** Until a forecast rests on each submission, or the services have nothing left to do. */
    public static void forForecasts(Api api, List<String> submissions) throws InterruptedException {
        Set<String> waiting = new HashSet<>(submissions);
        Set<String> destinations = new HashSet<>();
        until(api, destinations::contains, () -> {
            waiting.removeIf(id -> {
                JsonNode file = api.get("/submissions/" + id).orFail().json();
                Stream.of("population", "area", "baseline")
                        .map(to -> file.path(to).asText())
                        .forEach(destinations::add);
                return file.path("results").findValuesAsText("kind").contains("forecast")
                        && !file.at("/use/verdict").asText().equals("waiting");
            });
            return waiting.isEmpty();
        });
    }

    /** Until a test holds, or the services have nothing left to do. Fails, and says where, when their work is stuck or a result is set aside. */
    public static void until(Api api, BooleanSupplier done) throws InterruptedException {
        until(api, any -> true, done);
    }

    /** @param awaited the subjects whose results matter. Another's fault is no reason to fail */
    private static void until(Api api, Predicate<String> awaited, BooleanSupplier done) throws InterruptedException {
        long start = System.nanoTime();
        long shownAt = start;
        Patience patience = new Patience();
        while (!done.getAsBoolean()) {
            Api.Answer status = api.get("/status");
            JsonNode services = status.json().path("services");
            long work = Stream.of("unsentEvents", "unreadEvents", "staleResults")
                    .flatMap(name -> services.findValues(name).stream())
                    .mapToLong(JsonNode::asLong)
                    .sum();
            boolean allSeen = !services.isEmpty()
                    && services.valueStream()
                            .allMatch(each -> each.path("instancesReady").asInt() > 0 && each.hasNonNull("backlog"));
            String stuck = TextTable.plain(status.json()
                    .path("stuck")
                    .valueStream()
                    .map(JsonNode::asText)
                    .collect(Collectors.joining(" ")));
            long now = System.nanoTime();
            Patience.Verdict verdict = patience.after(Duration.ofNanos(now - start), work, allSeen, status.isSuccess());
            if (verdict == Patience.Verdict.NOTHING_LEFT) {
                requireNoneSetAside(services, awaited);
                return;
            }
            if (verdict == Patience.Verdict.GIVE_UP) {
                throw new Failure(
                        Failure.UNAVAILABLE,
                        "The data are stored, but the results are not coming. " + (stuck.isEmpty() ? "" : stuck + " ")
                                + "See ./scute status.");
            }
            if (now - shownAt > BETWEEN_LINES.toNanos()) {
                System.err.println(
                        stuck.isEmpty() ? "  computing: " + work + " results and events to go" : "  stuck: " + stuck);
                shownAt = now;
            }
            Thread.sleep(STEP.toMillis());
        }
    }

    private static void requireNoneSetAside(JsonNode services, Predicate<String> awaited) {
        String faults = services.findValues("failing").stream()
                .flatMap(JsonNode::valueStream)
                .filter(each -> awaited.test(each.path("subject").asText()))
                .map(each -> "Scute cannot compute %s of %s: %s"
                        .formatted(
                                each.path("job").asText(),
                                each.path("subject").asText(),
                                each.path("failure").asText()))
                .collect(Collectors.joining(" "));
        if (!faults.isEmpty()) {
            throw new Failure(
                    Failure.UNAVAILABLE,
                    "The data are stored, but some results are not coming. " + TextTable.plain(faults));
        }
    }
}
