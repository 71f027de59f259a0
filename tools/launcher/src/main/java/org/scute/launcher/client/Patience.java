package org.scute.launcher.client;

import java.time.Duration;

/** Decides, from one look at the status after another, how long results are worth waiting for. */
final class Patience {
    private static final Duration QUIET = Duration.ofSeconds(3);
    private static final Duration LONGEST_STUCK = Duration.ofSeconds(10);

    /** Long enough for a frozen process to be replaced. */
    private static final Duration LONGEST_AWAY = Duration.ofMinutes(2);

    private static final Duration LONGEST_UNCHANGED = Duration.ofMinutes(30);

    private Duration busyAt = Duration.ZERO;
    private Duration readyAt = Duration.ZERO;
    private Duration awayAt = Duration.ZERO;
    private Duration changedAt = Duration.ZERO;
    private long workBefore;

    enum Verdict {
        WAIT,
        NOTHING_LEFT,
        GIVE_UP
    }

    /**
     * @param now the time since the wait began
     * @param work the results and events still to go
     * @param allSeen whether every service told its backlog
     */
    Verdict after(Duration now, long work, boolean allSeen, boolean ready) {
        busyAt = work > 0 || !allSeen || !ready ? now : busyAt;
        readyAt = ready ? now : readyAt;
        awayAt = allSeen ? awayAt : now;
        changedAt = work == workBefore ? changedAt : now;
        workBefore = work;
        if (hasPassed(QUIET, busyAt, now)) {
            return Verdict.NOTHING_LEFT;
        }
        boolean stuck = hasPassed(LONGEST_STUCK, readyAt, now) && hasPassed(LONGEST_STUCK, awayAt, now);
        return stuck || hasPassed(LONGEST_AWAY, readyAt, now) || hasPassed(LONGEST_UNCHANGED, changedAt, now)
                ? Verdict.GIVE_UP
                : Verdict.WAIT;
    }

    private static boolean hasPassed(Duration time, Duration since, Duration now) {
        return now.minus(since).compareTo(time) > 0;
    }
}
