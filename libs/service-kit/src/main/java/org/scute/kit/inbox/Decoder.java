package org.scute.kit.inbox;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.scute.kit.json.Json;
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

    /** The connector adds a map that bears a channel's name to that channel's settings. */
    @Produces
    @Singleton
    @Identifier("inbox")
    Map<String, Object> channelSettings() {
        return Map.of("topics", String.join(",", topics()));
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
