package org.scute.gateway.results;

import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Collectors;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Lists;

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
        return new Lists(gate, Tokens.ADMIN)
                .all("archive/" + register, Archived.class).stream()
                        .map(Archived::id)
                        .collect(Collectors.toSet());
    }

    private record Archived(String id) {}
}
