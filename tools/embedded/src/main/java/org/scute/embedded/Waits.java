package org.scute.embedded;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** How long a process's threads have stood ready while others had the processors. Only Linux tells; elsewhere it is nothing. */
final class Waits {
    private final Path threads;
    private Map<Path, Long> byThread = Map.of();
    private long nanos;

    Waits(long pid) {
        threads = Path.of("/proc", Long.toString(pid), "task");
    }

    /** It only grows, though threads come and go. */
    Duration soFar() {
        Map<Path, Long> now = new HashMap<>();
        for (File thread : requireNonNullElse(threads.toFile().listFiles(), new File[0])) {
            try {
                // The time on a processor, the time in the queue for one, and the number of turns.
                long waited = Long.parseLong(
                        Files.readString(thread.toPath().resolve("schedstat")).split(" ", -1)[1]);
                nanos += Math.max(0, waited - byThread.getOrDefault(thread.toPath(), 0L));
                now.put(thread.toPath(), waited);
            } catch (IOException ended) {
                // The thread has just ended.
            }
        }
        byThread = now;
        return Duration.ofNanos(nanos);
    }
}
