package org.scute.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;

/** What is archived. Only ingest knows, so the gateway takes those out of the other services' lists. */
@Singleton
public class Archive {
    private final Gate gate;

    Archive(Gate gate) {
        this.gate = gate;
    }

    public Set<String> populations() {
        return ids("populations");
    }

    public Set<String> areas() {
        return ids("areas");
    }

    private Set<String> ids(String register) {
        Set<String> ids = new HashSet<>();
        String after = "";
        do {
            JsonNode page = gate.pass(
                            Tokens.ADMIN,
                            Call.get("/api/v1/archive/" + register + "?limit=1000&after=" + Call.encode(after)))
                    .read(JsonNode.class);
            page.path("items").forEach(each -> ids.add(each.path("id").asText()));
            after = page.path("next").asText("");
        } while (!after.isEmpty());
        return ids;
    }
}
