package org.scute.kit.http;

import jakarta.ws.rs.core.HttpHeaders;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Who is calling, as the gateway has established it. */
public record Caller(String agency, Role role) {
    public static final String KEY_HEADER = "Scute-Key";
    public static final String AGENCY_HEADER = "Scute-Agency";
    public static final String ROLE_HEADER = "Scute-Role";

    /** Reads the headers that the gateway adds. */
    public static Caller of(HttpHeaders headers) {
        String agency = headers.getHeaderString(AGENCY_HEADER);
        String role = headers.getHeaderString(ROLE_HEADER);
        if (agency == null || role == null) {
            throw new ProblemException(401, "The call does not say who makes it. Send it through the gateway.");
        }
        return new Caller(agency, Role.valueOf(role));
    }

    /** Whether the caller may see the exact places and original files of an agency. */
    public boolean owns(String owner) {
        return role == Role.ADMIN || agency.equals(owner);
    }

    /** Whether an agency's embargo, which ends as its day begins in UTC, keeps records from the caller. */
    public boolean isKeptFrom(String owner, @Nullable LocalDate embargoUntil) {
        return embargoUntil != null
                && !owns(owner)
                && LocalDate.now(ZoneOffset.UTC).isBefore(embargoUntil);
    }
}
