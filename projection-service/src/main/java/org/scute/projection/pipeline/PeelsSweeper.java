package org.scute.projection.pipeline;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.events.Topics;
import org.scute.kit.outbox.Broker;
import org.scute.kit.work.Worker;

/** Deletes from the broker the peels, series and fits of runs that this service has stored. Each new fit would leave half a megabyte of them. */
@Singleton
class PeelsSweeper {
    private final Worker worker;

    PeelsSweeper(Broker broker, @ConfigProperty(name = "mp.messaging.incoming.inbox.group.id") String group) {
        worker = new Worker("peels-sweeper", Duration.ofSeconds(30), () -> {
            try {
                broker.deleteRead(group, Topics.PEELS);
                broker.deleteRead(group, Topics.FIT_SERIES);
                broker.deleteRead(group, Topics.RUN_FITS);
            } catch (CompletionException e) {
                Log.warnf("The broker keeps the peels and series that were read, for now: %s", e.getMessage());
            }
            return false;
        });
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.stop();
    }
}
