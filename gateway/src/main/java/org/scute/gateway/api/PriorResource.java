package org.scute.gateway.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;
import org.scute.river.priors.Prior;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class PriorResource {
    @GET
    @Path("/priors")
    @Needs(Role.VIEWER)
    @Operation(summary = "Every prior of the fitted model: its median, the range that holds 95% of it, and its reason")
    public Page<Prior.Row> priors() {
        return new Page<>(Prior.table(), null);
    }
}
