package org.scute.kit.outbox;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.scute.kit.work.Worker;

/**
 * Ends the process when the broker has lost a topic, so that its supervisor starts it again, which makes the topic. A
 * running consumer would keep its place in the old topic, and so could skip events of the new one without a sign.
 */
@Singleton
class TopicWatch {
    private static final int TEMPORARY_FAILURE = 75;

    private final Broker broker;
    private final Worker worker = new Worker("topic-watch", Duration.ofSeconds(3), this::look);

    TopicWatch(Broker broker) {
        this.broker = broker;
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.stop();
    }

    private boolean look() {
        if (broker.hasLostTopics()) {
            Log.error("The broker has lost topics. This service stops, and makes them again when it is next started");
            // An orderly stop would write the old places to the broker.
            Runtime.getRuntime().halt(TEMPORARY_FAILURE);
        }
        return false;
    }
}
