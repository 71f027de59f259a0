package org.scute.gateway.api;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.gateway.inner.Rule;
import org.scute.kit.http.Problem;
import org.scute.kit.json.Json;

/** Refuses, as problems, what the HTTP server would otherwise refuse without a word. */
@Singleton
class FrontDoor {
    private static final int BEFORE_THE_SERVERS_OWN_LIMIT = -1000;

    /** @param largest the server's limit, which suits the largest kind of file. Only the API's route for files needs it */
    void install(
            @Observes Router router, @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largest) {
        router.route().order(BEFORE_THE_SERVERS_OWN_LIMIT).handler(call -> {
            String length = call.request().getHeader("Content-Length");
            long limit = takesLargeFiles(call) ? largest.asLongValue() : Rule.LARGEST_BODY;
            if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > limit) {
                refuse(
                        call,
                        Problem.of(
                                413,
                                "The file is past the limit of " + (limit >> 20)
                                        + " MB. Split it, and send the parts."));
            } else if (call.request().uri().matches("(?s).*%(?![0-9A-Fa-f]{2}).*")) {
                refuse(call, Problem.of(400, "The address holds a % that starts no escape. Write it as %25."));
            } else {
                call.next();
            }
        });
    }

    private static boolean takesLargeFiles(RoutingContext call) {
        return Rule.SUBMISSIONS.equals(call.request().path());
    }

    private static void refuse(RoutingContext call, Problem problem) {
        call.request().resume();
        call.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.text(problem));
    }
}
