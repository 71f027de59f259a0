package org.scute.kit.inbox;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.kit.outbox.Broker;
import org.scute.kit.work.Troubles;
import org.scute.kit.work.Worker;

/** Asks the broker how far the service's group has read, so a consumer that hangs or was never assigned shows too. */
@Singleton
class LagWatch implements Unread {
    private static final Duration FRESH = Duration.ofMillis(500);

    private final Broker broker;
    private final List<String> topics;
    private final String group;
    private final LagHistory history;
    private final Worker worker;
    private volatile Instant lookedAt = Instant.EPOCH;

    LagWatch(
            Broker broker,
            Decoder decoder,
            Troubles troubles,
            LagHistory history,
            @ConfigProperty(name = "mp.messaging.incoming.inbox.group.id") String group) {
        this.broker = broker;
        this.topics = decoder.topics();
        this.group = group;
        this.history = history;
        this.worker = new Worker(
                "lag-watch", Duration.ofSeconds(5), () -> troubles.attempt("count its unread events", this::look));
    }

    void start(@Observes StartupEvent event) {
        if (!topics.isEmpty()) {
            worker.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        worker.stop();
    }

    /** It looks more often while someone is asking. */
    @Override
    public Lag lag() {
        Instant now = Instant.now();
        if (!topics.isEmpty() && lookedAt.plus(FRESH).isBefore(now)) {
            lookedAt = now;
            worker.wake();
        }
        return history.at(now);
    }

    private boolean look() {
        for (Broker.Progress each : broker.progress(group, topics)) {
            history.note(each.partition(), each.read(), each.end(), Instant.now());
        }
        return false;
    }
}
