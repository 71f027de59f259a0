package org.scute.kit.inbox;

import java.time.Duration;

/** The events that the broker holds for this service, and that no instance of it has stored yet. */
public interface Unread {
    /** @param standstill the longest time that a partition with unread events has not moved */
    record Lag(long events, Duration oldest, Duration standstill) {
        public static final Lag NONE = new Lag(0, Duration.ZERO, Duration.ZERO);
    }

    /** Answers at once, from the last look at the broker. */
    Lag lag();
}
