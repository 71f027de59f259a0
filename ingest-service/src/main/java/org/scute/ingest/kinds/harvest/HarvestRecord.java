package org.scute.ingest.kinds.harvest;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.scute.events.Capture;
import org.scute.events.Harvests;

/**
 * The fish that a fishery took in one year, or on one day.
 *
 * @param checked how many of them were checked for tags
 * @param tagged how many of those bore one
 */
record HarvestRecord(
        @Nullable LocalDate date,
        int year,
        int harvested,
        Capture.@Nullable Sex sex,
        @Nullable String fishery,
        @Nullable Integer checked,
        @Nullable Integer tagged,
        @Nullable Double minimumLengthMm,
        @Nullable Double maximumLengthMm) {
    /** Either of the two numbers of a check says nothing without the other. */
    Harvests.Harvested published() {
        return checked == null || tagged == null
                ? new Harvests.Harvested(date, year, harvested, sex, null, null, minimumLengthMm, maximumLengthMm)
                : new Harvests.Harvested(
                        date, year, harvested, sex, (long) checked, (long) tagged, minimumLengthMm, maximumLengthMm);
    }
}
