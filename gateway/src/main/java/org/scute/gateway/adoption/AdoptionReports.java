package org.scute.gateway.adoption;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;

/** Draws the report that an assessment keeps. The pages do it, and adoption knows nothing of them. */
public interface AdoptionReports {
    /** One HTML page that needs nothing else. */
    String draw(Identity who, Adopted adopted, JsonNode forecast, @Nullable Sensitivity sensitivity);
}
