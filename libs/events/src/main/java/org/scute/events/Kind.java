package org.scute.events;

/** What a file holds. */
public enum Kind {
    CAPTURES,
    SETS,
    STOCKING,
    BASELINE,
    MIXTURE,
    TELEMETRY,
    SUBSTRATE,
    HARVEST,
    COUNTS,
    DETECTIONS,
    RETURNS
}
