package org.scute.ingest.kinds.detections;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A transmitter at one station on one day, in UTC.
 *
 * @param station its name; or the receiver's, where the file gives none
 */
record HeardDay(
        String transmitter,
        LocalDate date,
        String station,
        @Nullable Double latitude,
        @Nullable Double longitude,
        long detections) {}
