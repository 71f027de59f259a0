package org.scute.gateway.web;

import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;

/** Who was admitted to the page of a request. */
final class Visitor {
    private static final String KEY = "scute.visitor";

    private Visitor() {}

    static void admit(RoutingContext call, Identity who) {
        call.put(KEY, who);
    }

    /** Null on a page that needs no session. */
    static @Nullable Identity of(RoutingContext call) {
        return call.get(KEY);
    }
}
