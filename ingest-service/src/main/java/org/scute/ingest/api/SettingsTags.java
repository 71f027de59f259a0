package org.scute.ingest.api;

import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.scute.kit.http.Preconditions;

/** Gives each answer that is one set of settings its ETag, so that a later write can name what it means to replace. */
public class SettingsTags {
    @ServerResponseFilter
    public void tag(ContainerResponseContext response) {
        Object shown = response.getEntity();
        if (shown instanceof RegisterResource.PopulationView
                || shown instanceof RegisterResource.AreaView
                || shown instanceof RegisterResource.BaselineView) {
            response.getHeaders().putSingle(HttpHeaders.ETAG, Preconditions.tag(shown));
        }
    }
}
