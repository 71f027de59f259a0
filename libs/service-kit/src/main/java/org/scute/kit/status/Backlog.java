package org.scute.kit.status;

import java.util.List;

/**
 * The work that a service has not done yet.
 *
 * @param failing the first few refreshes that keep failing
 * @param unreadEvents those that the broker holds for it
 * @param stuck what keeps its work from moving, each as a phrase that follows the service's name
 */
public record Backlog(
        long unsentEvents,
        long staleResults,
        double oldestStaleSeconds,
        long deadLetters,
        List<Failing> failing,
        long unreadEvents,
        double oldestUnreadSeconds,
        double oldestUnsentSeconds,
        List<String> stuck) {
    /** @deprecated Give the unread events and what is stuck too. */
    @Deprecated
    public Backlog(
            long unsentEvents, long staleResults, double oldestStaleSeconds, long deadLetters, List<Failing> failing) {
        this(unsentEvents, staleResults, oldestStaleSeconds, deadLetters, failing, 0, 0, 0, List.of());
    }

    public record Failing(String job, String subject, int failures, String failure) {}

    /** How long the oldest work has waited to be read, computed or sent. */
    public double longestWaitSeconds() {
        return Math.max(oldestStaleSeconds, Math.max(oldestUnreadSeconds, oldestUnsentSeconds));
    }
}
