package org.scute.embedded;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Tells a frozen process from a busy one: both are silent, but only the busy one uses a processor, or waits for one. It counts looks
 * rather than time, so that a machine that was suspended loses no process.
 */
final class Pulse {
    static final Duration BETWEEN_LOOKS = Duration.ofSeconds(5);

    private static final int LOOKS = 9;
    /** A twentieth of one core, from the first look to the last. */
    private static final Duration LEAST_WORK = Duration.ofSeconds(2);

    private final Deque<Duration> workWhileSilent = new ArrayDeque<>();

    /** @param work the time that it has used a processor or waited for one, since it started */
    boolean isFrozenAfter(boolean answered, Duration work) {
        if (answered) {
            workWhileSilent.clear();
            return false;
        }
        workWhileSilent.addLast(work);
        return workWhileSilent.size() == LOOKS
                && work.minus(workWhileSilent.removeFirst()).compareTo(LEAST_WORK) < 0;
    }
}
