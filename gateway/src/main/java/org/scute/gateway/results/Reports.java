package org.scute.gateway.results;

import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;

/** Forecasts as documents. The pages draw them and the API hands them out, and neither knows the other. */
public interface Reports {
    /** @param version null for the latest */
    Response of(Identity who, String population, @Nullable String version);
}
