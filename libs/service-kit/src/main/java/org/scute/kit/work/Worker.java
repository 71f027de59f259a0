package org.scute.kit.work;

import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A thread that repeats a step while it finds work, and then sleeps until it is woken or its timer runs out. */
public final class Worker {
    private static final Duration AFTER_FAULT = Duration.ofSeconds(1);

    private final Semaphore bell = new Semaphore(0);
    private final Thread thread;
    private final BooleanSupplier step;
    private final Duration safetyNet;
    private volatile boolean stopped;

    /** @param step returns whether there may be more to do at once */
    public Worker(String name, Duration safetyNet, BooleanSupplier step) {
        this.step = step;
        this.safetyNet = safetyNet;
        this.thread = new Thread(this::loop, name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void wake() {
        bell.release();
    }

    public void stop() {
        stopped = true;
        wake();
    }

    private void loop() {
        boolean failing = false;
        while (!stopped) {
            bell.drainPermits();
            try {
                boolean more = step.getAsBoolean();
                failing = false;
                if (!more) {
                    sleep(safetyNet);
                }
            } catch (RuntimeException | Error e) {
                if (!failing && !stopped) {
                    Log.warnf(e, "%s failed, and will keep trying", thread.getName());
                }
                failing = true;
                sleep(AFTER_FAULT);
            }
        }
    }

    private void sleep(Duration time) {
        try {
            bell.tryAcquire(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            stopped = true;
        }
    }
}
