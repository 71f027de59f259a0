package org.scute.kit.http;

import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.CompletableFuture;

/** Tells when a caller has gone without its answer. */
public final class Hangup {
    private Hangup() {}

    /** It never completes where the answer is delivered. */
    public static CompletableFuture<Boolean> of(RoutingContext call) {
        var gone = new CompletableFuture<Boolean>();
        call.addEndHandler(ended -> {
            if (ended.failed()) {
                gone.complete(true);
            }
        });
        if (call.response().closed()) {
            gone.complete(true);
        }
        return gone;
    }

    /** Ends such a request. Nobody reads it. */
    public static ProblemException problem() {
        return new ProblemException(408, "The caller went away before the answer came.");
    }
}
