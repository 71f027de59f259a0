package org.scute.gateway.inner;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.gateway.audit.Audit;
import org.scute.kit.http.ProblemException;

/** The one way from a caller to the inner services' public routes: it checks the role, passes the call on, and audits. */
@Singleton
public class Gate {
    private static final long LARGE_ANALYSIS = 8L << 20;

    private final InnerServices services;
    private final Audit audit;
    private final Semaphore largeAnalyses = new Semaphore(1);

    Gate(InnerServices services, Audit audit) {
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
        if (call.path().startsWith("/api/v1/analyses/")) {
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

    /** A service holds a request in memory while it waits its turn, so large ones go one at a time. */
    private Reply analyse(InnerService service, Identity who, Call call) {
        if (call.body().size() <= LARGE_ANALYSIS) {
            return services.send(service, who, call);
        }
        if (!largeAnalyses.tryAcquire()) {
            throw new ProblemException(429, "Another analysis of over 8 MB is running. Try again in a few seconds.");
        }
        try {
            return services.send(service, who, call);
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
