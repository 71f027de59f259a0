package org.scute.projection.pipeline;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.events.Topics;
import org.scute.kit.outbox.Broker;
import org.scute.kit.work.Chore;

/** Deletes from the broker the peels, series and fits of runs that this service has stored. Each new fit would leave half a megabyte of them. */
@Singleton
class PeelsSweeper extends Chore {
    private final Broker broker;
    private final String group;

    PeelsSweeper(Broker broker, @ConfigProperty(name = "mp.messaging.incoming.inbox.group.id") String group) {
        super("peels-sweeper", Duration.ofSeconds(30));
        this.broker = broker;
        this.group = group;
    }

    @Override
    protected boolean step() {
        List.of(Topics.PEELS, Topics.FIT_SERIES, Topics.RUN_FITS).forEach(topic -> broker.deleteRead(group, topic));
        return false;
    }
}
