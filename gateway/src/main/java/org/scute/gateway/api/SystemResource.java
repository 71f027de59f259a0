package org.scute.gateway.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.events.DeadLetter;
import org.scute.events.Thinning;
import org.scute.gateway.access.Authentication;
import org.scute.gateway.access.Identity;
import org.scute.gateway.adoption.Assessments;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.operations.Operations;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;
import org.scute.numerics.Refusal;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class SystemResource {
    private final Operations operations;
    private final Authentication authentication;
    private final Audit audit;
    private final OpenApiDocument document;
    private final String version;
    private final Assessments assessments;

    SystemResource(
            Operations operations,
            Authentication authentication,
            Audit audit,
            OpenApiDocument document,
            Assessments assessments,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.operations = operations;
        this.authentication = authentication;
        this.audit = audit;
        this.document = document;
        this.version = version;
        this.assessments = assessments;
    }

    /** All but {@code ready} is given only to a caller with a token. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record SystemStatus(
            boolean ready,
            @Nullable String version,
            @Nullable List<Operations.ServiceState> services,
            @Nullable List<String> stuck) {
        /** @deprecated Say what is stuck too. */
        @Deprecated
        public SystemStatus(boolean ready, @Nullable String version, @Nullable List<Operations.ServiceState> services) {
            this(ready, version, services, null);
        }
    }

    @GET
    @Path("/status")
    @Operation(
            summary =
                    "200 once the whole system is ready and no work is stuck, else 503. With a token, each service's backlog, and what is stuck.")
    @APIResponseSchema(SystemStatus.class)
    public Response status(@Context RoutingContext call) {
        SystemStatus status;
        if (call.request().getHeader("Authorization") == null) {
            status = new SystemStatus(operations.isReady(), null, null, null);
        } else {
            authentication.of(call);
            List<Operations.ServiceState> states = operations.states(true);
            status = new SystemStatus(
                    states.stream().allMatch(Operations.ServiceState::ready),
                    version,
                    states,
                    Operations.stuck(states));
        }
        return Response.status(status.ready() ? 200 : 503)
                .type("application/json;charset=UTF-8")
                .entity(status)
                .build();
    }

    @GET
    @Path("/openapi.json")
    @Operation(summary = "This document")
    public String openApi() throws IOException {
        return document.json();
    }

    @GET
    @Path("/me")
    @Needs(Role.VIEWER)
    @Operation(summary = "The caller's agency and role")
    public Identity me(@Context RoutingContext call) {
        return Guard.caller(call);
    }

    @GET
    @Path("/audit")
    @Needs(Role.ADMIN)
    @Operation(summary = "Who changed or downloaded what, newest first")
    public Page<Audit.AuditView> audit(
            @QueryParam("agency") @Nullable String agency,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit) {
        return audit.page(agency, after, Page.size(limit));
    }

    @GET
    @Path("/dead-letters")
    @Needs(Role.ADMIN)
    @Operation(summary = "The events that a service could not decode: the oldest 1,000 of each")
    public Page<DeadLetter> deadLetters(@Context RoutingContext call) {
        return new Page<>(operations.deadLetters(Guard.caller(call)), null);
    }

    @POST
    @Path("/dead-letters/{service}/{id}/replay")
    @Needs(Role.ADMIN)
    @Operation(summary = "Decode a dead letter again, and apply it")
    public void replay(@PathParam("service") String service, @PathParam("id") String id, @Context RoutingContext call) {
        operations.replay(Guard.caller(call), service, id);
    }

    @DELETE
    @Path("/dead-letters/{service}/{id}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Discard a dead letter")
    public void discard(
            @PathParam("service") String service, @PathParam("id") String id, @Context RoutingContext call) {
        operations.discard(Guard.caller(call), service, id);
    }

    @POST
    @Path("/rebuild")
    @Needs(Role.ADMIN)
    @Operation(summary = "Read every live original again, and compute every result anew. The forecast history stays.")
    public Operations.Rebuilt rebuild(@Context RoutingContext call) {
        return operations.rebuild(Guard.caller(call));
    }

    /** @param before a day, such as 2026-01-01 */
    public record Thin(String before) {}

    @POST
    @Path("/thin")
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Role.ADMIN)
    @Operation(
            summary =
                    "Delete the forecasts' versions from before a day, for good. The first, the latest, the adopted and the last of each start year stay, as do all files.")
    public Thinning.Thinned thin(Thin asked) {
        try {
            return assessments.thin(LocalDate.parse(Bodies.required(asked).before()));
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("before", "is not a day. Write it as 2026-01-01.");
        }
    }
}
