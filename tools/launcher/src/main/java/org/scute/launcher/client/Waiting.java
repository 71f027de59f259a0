package org.scute.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Waits for the pipeline, showing progress on the error stream. */
public final class Waiting {
    private static final Duration STEP = Duration.ofMillis(200);
    private static final Duration QUIET = Duration.ofSeconds(3);
    private static final Duration LONGEST_STUCK = Duration.ofSeconds(10);
    /** Long enough for a frozen process to be replaced. */
    private static final Duration LONGEST_AWAY = Duration.ofMinutes(2);

    private static final Duration LONGEST_UNCHANGED = Duration.ofMinutes(30);

    private Waiting() {}

    /** Until a forecast rests on each submission, or the services have nothing left to do. */
    public static void forForecasts(Api api, List<String> submissions) throws InterruptedException {
        Set<String> waiting = new HashSet<>(submissions);
        until(api, () -> {
            waiting.removeIf(id -> api.get("/submissions/" + id)
                    .orFail()
                    .json()
                    .path("results")
                    .findValuesAsText("kind")
                    .contains("forecast"));
            return waiting.isEmpty();
        });
    }

    /** Until a test holds, or the services have nothing left to do. Fails, and says where, when their work is stuck. */
    public static void until(Api api, BooleanSupplier done) throws InterruptedException {
        long start = System.nanoTime();
        long busyAt = start;
        long shownAt = start;
        long movingAt = start;
        long awayAt = start;
        long changedAt = start;
        long workBefore = 0;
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
            busyAt = work > 0 || !allSeen || !status.isSuccess() ? now : busyAt;
            movingAt = status.isSuccess() ? now : movingAt;
            awayAt = allSeen ? awayAt : now;
            changedAt = work == workBefore ? changedAt : now;
            workBefore = work;
            if (now - busyAt > QUIET.toNanos()) {
                return;
            }
            if (now - Math.max(movingAt, awayAt) > LONGEST_STUCK.toNanos()
                    || now - movingAt > LONGEST_AWAY.toNanos()
                    || now - changedAt > LONGEST_UNCHANGED.toNanos()) {
                throw new Failure(
                        Failure.UNAVAILABLE,
                        "The data are stored, but the results are not coming. " + (stuck.isEmpty() ? "" : stuck + " ")
                                + "See ./scute status.");
            }
            if (now - shownAt > QUIET.toNanos()) {
                System.err.println(
                        stuck.isEmpty() ? "  computing: " + work + " results and events to go" : "  stuck: " + stuck);
                shownAt = now;
            }
            Thread.sleep(STEP.toMillis());
        }
    }
}
