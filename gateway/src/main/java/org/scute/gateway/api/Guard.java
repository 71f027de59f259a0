package org.scute.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.scute.gateway.access.Admitted;
import org.scute.gateway.access.Authentication;
import org.scute.gateway.access.Identity;
import org.scute.gateway.audit.Audit;

/** Enforces {@link Needs} before a body is read, and audits what came of the call. */
public class Guard {
    private static final String WHO = "scute.identity";

    private final Authentication authentication;
    private final Audit audit;

    Guard(Authentication authentication, Audit audit) {
        this.authentication = authentication;
        this.audit = audit;
    }

    /** The caller of a route that has {@link Needs}. */
    public static Identity caller(RoutingContext call) {
        return call.get(WHO);
    }

    @ServerRequestFilter
    public void admit(ContainerRequestContext request, ResourceInfo resource, RoutingContext call) {
        Needs needs = resource.getResourceMethod().getAnnotation(Needs.class);
        if (needs != null) {
            Identity who = authentication.of(call);
            call.put(WHO, who);
            Admitted.note(call, who);
            who.require(needs.value());
        }
    }

    @ServerResponseFilter
    public void record(ContainerRequestContext request, ContainerResponseContext response, RoutingContext call) {
        Identity who = call.get(WHO);
        int status = response.getStatus();
        if (who != null
                && (status == 403 || (status / 100 == 2 && !request.getMethod().matches("GET|HEAD")))) {
            audit.record(
                    who,
                    status == 403 ? Audit.Action.REFUSED : Audit.Action.CHANGE,
                    request.getMethod(),
                    call.request().path(),
                    status,
                    response.getHeaderString("Location"),
                    Audit.described(call));
        }
    }
}
