package org.scute.demography.exchange;

import java.util.List;
import java.util.Map;
import org.scute.events.Destination;

/**
 * The fish of other waters that bear one water's tags.
 *
 * @param byTag for each such tag, the other waters' fish. A tag that more than {@link #MOST_WATERS} others name is no
 *     one fish's, so its list may stop at one more than that
 */
public record Namesakes(Map<String, List<Namesake>> byTag) {
    public static final int MOST_WATERS = 8;

    public record Namesake(Destination water, TaggedFish fish) {}

    List<Namesake> of(String tag) {
        return isCommon(tag) ? List.of() : byTag.getOrDefault(tag, List.of());
    }

    boolean isCommon(String tag) {
        return byTag.getOrDefault(tag, List.of()).size() > MOST_WATERS;
    }
}
