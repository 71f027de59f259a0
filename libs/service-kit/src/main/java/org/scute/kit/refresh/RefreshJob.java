package org.scute.kit.refresh;

import java.util.List;

/** Computes one kind of result. Each job has threads of its own, so a slow one holds up no other. */
public interface RefreshJob {
    /** The outcome where the inputs have not all arrived. Their arrival marks the subject stale again. */
    Runnable NOTHING_YET = () -> {};

    String name();

    /**
     * Reads the inputs and computes, outside any transaction. An exception leaves the subject stale, to be retried.
     *
     * @return the step that stores the result and its events; it runs in the transaction that ends the refresh
     */
    Runnable refresh(String id);

    default int threads() {
        return 1;
    }

    /**
     * A patient job is one that no forecast and no sender waits for. It starts once the service's other jobs have been
     * quiet for a moment, or after 15 s, takes its newest subject first, and counts in the backlog only while it fails.
     */
    default boolean patient() {
        return false;
    }

    /** The jobs that this bean stands for. Each has a name, a queue and threads of its own. */
    default List<RefreshJob> lanes() {
        return List.of(this);
    }
}
