package org.scute.kit.work;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.scute.numerics.Abandoned;

/**
 * Long work in a pool of its own. A parallel stream runs in the pool that it starts from, so the common pool is left to
 * forecasts, and all of the work can be {@link Abandoned} at one stroke.
 *
 * @param givesWay whether its threads get the least priority, so that they take only the time that others leave
 */
public record OwnPool(String name, int cores, boolean givesWay) {
    /** @param unwanted completes once nobody awaits the result. The work then ends in {@link Abandoned} at its next check */
    @SuppressWarnings("FutureReturnValueIgnored") // Shutting a pool down cannot fail.
    public <T> T compute(Supplier<T> work, CompletionStage<?> unwanted) {
        String cause = Cause.current();
        var result = new AtomicReference<T>();
        ForkJoinPool pool = newPool();
        try {
            var done = CompletableFuture.runAsync(() -> Cause.during(cause, () -> result.set(work.get())), pool);
            unwanted.thenRun(pool::shutdown);
            done.join();
            return requireNonNull(result.get());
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
            thread.setName(name);
            thread.setContextClassLoader(loader);
            thread.setPriority(givesWay ? Thread.MIN_PRIORITY : Thread.NORM_PRIORITY);
            return thread;
        };
        return new ForkJoinPool(cores, threads, null, false);
    }
}
