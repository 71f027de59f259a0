package org.scute.events;

/** Where a forecast's growth rate comes from. */
public enum TrendSource {
    /** The population's own captures. */
    FITTED,
    /** The setting {@code lambda}. */
    SETTING,
    /** The conservation status and the life history. No count of this population stands behind it. */
    ASSUMED
}
