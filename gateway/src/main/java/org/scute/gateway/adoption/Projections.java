package org.scute.gateway.adoption;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.events.FittedRiver;
import org.scute.events.Thinning;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Body;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.InnerService;
import org.scute.gateway.inner.InnerServices;
import org.scute.gateway.inner.Reply;

/** What adoption reads from the projection service. */
@Singleton
class Projections {
    private final InnerServices services;

    Projections(InnerServices services) {
        this.services = services;
    }

    /**
     * A forecast, with what it was made from.
     *
     * @param fitted null where nothing was fitted
     */
    record Basis(
            JsonNode forecast,
            ObjectNode settings,
            @Nullable FittedRiver fitted) {}

    /** What makes a run the run that it is, whatever its name. */
    record RunDefinition(String method, JsonNode settings) {}

    Basis version(String population, int version) {
        return get("/internal/populations/" + Call.encode(population) + "/forecasts/" + version + "/basis")
                .read(Basis.class);
    }

    Basis run(String population, String name) {
        return get("/internal/populations/" + Call.encode(population) + "/runs/" + Call.encode(name) + "/basis")
                .read(Basis.class);
    }

    Optional<RunDefinition> definition(String population, String run) {
        return result(population, "runs")
                .read(JsonNode.class)
                .path("items")
                .valueStream()
                .filter(each -> each.path("name").asText().equals(run))
                .findFirst()
                .map(each -> new RunDefinition(each.path("method").asText(), each.path("settings")));
    }

    /** @param name such as {@code forecast} */
    Reply result(String population, String name) {
        return get("/api/v1/populations/" + Call.encode(population) + "/" + name);
    }

    /** Nothing where it is not computed, or cannot be. An outage is still thrown. */
    static Optional<JsonNode> ifAny(Reply reply) {
        if (reply.status() == 404 || reply.status() == 422) {
            reply.withoutBody();
            return Optional.empty();
        }
        return Optional.of(reply.read(JsonNode.class));
    }

    private Reply get(String path) {
        return services.send(InnerService.PROJECTION, Tokens.ADMIN, Call.get(path));
    }

    Thinning.Thinned thin(Thinning which) {
        return services.send(InnerService.PROJECTION, Tokens.ADMIN, Call.of("POST", "/internal/thin", Body.json(which)))
                .read(Thinning.Thinned.class);
    }
}
