package org.scute.ingest.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.events.Run;
import org.scute.ingest.store.Runs;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Caller;
import org.scute.kit.json.Json;
import org.scute.numerics.Require;

/** Asks for runs. Projection serves what comes of them. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class RunResource {
    private final Runs runs;

    RunResource(Runs runs) {
        this.runs = runs;
    }

    /** @param settings any of the population's, to lay over its own. A null removes one */
    public record RunRequest(
            @Schema(type = SchemaType.OBJECT, implementation = Object.class) @Nullable
            JsonNode settings,

            Run.@Nullable Method method) {}

    public record SavedRun(
            String name,
            String agency,
            Run.Method method,

            @Schema(type = SchemaType.OBJECT, implementation = Object.class)
            JsonNode settings) {}

    public record SensitivityAsked(String href) {}

    @PUT
    @Path("/populations/{id}/runs/{name}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Assess the population again under other settings. The run follows new data, and never changes the forecast.")
    @APIResponseSchema(SavedRun.class)
    public Response saveRun(
            @PathParam("id") String id,
            @PathParam("name") String name,
            RunRequest request,
            @Context HttpHeaders headers) {
        JsonNode given = Bodies.required(request).settings;
        Require.field(
                given == null || given.isNull() || given.isObject(),
                "settings",
                "has the wrong form. Give a JSON object.");
        ObjectNode settings =
                given instanceof ObjectNode fields ? fields : Json.mapper().createObjectNode();
        Runs.Saved saved =
                runs.save(id, name, requireNonNullElse(request.method, Run.Method.QUICK), settings, Caller.of(headers));
        return RegisterResource.saved(
                saved.created(),
                new SavedRun(name, saved.run().agency(), saved.run().method(), settings));
    }

    @DELETE
    @Path("/populations/{id}/runs/{name}")
    @Operation(summary = "Remove a run, and stop it if it is under way")
    public void removeRun(@PathParam("id") String id, @PathParam("name") String name, @Context HttpHeaders headers) {
        runs.remove(id, name, Caller.of(headers));
    }

    @POST
    @Path("/populations/{id}/sensitivity")
    @Operation(
            summary =
                    "Make the usual set of runs: each source left out in turn, mortality low and high, and wider priors")
    @APIResponseSchema(value = SensitivityAsked.class, responseCode = "202")
    public Response askSensitivity(@PathParam("id") String id, @Context HttpHeaders headers) {
        runs.askSensitivity(id, Caller.of(headers));
        return Response.accepted(new SensitivityAsked("/api/v1/populations/" + id + "/sensitivity"))
                .build();
    }
}
