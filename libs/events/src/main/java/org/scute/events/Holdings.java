package org.scute.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The live submissions of a destination. Rows count only while their submission is listed here, so a withdrawal or a
 * replacement takes effect at one stroke. A consumer waits until the rows of every listed submission have arrived.
 *
 * @param submissions ordered by the files' content, so that the order of arrival changes nothing
 */
public record Holdings(Destination destination, List<Held> submissions) {
    /**
     * @param baseline the baseline that a mixture is to be read against
     * @param byAdmin whether an admin sent it; null counts as false
     * @param embargoUntil the first day, in UTC, on which other agencies may see its records
     */
    public record Held(
            String id,
            Kind kind,
            String agency,
            @Nullable String baseline,
            @Nullable Boolean byAdmin,
            @Nullable LocalDate embargoUntil) {
        /** @deprecated It lacks {@code embargoUntil}. */
        @Deprecated
        public Held(String id, Kind kind, String agency, @Nullable String baseline, @Nullable Boolean byAdmin) {
            this(id, kind, agency, baseline, byAdmin, null);
        }

        /** @deprecated say whether an admin sent it */
        @Deprecated
        public Held(String id, Kind kind, String agency, @Nullable String baseline) {
            this(id, kind, agency, baseline, null, null);
        }
    }

    /** The maps that may be laid over a file of positions: its own agency's, and those that an admin sent. */
    public List<String> mapsFor(String positions) {
        List<String> owner = submissions.stream()
                .filter(held -> held.id().equals(positions))
                .map(Held::agency)
                .toList();
        return submissions.stream()
                .filter(held -> held.kind() == Kind.SUBSTRATE)
                .filter(map -> owner.contains(map.agency()) || Boolean.TRUE.equals(map.byAdmin()))
                .map(Held::id)
                .toList();
    }

    /** The ids of the live submissions of one kind. */
    public List<String> idsOf(Kind kind) {
        return submissions.stream()
                .filter(held -> held.kind() == kind)
                .map(Held::id)
                .toList();
    }
}
