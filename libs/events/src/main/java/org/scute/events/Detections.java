package org.scute.events;

import java.time.LocalDate;
import java.util.List;

/** A chunk of a file of acoustic detections, without the false ones and those of dead fish or shed tags. */
public record Detections(Destination destination, List<Heard> rows) {
    /**
     * A transmitter that was heard at one station on one day.
     *
     * @param transmitter in the same standard form as {@link Capture#transmitter}
     * @param station a code that stands for it in every file of the population. Its name and place stay in ingest
     */
    public record Heard(String transmitter, LocalDate day, String station) {}
}
