package org.scute.ingest.api;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.store.TagRegistry;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class FishResource {
    private final TagRegistry registry;

    FishResource(TagRegistry registry) {
        this.registry = registry;
    }

    @GET
    @Path("/fish/{tag}")
    @Operation(summary = "One fish's captures and returns by date, across agencies. A PIT tag may be hex or decimal.")
    public TagRegistry.Timeline fish(@PathParam("tag") String tag, @Context HttpHeaders headers) {
        return registry.timeline(tag, Caller.of(headers));
    }

    @GET
    @Path("/recaptures")
    @Operation(summary = "An agency's fish that others have recaptured; the caller's own unless agency is given")
    public Page<TagRegistry.Recaptured> recaptures(
            @QueryParam("agency") @Nullable String agency,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit,
            @Context HttpHeaders headers) {
        return registry.recapturedByOthers(
                requireNonNullElse(agency, Caller.of(headers).agency()), Caller.of(headers), after, Page.size(limit));
    }
}
