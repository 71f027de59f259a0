package org.scute.kit.status;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A measurement that may hang. Callers share one reading, and never wait for longer than a limit. */
public final class Sampled<T> {
    private final Supplier<T> measure;
    private final Duration freshFor;
    private final Duration patience;
    private final Executor thread = Executors.newSingleThreadExecutor(work -> {
        Thread sampler = new Thread(work, "sampler");
        sampler.setDaemon(true);
        return sampler;
    });
    private @Nullable CompletableFuture<Optional<T>> reading;
    private volatile boolean measuring;
    private volatile long endedAt;

    public Sampled(Supplier<T> measure, Duration freshFor, Duration patience) {
        this.measure = measure;
        this.freshFor = freshFor;
        this.patience = patience;
    }

    /** Nothing where the measurement failed, or is overdue. */
    public Optional<T> get() {
        return reading().join();
    }

    private synchronized CompletableFuture<Optional<T>> reading() {
        if (reading == null || (!measuring && System.nanoTime() - endedAt > freshFor.toNanos())) {
            measuring = true;
            reading = CompletableFuture.supplyAsync(this::measureOnce, thread)
                    .exceptionally(fault -> Optional.empty())
                    .completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS);
        }
        return reading;
    }

    private Optional<T> measureOnce() {
        try {
            return Optional.of(measure.get());
        } finally {
            endedAt = System.nanoTime();
            measuring = false;
        }
    }
}
