package org.scute.kit.slow;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.work.OwnPool;

/**
 * A refresh that computes in its {@link OwnPool}, and stops once newer inputs overtake it. Extend this where the result has a
 * home already, and {@link SlowAnalysis} otherwise.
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
        return refresh(id, new CompletableFuture<>());
    }

    @Override
    public final Runnable refresh(String id, CompletionStage<?> overtaken) {
        return new OwnPool("slow-" + name(), cores(), givesWay()).compute(() -> refreshSlowly(id), overtaken);
    }
}
