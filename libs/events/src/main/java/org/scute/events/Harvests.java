package org.scute.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chunk of a file of harvest returns. */
public record Harvests(Destination destination, List<Harvested> rows) {
    /**
     * Adults taken in one year, or on one day.
     *
     * @param checked how many of them were checked for tags
     * @param tagged how many of those bore one
     */
    public record Harvested(
            @Nullable LocalDate date,
            int year,
            long harvested,
            Capture.@Nullable Sex sex,
            @Nullable Long checked,
            @Nullable Long tagged) {}
}
