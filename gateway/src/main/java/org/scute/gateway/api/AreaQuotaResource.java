package org.scute.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.gateway.results.AreaQuota;
import org.scute.gateway.results.AreaQuotas;
import org.scute.kit.http.Role;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class AreaQuotaResource {
    private final AreaQuotas quotas;

    AreaQuotaResource(AreaQuotas quotas) {
        this.quotas = quotas;
    }

    @GET
    @Path("/areas/{id}/quota")
    @Needs(Role.VIEWER)
    @Operation(
            summary = "The largest catch in mixed waters that keeps each source within its own quota",
            description = "404 until the area's mixture is computed.")
    public AreaQuota quota(@PathParam("id") String id, @Context RoutingContext call) {
        return quotas.of(Guard.caller(call), id);
    }
}
