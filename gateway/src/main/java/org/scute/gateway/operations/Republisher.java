package org.scute.gateway.operations;

import jakarta.inject.Singleton;
import java.time.Duration;
import org.scute.kit.work.Chore;

/** Runs a rebuild, unasked, when the gateway starts on a broker that has lost its topics. */
@Singleton
class Republisher extends Chore {
    private final KnownTopics topics;
    private final Operations operations;
    private boolean answeredBefore;

    Republisher(KnownTopics topics, Operations operations) {
        super("republisher", Duration.ofSeconds(5));
        this.topics = topics;
        this.operations = operations;
    }

    /** Every service must answer twice in a row: by then, an instance that knew the old topics has been started again. */
    @Override
    protected boolean step() {
        if (!topics.wereReplaced()) {
            topics.noteNewOnes();
            retire();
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
