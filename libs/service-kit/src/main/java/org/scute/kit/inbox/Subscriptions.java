package org.scute.kit.inbox;

import java.util.List;

/** Each service that consumes has one such bean. It is subscribed to the topics of these routes. */
public interface Subscriptions {
    List<Route<?>> routes();
}
