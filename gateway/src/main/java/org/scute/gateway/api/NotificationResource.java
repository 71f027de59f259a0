package org.scute.gateway.api;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.gateway.access.Authentication;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.notify.EventStream;
import org.scute.gateway.notify.Webhooks;
import org.scute.gateway.results.Archive;
import org.scute.gateway.results.Headlines;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Role;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class NotificationResource {
    private final EventStream stream;
    private final Webhooks webhooks;
    private final Headlines headlines;
    private final Authentication authentication;
    private final Archive archive;
    private final RoutingContext request;

    NotificationResource(
            EventStream stream,
            Webhooks webhooks,
            Headlines headlines,
            Authentication authentication,
            Archive archive,
            RoutingContext request) {
        this.archive = archive;
        this.request = request;
        this.stream = stream;
        this.webhooks = webhooks;
        this.headlines = headlines;
        this.authentication = authentication;
    }

    @GET
    @Path("/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Blocking
    @Needs(Role.VIEWER)
    @Operation(
            summary =
                    "Server-sent events as results change, named demography, forecast, baseline, mixture, run or assessment")
    @APIResponseSchema(EventStream.Notice.class)
    public Multi<OutboundSseEvent> events(
            @HeaderParam("Last-Event-ID") @Nullable String lastEventId, @Context RoutingContext call) {
        return stream.open(Guard.caller(call), lastEventId, authentication.stillValid(call));
    }

    @GET
    @Path("/forecasts")
    @Needs(Role.VIEWER)
    @Operation(summary = "The headline of every population's latest forecast")
    public Page<ForecastIssued> headlines(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        Page<ForecastIssued> page = headlines.page(after, Page.size(limit));
        Set<String> archived = archive.populations();
        return new Page<>(
                page.items().stream()
                        .filter(each -> !archived.contains(each.population()))
                        .toList(),
                page.next());
    }

    @PUT
    @Path("/webhooks/{id}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Create or change a webhook. The answer holds its signing secret.")
    public Webhooks.WebhookView save(@PathParam("id") String id, Webhooks.WebhookSettings settings) {
        Webhooks.Saved saved =
                webhooks.save(id, Bodies.required(settings), Preconditions.of(request.request()::getHeader));
        Audit.describe(request, saved.changes());
        return tagged(saved.webhook());
    }

    @GET
    @Path("/webhooks/{id}")
    @Needs(Role.ADMIN)
    @Operation(summary = "A webhook, with the ETag that If-Match takes")
    public Webhooks.WebhookView get(@PathParam("id") String id) {
        return tagged(webhooks.get(id));
    }

    @GET
    @Path("/webhooks")
    @Needs(Role.ADMIN)
    @Operation(summary = "The webhooks, and how their deliveries went")
    public Page<Webhooks.WebhookView> list(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return webhooks.page(after, Page.size(limit));
    }

    @DELETE
    @Path("/webhooks/{id}")
    @Needs(Role.ADMIN)
    @Operation(summary = "Delete a webhook, and its waiting deliveries")
    public void delete(@PathParam("id") String id) {
        webhooks.delete(id);
    }

    private Webhooks.WebhookView tagged(Webhooks.WebhookView webhook) {
        request.response().putHeader("ETag", Preconditions.tag(webhook.settings()));
        return webhook;
    }
}
