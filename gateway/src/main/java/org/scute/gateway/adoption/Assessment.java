package org.scute.gateway.adoption;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.access.Identity;
import org.scute.numerics.Finding;

/**
 * An adopted assessment, as one caller may see it. Only {@code departed}, {@code reasons} and {@code comparedWith} ever change.
 *
 * @param settings all that it was computed with, a run's too. The place is rounded to 0.1° for all but admins
 * @param sensitivity null where no complete set rested on its files when it was adopted
 * @param comparedWith what stands for today, such as {@code version 7}; null while that is being computed, when the reasons are the last known
 */
public record Assessment(
        @JsonUnwrapped Adopted adopted,
        JsonNode settings,
        List<AssessedFile> files,
        JsonNode forecast,
        @Nullable JsonNode sensitivity,
        boolean departed,
        List<Finding> reasons,
        @Nullable String comparedWith) {
    /** @param sha256 of its bytes. Like the name, it is for its agency and admins, since guesses at a file can be tried against it */
    public record AssessedFile(
            String id,
            String kind,
            String agency,
            Instant receivedAt,
            @Nullable String filename,
            @Nullable String sha256) {
        AssessedFile seenBy(Identity who) {
            return who.asCaller().owns(agency) ? this : new AssessedFile(id, kind, agency, receivedAt, null, null);
        }
    }
}
