package org.scute.gateway.results;

import jakarta.ws.rs.core.Response;

/** Pages that stand alone. */
public final class Documents {
    private Documents() {}

    /** The browser lets it load nothing, and run no script. */
    public static Response response(String html) {
        return Response.ok(html, "text/html;charset=UTF-8")
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'")
                .header("Cache-Control", "no-store")
                .build();
    }
}
