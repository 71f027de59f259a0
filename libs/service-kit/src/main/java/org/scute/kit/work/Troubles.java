package org.scute.kit.work;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** The steps of this instance that keep failing, or hang. They are held in memory, since the database may be what fails. */
@Singleton
public class Troubles {
    private final Map<Thread, Trouble> failing = new ConcurrentHashMap<>();
    private final Map<Thread, Begun> running = new ConcurrentHashMap<>();

    private record Begun(String step, long atNanos) {}

    private record Trouble(String step, long sinceNanos, String cause) {}

    /**
     * Runs a step that its thread repeats until it succeeds, and notes how it ends.
     *
     * @param step completes "cannot …"
     */
    public boolean attempt(String step, BooleanSupplier work) {
        running.put(Thread.currentThread(), new Begun(step, System.nanoTime()));
        try {
            boolean answer = work.getAsBoolean();
            failing.remove(Thread.currentThread());
            return answer;
        } catch (RuntimeException | Error e) {
            failing.merge(
                    Thread.currentThread(),
                    new Trouble(step, System.nanoTime(), rootCause(e)),
                    (first, now) -> new Trouble(step, first.sinceNanos(), now.cause()));
            throw e;
        } finally {
            running.remove(Thread.currentThread());
        }
    }

    /** Each step that has been under way for so long, as "has been trying to …". */
    public List<String> hanging(Duration time) {
        return running.values().stream()
                .filter(begun -> System.nanoTime() - begun.atNanos() >= time.toNanos())
                .map(begun -> "has been trying to " + begun.step() + " for over " + time.toMinutes() + " minutes")
                .distinct()
                .sorted()
                .toList();
    }

    /** Each step that has failed for so long without a success, as "cannot …: cause". */
    public List<String> lasting(Duration time) {
        return failing.values().stream()
                .filter(trouble -> System.nanoTime() - trouble.sinceNanos() >= time.toNanos())
                .map(trouble -> "cannot " + trouble.step() + ": " + trouble.cause())
                .distinct()
                .sorted()
                .toList();
    }

    /** Its first line alone: the database quotes rows in the others. */
    public static String rootCause(Throwable fault) {
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String message = root.getMessage();
        return message == null ? root.toString() : message.lines().findFirst().orElse("");
    }
}
