package org.scute.kit.inbox;

import static java.util.Objects.requireNonNull;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.kit.db.Sha256;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Broker;
import org.scute.kit.outbox.Envelope;
import org.scute.kit.refresh.Subject;
import org.scute.kit.work.Cause;

/** Reads a delivery by the service's routes. */
@Singleton
class Decoder {
    private final List<Route<?>> routes;
    private final Inbox inbox;

    Decoder(Instance<Subscriptions> subscriptions, Inbox inbox) {
        this.routes =
                subscriptions.stream().flatMap(each -> each.routes().stream()).toList();
        this.inbox = inbox;
    }

    /** The delivery is not an event that this release understands. */
    static final class Undecodable extends Exception {
        private static final long serialVersionUID = 1L;

        Undecodable(RuntimeException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /**
     * The connector adds a map that bears a channel's name to that channel's settings. The broker hands a member that comes back
     * within its session the partitions that it had, whatever it now asks for. So one with other topics must be another member.
     * So must one whose topics were made again: its last run may have joined while they were missing, and been given none.
     */
    @Produces
    @Singleton
    @Identifier("inbox")
    Map<String, Object> channelSettings(@ConfigProperty(name = "scute.consumer") String instance, Broker broker) {
        String ids = topics().stream()
                .map(topic -> requireNonNull(broker.topicIds().get(topic)))
                .collect(Collectors.joining());
        return Map.of(
                "topics",
                String.join(",", topics()),
                "group.instance.id",
                instance + "-" + Sha256.of(ids).substring(0, 8));
    }

    List<String> topics() {
        return routes.stream().map(route -> route.topic().name()).distinct().toList();
    }

    /** Returns the step that stores the event. Decoding touches no database, so an outage cannot be taken for it. */
    Runnable decode(Delivery delivery) throws Undecodable {
        try {
            Envelope envelope = Envelope.of(delivery.headers());
            Route<?> route = routes.stream()
                    .filter(each -> each.topic().name().equals(delivery.topic())
                            && each.topic().type().equals(envelope.type()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "The type " + envelope.type() + " is not known on this topic."));
            return decode(route, envelope, delivery.payload());
        } catch (RuntimeException e) {
            throw new Undecodable(e);
        }
    }

    private <E> Runnable decode(Route<E> route, Envelope envelope, byte[] payload) {
        E event = Json.read(payload, route.topic().payload());
        if (!route.wanted().test(event)) {
            return () -> {};
        }
        List<Subject> touches = route.touches().apply(event);
        return () -> Cause.during(envelope.cause(), () -> inbox.accept(route.topic(), envelope, touches, payload));
    }
}
