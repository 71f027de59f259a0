package org.scute.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chunk of a file of tags that anglers reported. Nothing about the angler or the place leaves the original. */
public record Returns(Destination destination, List<Returned> rows) {
    /**
     * A tagged fish that was hooked, and so was alive until then.
     *
     * @param tag in the same standard form as {@link Capture#tags}
     * @param fate null where the angler did not say whether the fish was kept
     * @param reward the money that the tag offered; null where the row does not say
     */
    public record Returned(
            @Nullable LocalDate date,
            int year,
            String tag,
            Capture.@Nullable Fate fate,
            @Nullable Double reward) {}
}
