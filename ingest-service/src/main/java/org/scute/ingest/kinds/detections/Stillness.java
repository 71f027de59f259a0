package org.scute.ingest.kinds.detections;

import java.util.List;

/**
 * Tells a dead fish or a shed tag: it is heard at one station without pause for months, and never elsewhere again. A
 * sturgeon may lie as still all winter, but then it moves on.
 */
final class Stillness {
    static final int LEAST_DAYS = 90;

    /** Storms and ice drown a transmitter out for a day or two. */
    private static final int LONGEST_SILENCE_DAYS = 2;

    private Stillness() {}

    record Stay(long day, String station) {}

    /**
     * How many of a transmitter's stays were a living fish's. One that came from another station was alive on the day that it came.
     *
     * @param stays by day
     */
    static int livingAmong(List<Stay> stays) {
        int arrival = stays.size();
        while (arrival > 0
                && stays.get(arrival - 1)
                        .station()
                        .equals(stays.get(stays.size() - 1).station())) {
            arrival--;
        }
        int start = arrival;
        for (int at = arrival + 1; at < stays.size(); at++) {
            if (stays.get(at).day() - stays.get(at - 1).day() > LONGEST_SILENCE_DAYS + 1) {
                start = at;
            } else if (stays.get(at).day() - stays.get(start).day() + 1 >= LEAST_DAYS) {
                return start == arrival && arrival > 0 ? start + 1 : start;
            }
        }
        return stays.size();
    }
}
