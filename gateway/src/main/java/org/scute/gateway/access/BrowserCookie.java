package org.scute.gateway.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import org.scute.kit.db.Sha256;

/** The cookie that holds a session's secret. */
public final class BrowserCookie {
    private static final String NAME = "scute_session";

    private BrowserCookie() {}

    /** Empty where there is none. */
    public static String read(RoutingContext call) {
        Cookie cookie = call.request().getCookie(NAME);
        return cookie == null ? "" : cookie.getValue();
    }

    /** What a page sends with every write. Another site can neither read it nor work it out. */
    public static String forgeryToken(RoutingContext call) {
        return Sha256.of("forgery " + read(call));
    }

    public static void write(RoutingContext call, String secret) {
        call.response().addCookie(cookie(call, NAME, secret));
    }

    /** The provider's cookies go too, or its next sign-in would not ask who is there. */
    public static void clear(RoutingContext call) {
        call.request().cookies().stream()
                .map(Cookie::getName)
                .filter(name -> name.equals(NAME) || name.startsWith("q_session"))
                .toList()
                .forEach(
                        name -> call.response().addCookie(cookie(call, name, "").setMaxAge(0)));
    }

    private static Cookie cookie(RoutingContext call, String name, String value) {

        return Cookie.cookie(name, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(call.request().isSSL());
    }
}
