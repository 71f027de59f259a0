package org.scute.kit.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import org.jboss.resteasy.reactive.common.headers.HeaderUtil;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/**
 * Quarkus 3.33.2 keeps the headers of a form's parts in memory, however long they are (CVE-2026-16308). This bounds them on every
 * route that takes a multipart form. Quarkus 3.33.3.1 has limits of its own.
 */
class FormGuard {
    /** After the filters that admit the caller, and take the body in. */
    @ServerRequestFilter(priority = Priorities.USER + 2)
    void bound(ContainerRequestContext request, SimpleResourceInfo route) {
        if (List.of(route.parameterTypes()).contains(MultipartFormDataInput.class)) {
            String type = requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
            String boundary = HeaderUtil.extractQuotedValueFromHeader(type, "boundary");
            if (boundary != null) {
                request.setEntityStream(new BoundedForm(request.getEntityStream(), boundary));
            }
        }
    }
}
