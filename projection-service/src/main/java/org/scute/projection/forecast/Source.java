package org.scute.projection.forecast;

/** Where an input comes from. */
public enum Source {
    /** The population's settings. */
    SETTING,
    /** Fitted to the population's own ages, lengths, weights or counts. */
    SURVEY,
    MARK_RECAPTURE,
    CATCH_CURVE,
    /** A mixed area's abundance times this population's share. */
    MIXTURE,
    /** The assessment's value or rule for the unit or place. */
    LOCATION,
    /** A tenth of the target, for want of an estimate. */
    ASSUMED,
    /** The published target of the designatable unit. */
    UNIT,
    /** The viability analysis, with the population's catastrophes. */
    VIABILITY
}
