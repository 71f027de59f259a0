package org.scute.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Authentication;
import org.scute.gateway.access.BrowserSessions;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.results.Reports;
import org.scute.kit.http.Role;

/** The API's routes that belong to the web app. */
@Path("/api/v1")
public class WebResource {
    private final BrowserSessions sessions;
    private final Authentication authentication;
    private final Reports report;
    private final Audit audit;

    WebResource(BrowserSessions sessions, Authentication authentication, Reports report, Audit audit) {
        this.audit = audit;
        this.sessions = sessions;
        this.authentication = authentication;
        this.report = report;
    }

    /** @param path to follow the gateway's address */
    public record SignInLink(String path) {}

    @POST
    @Path("/sign-in-links")
    @Produces(MediaType.APPLICATION_JSON)
    @Needs(Role.ADMIN)
    @Operation(summary = "A link that signs the caller in to the web app, once, within a day")
    @APIResponseSchema(value = SignInLink.class, responseCode = "201")
    public Response link(@Context RoutingContext call) {
        String secret = sessions.link(new BrowserSessions.Proof(
                Guard.caller(call), authentication.ownTokenHash(call).orElse(null)));
        return Response.status(201)
                .header("Cache-Control", "no-store")
                .entity(new SignInLink("/sign-in/link/" + secret))
                .build();
    }

    @GET
    @Path("/populations/{id}/report")
    @Needs(Role.VIEWER)
    @Operation(summary = "A forecast as one self-contained HTML page; the latest unless version is given")
    public Response report(
            @PathParam("id") String id, @QueryParam("version") @Nullable String version, @Context RoutingContext call) {
        Response document = report.of(Guard.caller(call), id, version);
        audit.download(Guard.caller(call), call);
        return document;
    }
}
