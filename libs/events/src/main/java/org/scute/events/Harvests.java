package org.scute.events;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chunk of a file of harvest returns. */
public record Harvests(Destination destination, List<Harvested> rows) {
    /**
     * Fish taken in one year, or on one day. With no legal size, they are adults.
     *
     * @param checked how many of them were checked for tags
     * @param tagged how many of those bore one
     * @param minimumLengthMm the least total length that could be kept
     * @param maximumLengthMm the greatest
     */
    public record Harvested(
            @Nullable LocalDate date,
            int year,
            long harvested,
            Capture.@Nullable Sex sex,
            @Nullable Long checked,
            @Nullable Long tagged,
            @Nullable Double minimumLengthMm,
            @Nullable Double maximumLengthMm) {
        /** @deprecated It lacks the legal sizes. */
        @Deprecated
        public Harvested(
                @Nullable LocalDate date,
                int year,
                long harvested,
                Capture.@Nullable Sex sex,
                @Nullable Long checked,
                @Nullable Long tagged) {
            this(date, year, harvested, sex, checked, tagged, null, null);
        }
    }
}
