package org.scute.ingest.kinds.detections;

import org.scute.ingest.records.Places;

/**
 * One row of a file.
 *
 * @param second since 1970
 * @param count of detections, where the row sums up a day; else 1
 */
record Detection(String transmitter, long second, int count, Receiver receiver, Places.Point place) {
    static final int SECONDS_A_DAY = 86_400;

    /** @param byDay whether its rows sum up days, and so cannot be screened for false detections */
    record Receiver(String station, String serial, boolean byDay) {}
}
