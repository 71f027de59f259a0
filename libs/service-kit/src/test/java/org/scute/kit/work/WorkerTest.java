package org.scute.kit.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkerTest {
    @Test
    void aStepThatEndsInAnErrorIsReportedAndTriedAgain() throws Exception {
        Troubles troubles = new Troubles();
        AtomicInteger tries = new AtomicInteger();
        CompletableFuture<List<String>> reported = new CompletableFuture<>();
        Worker worker = new Worker(
                "counter",
                Duration.ofMinutes(1),
                () -> troubles.attempt("count", () -> {
                    if (tries.incrementAndGet() == 1) {
                        throw new NoClassDefFoundError("no abacus");
                    }
                    reported.complete(troubles.lasting(Duration.ZERO));
                    return false;
                }));
        worker.start();
        try {
            assertThat(reported.get()).containsExactly("cannot count: no abacus");
        } finally {
            worker.stop();
        }
    }
}
