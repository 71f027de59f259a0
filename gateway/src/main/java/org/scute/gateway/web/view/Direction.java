package org.scute.gateway.web.view;

import org.jspecify.annotations.Nullable;
import org.scute.events.TrendDirection;
import org.scute.events.TrendSource;

/** How a forecast's {@link TrendDirection} is worded and drawn. */
public enum Direction {
    DECLINING("Declining", "falling"),
    /** @deprecated No forecast has it. */
    @Deprecated
    PROBABLY_DECLINING("Probably declining", "falling"),
    UNCLEAR("No clear trend", ""),
    /** @deprecated No forecast has it. */
    @Deprecated
    PROBABLY_GROWING("Probably growing", "rising"),
    GROWING("Growing", "rising"),
    UNKNOWN("Unknown", "assumed");

    private final String words;
    private final String style;

    Direction(String words, String style) {
        this.words = words;
        this.style = style;
    }

    public static Direction of(@Nullable TrendDirection direction) {
        return direction == null ? UNKNOWN : valueOf(direction.name());
    }

    /** @deprecated It knows nothing of the fit's checks. Give the forecast's own direction. */
    @Deprecated
    public static Direction of(@Nullable TrendSource source, @Nullable Double decline) {
        return of(TrendDirection.of(decline, TrendDirection.mendFirst(source, null, null)));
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
