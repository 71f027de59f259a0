package org.scute.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Agencies;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.audit.Audit;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Role;

@Path("/api/v1/agencies")
@Produces(MediaType.APPLICATION_JSON)
public class AgencyResource {
    private final Agencies agencies;
    private final Tokens tokens;
    private final RoutingContext call;

    AgencyResource(Agencies agencies, Tokens tokens, RoutingContext call) {
        this.call = call;
        this.agencies = agencies;
        this.tokens = tokens;
    }

    public record AgencySettings(String name) {}

    public record TokenRequest(
            Role role, @Nullable String label, @Nullable Instant expiresAt) {}

    /** @param expiresAt null for never; a time in the past expires it now */
    public record TokenExpiry(@Nullable Instant expiresAt) {}

    @PUT
    @Path("/{id}")
    @Needs(Role.ADMIN)
    @Operation(
            summary = "Create or change an agency",
            description = "With If-None-Match: *, it only creates. With If-Match, it changes only what was read.")
    @APIResponseSchema(Agencies.AgencyView.class)
    public Response save(@PathParam("id") String id, AgencySettings settings) {
        Agencies.Saved saved =
                agencies.save(id, Bodies.required(settings).name(), Preconditions.of(call.request()::getHeader));
        Audit.describe(call, saved.changes());
        return Response.status(saved.created() ? 201 : 200)
                .entity(tagged(saved.agency()))
                .build();
    }

    @GET
    @Path("/{id}")
    @Needs(Role.VIEWER)
    @Operation(summary = "An agency")
    public Agencies.AgencyView get(@PathParam("id") String id) {
        return tagged(agencies.get(id));
    }

    @GET
    @Needs(Role.VIEWER)
    @Operation(summary = "The agencies, by id")
    public Page<Agencies.AgencyView> list(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return agencies.page(after, Page.size(limit));
    }

    @POST
    @Path("/{id}/tokens")
    @Needs(Role.ADMIN)
    @Operation(summary = "Issue a token. It is shown this once, and stored only as a hash.")
    @APIResponseSchema(value = Tokens.TokenView.class, responseCode = "201")
    public Response issue(@PathParam("id") String id, TokenRequest request) {
        Tokens.TokenView token =
                tokens.issue(id, Bodies.required(request).role(), request.label(), request.expiresAt());
        Audit.describe(call, "Issued " + token.inWords());
        return Response.status(201)
                .header("Location", "/api/v1/agencies/" + id + "/tokens/" + token.id())
                .header("Cache-Control", "no-store")
                .entity(token)
                .build();
    }

    @GET
    @Path("/{id}/tokens")
    @Needs(Role.ADMIN)
    @Operation(summary = "An agency's tokens, without their secrets")
    public Page<Tokens.TokenView> tokens(
            @PathParam("id") String id,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit) {
        return tokens.page(id, after, Page.size(limit));
    }

    @PATCH
    @Path("/{id}/tokens/{token}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Change when a token expires")
    public Tokens.TokenView expire(@PathParam("id") String id, @PathParam("token") String token, TokenExpiry expiry) {
        Tokens.TokenView changed =
                tokens.expire(id, token, Bodies.required(expiry).expiresAt());
        Audit.describe(
                call,
                "Set " + changed.inWords() + " to expire "
                        + (expiry.expiresAt() == null ? "never" : "at " + expiry.expiresAt()));
        return changed;
    }

    @DELETE
    @Path("/{id}/tokens/{token}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Revoke a token, at once and for good")
    public Tokens.TokenView revoke(@PathParam("id") String id, @PathParam("token") String token) {
        Tokens.TokenView revoked = tokens.revoke(id, token);
        Audit.describe(call, "Revoked " + revoked.inWords());
        return revoked;
    }

    private Agencies.AgencyView tagged(Agencies.AgencyView agency) {
        call.response().putHeader("ETag", Preconditions.tag(agency));
        return agency;
    }
}
