package org.scute.gateway.operations;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.scute.kit.work.Worker;

/** Runs a rebuild, unasked, when the gateway starts on a broker that has lost its topics. */
@Singleton
class Republisher {
    private final KnownTopics topics;
    private final Operations operations;
    private final Worker worker = new Worker("republisher", Duration.ofSeconds(5), this::look);
    private boolean answeredBefore;

    Republisher(KnownTopics topics, Operations operations) {
        this.topics = topics;
        this.operations = operations;
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.stop();
    }

    /** Every service must answer twice in a row: by then, an instance that knew the old topics has been started again. */
    private boolean look() {
        if (!topics.wereReplaced()) {
            topics.noteNewOnes();
            worker.stop();
            return false;
        }
        boolean answers = operations.states(false).stream().allMatch(state -> state.instancesReady() > 0);
        boolean due = answers && answeredBefore;
        answeredBefore = answers && !due;
        if (due) {
            operations.rebuildIfTopicsWereReplaced();
        }
        return false;
    }
}
