package org.scute.ingest.records;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.scute.ingest.cell.Tags;

/** Follows the captures of one tag, and tells when it has been seen with PIT tags that never shared a row. */
public final class JoinedTags {
    public static final String WARNING =
            "One tag joins several PIT tags into one fish. That is right if the fish was tagged again; otherwise the tag is on two fish, or is a code for no tag. Check it.";

    private final Set<String> pits = new HashSet<>();

    /** @param onRow all the tags of the next capture that has this tag */
    public boolean joins(String tag, List<String> onRow) {
        List<String> own = onRow.stream().filter(Tags::isPit).toList();
        boolean joins = !Tags.isPit(tag) && !pits.isEmpty() && !own.isEmpty() && Collections.disjoint(pits, own);
        pits.addAll(own);
        return joins;
    }
}
