package org.scute.gateway.access;

import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/** Whom a request's filters have let in. */
public final class Admitted {
    private static final String KEY = "scute.admitted";

    private Admitted() {}

    public static void note(RoutingContext call, Identity who) {
        call.put(KEY, who);
    }

    /** Null on a route that anyone may use. */
    public static @Nullable Identity of(RoutingContext call) {
        return call.get(KEY);
    }
}
