package org.scute.kit.status;

import java.util.List;
import org.scute.kit.refresh.RefreshQueue;

/**
 * The work that a service has not done yet.
 *
 * @param failing up to 100 refreshes that have failed or were refused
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

    public record Failing(String job, String subject, int failures, String failure) {
        /** For any reader. */
        public String sentence() {
            return "Scute cannot compute the %s of %s: %s"
                    .formatted(
                            job,
                            subject,
                            failure.startsWith(RefreshQueue.FAULT)
                                    ? "it met a fault of its own. The page Admin gives the cause."
                                    : failure);
        }
    }

    /** Those that were refused, or have failed so often that nothing waits for them. They leave the service ready. */
    public List<Failing> setAside() {
        return failing.stream()
                .filter(each -> each.failures >= RefreshQueue.SET_ASIDE_AT)
                .toList();
    }

    /** How long the oldest work has waited to be read, computed or sent. */
    public double longestWaitSeconds() {
        return Math.max(oldestStaleSeconds, Math.max(oldestUnreadSeconds, oldestUnsentSeconds));
    }
}
