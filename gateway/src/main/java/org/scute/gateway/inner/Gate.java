package org.scute.gateway.inner;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.audit.Audit;
import org.scute.kit.http.Hangup;
import org.scute.kit.http.ProblemException;

/** The one way from a caller to the inner services' public routes: it checks the role, passes the call on, and audits. */
@Singleton
public class Gate {
    private static final long LARGE_ANALYSIS = 8L << 20;

    private final InnerServices services;
    private final Audit audit;
    private final RoutingContext request;
    private final Share analyses = new Share("analyses", 2, 16, 64);
    private final Semaphore largeAnalyses = new Semaphore(1);

    Gate(InnerServices services, Audit audit, RoutingContext request) {
        this.request = request;
        this.services = services;
        this.audit = audit;
    }

    /** Refuses a call by its route alone, before its body is taken. */
    public Rule admit(Identity who, Call call) {
        Rule rule = Rule.of(call.method(), call.path());
        if (!who.role().covers(rule.role())) {
            audit.record(who, Audit.Action.REFUSED, call.method(), call.target(), 403, null);
        }
        who.require(rule.role());
        return rule;
    }

    /**
     * The rule's limit; or that of the kind of file in the query, where a file needs more.
     *
     * @param size of the body, or the greatest long where it is not yet known
     */
    public long bodyLimit(Identity who, Call call, Rule rule, long size) {
        Optional<String> kind = call.parameter("kind").filter(name -> !name.isBlank());
        if (size <= rule.bodyLimit() || !call.path().equals(Rule.SUBMISSIONS) || kind.isEmpty()) {
            return rule.bodyLimit();
        }
        return Rule.FORM_BYTES
                + services.send(InnerService.INGEST, who, Call.get("/api/v1/kinds/" + Call.encode(kind.get())))
                        .read(JsonNode.class)
                        .at("/limits/bytes")
                        .asLong();
    }

    public Reply pass(Identity who, Call call) {
        Rule rule = admit(who, call);
        Body.requireWithin(
                call.body().size(), bodyLimit(who, call, rule, call.body().size()));
        if (call.isAnalysis()) {
            return analyse(rule.service(), who, call);
        }
        Reply reply = services.send(rule.service(), who, call);
        Audit.Action action = action(call, reply);
        if (action != null) {
            audit.record(
                    who,
                    action,
                    call.method(),
                    call.target(),
                    reply.status(),
                    reply.headers().get("Location"),
                    reply.changes());
        }
        return reply;
    }

    /** Each token waits in a line of its own for each service. An analysis whose caller goes away is dropped, or stopped. */
    private Reply analyse(InnerService service, Identity who, Call call) {
        CompletableFuture<Boolean> gone = Hangup.of(request);
        try (Share.Place place = analyses.enter(service + " " + who.credential())) {
            CompletableFuture.anyOf(place.turn(), gone).join();
            if (gone.isDone()) {
                throw Hangup.problem();
            }
            return largeOnesInTurn(call, () -> services.send(service, who, call, gone));
        }
    }

    /** A service holds a request in memory while it waits its turn, so large ones go one at a time. */
    private Reply largeOnesInTurn(Call call, Supplier<Reply> send) {
        if (call.body().size() <= LARGE_ANALYSIS) {
            return send.get();
        }
        if (!largeAnalyses.tryAcquire()) {
            throw new ProblemException(429, "Another analysis of over 8 MB is running. Try again in a few seconds.");
        }
        try {
            return send.get();
        } finally {
            largeAnalyses.release();
        }
    }

    private static Audit.@Nullable Action action(Call call, Reply reply) {
        if (!reply.isSuccess()) {
            return reply.status() == 403 ? Audit.Action.REFUSED : null;
        }
        if (call.method().equals("GET")) {
            return call.path().matches(".*/(file|records)|/api/v1/fish/.*")
                            || call.parameter("format").isPresent()
                    ? Audit.Action.DOWNLOAD
                    : null;
        }
        // A dry run is the only success of this route that names no submission.
        return call.method().equals("POST") && !reply.headers().containsKey("Location") ? null : Audit.Action.CHANGE;
    }
}
