package org.scute.kit.refresh;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Decides what gives way within one instance. Work that a file or a setting caused comes first, a rebuild's next, and
 * a patient job's last. Nothing gives way for ever.
 */
@Singleton
public final class Precedence {
    private static final Duration QUIET = Duration.ofSeconds(2);
    private static final Duration LONGEST_PATIENCE = Duration.ofSeconds(15);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(50);

    private final LongSupplier nanos;
    private final Activity caused = new Activity();
    private final Activity rebuilding = new Activity();

    @Inject
    Precedence() {
        this(System::nanoTime);
    }

    Precedence(LongSupplier nanos) {
        this.nanos = nanos;
        rebuilding.changedAt = nanos.getAsLong();
        caused.changedAt = rebuilding.changedAt - QUIET.toNanos();
    }

    /** How long one of the job's subjects must have been stale to be taken now. */
    synchronized Duration leastWait(RefreshJob job) {
        return job.patient() && busy() ? LONGEST_PATIENCE : Duration.ZERO;
    }

    /** A patient job that takes seconds calls this between its steps. It pauses while other work is under way. */
    public void giveWay() {
        long since = nanos.getAsLong();
        while (busy() && nanos.getAsLong() - since < LONGEST_PAUSE.toNanos()) {
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }

    private synchronized boolean busy() {
        return caused.isRecent() || rebuilding.isRecent();
    }

    /** Whether the job must for now leave the subjects that have no cause, as a rebuild's have none. */
    synchronized boolean onlyCaused(RefreshJob job) {
        return !job.patient() && caused.isRecent() && rebuilding.changedWithin(LONGEST_PAUSE);
    }

    /** @param change 1 as a refresh begins, and −1 as it ends */
    synchronized void note(RefreshJob job, boolean hasCause, int change) {
        if (!job.patient()) {
            Activity activity = hasCause ? caused : rebuilding;
            activity.underWay += change;
            activity.changedAt = nanos.getAsLong();
        }
    }

    private final class Activity {
        private int underWay;
        private long changedAt;

        boolean isRecent() {
            return underWay > 0 || changedWithin(QUIET);
        }

        boolean changedWithin(Duration time) {
            return nanos.getAsLong() - changedAt < time.toNanos();
        }
    }
}
