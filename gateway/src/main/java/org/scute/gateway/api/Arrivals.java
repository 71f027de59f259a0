package org.scute.gateway.api;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.scute.gateway.access.Admitted;
import org.scute.gateway.access.Authentication;
import org.scute.gateway.access.Identity;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Rule;
import org.scute.gateway.inner.Share;

/**
 * Takes a request's whole body in before any thread works on it, and then lets it go on in its sender's turn. So a sender that is
 * slow, or that sends hundreds at once, holds up nobody else.
 */
class Arrivals {
    private static final String BODY = "scute.body";
    private static final long LARGEST_JSON = 1L << 20;

    private final Authentication authentication;
    private final Gate gate;
    private final Share uploads = new Share("uploads or changes", 4, 60, 1000);

    Arrivals(Authentication authentication, Gate gate) {
        this.authentication = authentication;
        this.gate = gate;
    }

    /** It is gone when the request ends. */
    static Body bodyOf(RoutingContext call) {
        return call.get(BODY, Body.NONE);
    }

    /** After the filters that admit the caller, so that a stranger's file is never taken. */
    @ServerRequestFilter(priority = Priorities.USER + 1)
    Uni<Void> take(ResteasyReactiveContainerRequestContext request, ResourceInfo route, RoutingContext call) {
        String declared = call.request().getHeader("Content-Length");
        long length = call.request().headers().contains("Transfer-Encoding")
                ? Long.MAX_VALUE
                : declared == null ? 0 : Long.parseLong(declared);
        if (length == 0 || !request.getMethod().matches("POST|PUT|PATCH")) {
            return Uni.createFrom().voidItem();
        }
        long limit = limit(route, call, length);
        Body.requireWithin(length == Long.MAX_VALUE ? 0 : length, limit);

        Identity who = Admitted.of(call);
        Share.Place place = who == null ? null : uploads.enter(who.credential());
        Deque<AutoCloseable> held =
                new ConcurrentLinkedDeque<>(Stream.ofNullable(place).toList());
        request.getServerRequestContext().registerCompletionCallback(ended -> held.forEach(Arrivals::close));
        Path file = Math.min(length, limit) <= Arrival.IN_MEMORY
                ? null
                : Unchecked.supplier(() -> Files.createTempFile("body", "")).get();
        held.push(new Body(null, new byte[0], file));

        // An analysis waits in a line of its own.
        boolean waits =
                place != null && !PassThroughResource.call(call, Body.NONE).isAnalysis();
        Context loop = Vertx.currentContext();
        return Uni.createFrom()
                .<byte[]>emitter(out -> loop.runOnContext(
                        now -> new Arrival(call, limit).into(file).onComplete(out::complete, out::fail)))
                .invoke(bytes -> {
                    var body = new Body(null, bytes, file);
                    InputStream stream = Unchecked.supplier(body::open).get();
                    held.push(stream);
                    call.put(BODY, body);
                    request.setEntityStream(stream);
                })
                .call(() -> waits
                        ? Uni.createFrom().completionStage(requireNonNull(place).turn())
                        : Uni.createFrom().voidItem())
                .replaceWithVoid();
    }

    private long limit(ResourceInfo route, RoutingContext call, long length) {
        if (route.getResourceClass() == PassThroughResource.class) {
            Identity who = authentication.of(call);
            Admitted.note(call, who);
            Call bare = PassThroughResource.call(call, Body.NONE);
            return gate.bodyLimit(who, bare, gate.admit(who, bare), length);
        }
        if (Admitted.of(call) == null) {
            return Arrival.IN_MEMORY;
        }
        return List.of(route.getResourceMethod().getParameterTypes()).contains(MultipartFormDataInput.class)
                ? Rule.LARGEST_BODY
                : LARGEST_JSON;
    }

    private static void close(AutoCloseable held) {
        try {
            held.close();
        } catch (Exception e) {
            Log.warnf("What a request held could not be let go: %s", e.getMessage());
        }
    }
}
