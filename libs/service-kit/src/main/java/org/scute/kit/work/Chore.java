package org.scute.kit.work;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** A bean whose step {@link Worker}s repeat for as long as the service runs. */
public abstract class Chore {
    /** A priority of observers. By then the service's channels are connected. */
    public static final int AFTER_THE_SERVICE_STARTS = 10_000;

    private final List<Worker> workers;

    /** @param safetyNet the longest sleep between steps, where nothing wakes it */
    protected Chore(String name, Duration safetyNet) {
        this(name, safetyNet, 1);
    }

    protected Chore(String name, Duration safetyNet, int threads) {
        workers = IntStream.range(0, threads)
                .mapToObj(n -> new Worker(name + "-" + n, safetyNet, this::step))
                .toList();
    }

    /** Returns whether there may be more to do at once. An exception is logged, and the step is tried again. */
    protected abstract boolean step();

    public void start(@Observes @Priority(AFTER_THE_SERVICE_STARTS) StartupEvent event) {
        workers.forEach(Worker::start);
    }

    public void stop(@Observes ShutdownEvent event) {
        retire();
    }

    public final void wake() {
        workers.forEach(Worker::wake);
    }

    /** Takes no further step. */
    protected final void retire() {
        workers.forEach(Worker::stop);
    }
}
