package org.scute.gateway.web.session;

import io.vertx.ext.web.RoutingContext;
import org.scute.gateway.access.BrowserCookie;

/** @deprecated Use {@link BrowserCookie}. */
@Deprecated
public final class SessionCookie {
    private SessionCookie() {}

    public static String read(RoutingContext call) {
        return BrowserCookie.read(call);
    }

    public static String forgeryToken(RoutingContext call) {
        return BrowserCookie.forgeryToken(call);
    }
}
