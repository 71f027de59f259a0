package org.scute.gateway.access;

import org.scute.kit.http.Caller;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

/** @param credential what proved it, for the audit log: a token's id, never the token */
public record Identity(String agency, Role role, String credential) {
    public Identity require(Role needed) {
        if (!role.covers(needed)) {
            throw new ProblemException(
                    403,
                    "This needs the role " + Json.name(needed) + ", and the caller's is " + Json.name(role)
                            + ". Ask an admin for another token.");
        }
        return this;
    }

    /** As the inner services know it. */
    public Caller asCaller() {
        return new Caller(agency, role);
    }
}
