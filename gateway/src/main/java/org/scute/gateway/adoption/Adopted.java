package org.scute.gateway.adoption;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.events.TrendDirection;
import org.scute.numerics.Estimate;

/**
 * Who adopted an assessment, and its headline.
 *
 * @param id counts from 1 within its population
 * @param version that of the forecast; null where a run was adopted
 * @param adults in {@code startYear}
 * @param adultsSource such as {@code survey}; {@code assumed} adults are no count
 * @param direction where it is unknown, {@code lambda} is no answer
 */
public record Adopted(
        int id,
        String population,
        Instant adoptedAt,
        Adopter adoptedBy,
        String note,
        @Nullable Integer version,
        @Nullable String run,
        int startYear,
        Estimate adults,
        String adultsSource,
        Estimate lambda,
        @Nullable TrendDirection direction,
        Quota quota) {
    /** @param name the label of the admin's token, or what else tells a person who it was */
    public record Adopter(String agency, String credential, String name) {}

    /** In the API and among the pages alike, with no leading slash. */
    public String path() {
        return "populations/" + population + "/assessments/" + id;
    }

    public String href() {
        return "/api/v1/" + path();
    }
}
