package org.scute.kit.outbox;

import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.health.HealthReporter;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;
import org.scute.kit.work.Chore;

/** Ends the process where only a new start brings its consumer back, so that its supervisor starts it again. */
@Singleton
class ConsumerWatch extends Chore {
    private static final int TEMPORARY_FAILURE = 75;

    private final Broker broker;
    private final HealthReporter connector;

    ConsumerWatch(Broker broker, @Connector("smallrye-kafka") HealthReporter connector) {
        super("consumer-watch", Duration.ofSeconds(3));
        this.broker = broker;
        this.connector = connector;
    }

    /** The first question fails while the broker is away. The process then stays, since it could not start again. */
    @Override
    protected boolean step() {
        if (broker.hasLostTopics()) {
            // A running consumer would keep its place in the old topic, and skip events of the new one without a sign.
            end("The broker has lost topics. This service stops, and makes them again when it is next started");
        }
        if (!connector.getLiveness().isOk()) {
            // It does so for good where the broker leaves a question about its place unanswered for a minute.
            end("The consumer has given up. This service stops, and reads on when it is next started");
        }
        return false;
    }

    private static void end(String why) {
        Log.error(why);
        // An orderly stop would write the old places to the broker.
        Runtime.getRuntime().halt(TEMPORARY_FAILURE);
    }
}
