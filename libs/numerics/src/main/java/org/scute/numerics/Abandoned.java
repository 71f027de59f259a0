package org.scute.numerics;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/**
 * Ends work that nobody awaits any more. Long work runs in a pool of its own, as do its parallel streams, so whoever started it
 * shuts that pool down to stop all of it.
 */
public final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Abandoned() {
        super("Nobody awaits this work any more.", null, false, false);
    }

    /** Every long loop comes here: at each step of a search or a chain, and for each stream of random numbers. */
    public static void check() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (pool != null && pool.isShutdown()) {
            throw new Abandoned();
        }
    }
}
