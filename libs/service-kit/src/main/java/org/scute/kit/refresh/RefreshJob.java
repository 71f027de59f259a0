package org.scute.kit.refresh;

import java.util.List;
import java.util.concurrent.CompletionStage;

/** Computes one kind of result. Each job has threads of its own, so a slow one holds up no other. */
public interface RefreshJob {
    /** The outcome where the inputs have not all arrived. Their arrival marks the subject stale again. */
    Runnable NOTHING_YET = () -> {};

    String name();

    /**
     * Reads the inputs and computes, outside any transaction. An exception leaves the subject stale, to be tried again. A
     * refusal that escapes is the answer until the inputs change, and is shown as the reason why there is no result.
     *
     * @return the step that stores the result and its events; it runs in the transaction that ends the refresh
     */
    Runnable refresh(String id);

    /** @param overtaken completes some seconds after the subject is marked again. A long refresh should then stop */
    default Runnable refresh(String id, CompletionStage<?> overtaken) {
        return refresh(id);
    }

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
