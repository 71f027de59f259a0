package org.scute.gateway.notify;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a post that failed is tried again: after 2, 4, 8… seconds, for about three days. */
final class Retries {
    private static final int MOST_ATTEMPTS = 18;
    private static final long LONGEST_ASKED_SECONDS = Duration.ofDays(1).toSeconds();

    private Retries() {}

    /**
     * @param retryAfter the receiver's header, which can lengthen the wait to a day
     * @param jitter from 0 to 1; it adds up to a quarter, so that posts that failed together do not return together
     * @return nothing where the post is given up
     */
    static Optional<Duration> after(int attempts, @Nullable String retryAfter, Instant now, double jitter) {
        if (attempts >= MOST_ATTEMPTS) {
            return Optional.empty();
        }
        long asked = retryAfter == null ? 0 : Math.min(seconds(retryAfter.strip(), now), LONGEST_ASKED_SECONDS);
        return Optional.of(Duration.ofMillis(Math.round(1000 * Math.max(1L << attempts, asked) * (1 + jitter / 4))));
    }

    private static long seconds(String retryAfter, Instant now) {
        if (retryAfter.matches("\\d{1,18}")) {
            return Long.parseLong(retryAfter);
        }
        try {
            return Duration.between(
                            now,
                            ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant())
                    .toSeconds();
        } catch (DateTimeParseException e) {
            return 0;
        }
    }
}
