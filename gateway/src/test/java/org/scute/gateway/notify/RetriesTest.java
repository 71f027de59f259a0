package org.scute.gateway.notify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetriesTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 |                               | 0 | 2
            4 |                               | 1 | 20
            1 | 120                           | 0 | 120
            8 | 120                           | 0 | 256
            1 | Thu, 01 Jan 2026 00:10:00 GMT | 0 | 600
            1 | Wed, 31 Dec 2025 00:00:00 GMT | 0 | 2
            1 | 999999999999999999            | 0 | 86400
            1 | soon                          | 0 | 2
            """)
    void theWaitDoublesUnlessTheReceiverAsksForLonger(int attempts, String retryAfter, double jitter, long seconds) {
        assertThat(Retries.after(attempts, retryAfter, NOW, jitter)).contains(Duration.ofSeconds(seconds));
    }

    @Test
    void theEighteenthFailureIsTheLast() {
        assertThat(Retries.after(17, null, NOW, 0)).isPresent();
        assertThat(Retries.after(18, "1", NOW, 0)).isEmpty();
    }
}
