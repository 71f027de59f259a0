package org.scute.gateway.web.view;

import org.jspecify.annotations.Nullable;
import org.scute.events.TrendSource;

/** Which way a population is going. Only a trend that was fitted has a direction. */
public enum Direction {
    DECLINING("Declining", "falling"),
    PROBABLY_DECLINING("Probably declining", "falling"),
    UNCLEAR("No clear trend", ""),
    PROBABLY_GROWING("Probably growing", "rising"),
    GROWING("Growing", "rising"),
    UNKNOWN("Not measured", "assumed");

    private final String words;
    private final String style;

    Direction(String words, String style) {
        this.words = words;
        this.style = style;
    }

    /** @param decline the chance of fewer adults in 20 years */
    public static Direction of(@Nullable TrendSource source, @Nullable Double decline) {
        if (source != TrendSource.FITTED || decline == null) {
            return UNKNOWN;
        }
        if (decline >= 0.75) {
            return decline >= 0.9 ? DECLINING : PROBABLY_DECLINING;
        }
        return decline > 0.25 ? UNCLEAR : decline > 0.1 ? PROBABLY_GROWING : GROWING;
    }

    public String words() {
        return words;
    }

    /** The class that draws its arrow. */
    public String style() {
        return style;
    }

    public boolean isDown() {
        return this == DECLINING || this == PROBABLY_DECLINING;
    }

    public boolean isUp() {
        return this == GROWING || this == PROBABLY_GROWING;
    }
}
