package org.scute.kit.slow;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicReference;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.work.Cause;

/**
 * A refresh that computes in a pool of its own. A parallel stream runs in the pool that it starts from, so the common
 * pool is left to forecasts. Extend this where the result has a home already, and {@link SlowAnalysis} otherwise.
 */
public abstract class SlowJob implements RefreshJob {
    /** As {@link RefreshJob#refresh}: an exception is logged, and the subject is tried again. */
    protected abstract Runnable refreshSlowly(String id);

    /** How many cores the parallel streams of one refresh may use. */
    protected int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Whether its threads get the least priority, so that they take only the time that others leave. */
    protected boolean givesWay() {
        return patient();
    }

    @Override
    public final Runnable refresh(String id) {
        String cause = Cause.current();
        var store = new AtomicReference<Runnable>();
        ForkJoinPool pool = newPool();
        try {
            CompletableFuture.runAsync(() -> Cause.during(cause, () -> store.set(refreshSlowly(id))), pool)
                    .join();
            return requireNonNull(store.get());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        } finally {
            pool.shutdown();
        }
    }

    /** Its threads take the service's class loader, through which the framework finds its configuration. */
    @SuppressWarnings("ThreadPriorityCheck") // Only speed rests on the priority.
    private ForkJoinPool newPool() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        ForkJoinPool.ForkJoinWorkerThreadFactory threads = pool -> {
            ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
            thread.setName("slow-" + name());
            thread.setContextClassLoader(loader);
            thread.setPriority(givesWay() ? Thread.MIN_PRIORITY : Thread.NORM_PRIORITY);
            return thread;
        };
        return new ForkJoinPool(cores(), threads, null, false);
    }
}
