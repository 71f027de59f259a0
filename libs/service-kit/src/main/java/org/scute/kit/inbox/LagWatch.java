package org.scute.kit.inbox;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.kit.outbox.Broker;
import org.scute.kit.work.Chore;
import org.scute.kit.work.Troubles;

/** Asks the broker how far the service's group has read, so a consumer that hangs or was never assigned shows too. */
@Singleton
class LagWatch extends Chore implements Unread {
    private static final Duration FRESH = Duration.ofMillis(500);

    private final Broker broker;
    private final Troubles troubles;
    private final List<String> topics;
    private final String group;
    private final LagHistory history;
    private volatile Instant lookedAt = Instant.EPOCH;

    LagWatch(
            Broker broker,
            Decoder decoder,
            Troubles troubles,
            LagHistory history,
            @ConfigProperty(name = "mp.messaging.incoming.inbox.group.id") String group) {
        super("lag-watch", Duration.ofSeconds(5));
        this.troubles = troubles;
        this.broker = broker;
        this.topics = decoder.topics();
        this.group = group;
        this.history = history;
    }

    /** It looks more often while someone is asking. */
    @Override
    public Lag lag() {
        Instant now = Instant.now();
        if (lookedAt.plus(FRESH).isBefore(now)) {
            lookedAt = now;
            wake();
        }
        return history.at(now);
    }

    @Override
    protected boolean step() {
        return !topics.isEmpty() && troubles.attempt("count its unread events", this::look);
    }

    private boolean look() {
        for (Broker.Progress each : broker.progress(group, topics)) {
            history.note(each.partition(), each.read(), each.end(), Instant.now());
        }
        return false;
    }
}
