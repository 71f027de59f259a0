package org.scute.gateway.web.view;

import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendSource;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** A forecast's headline as cells of a table. A version from a release that named no source fitted no trend. */
public final class Trends {
    private Trends() {}

    /** Only a fitted trend has an arrow. */
    public static Cell rate(Estimate lambda, @Nullable TrendSource source, @Nullable Double decline) {
        Cell cell = Cell.of(lambda, Words::growth)
                .styled(Direction.of(source, decline).style());
        return source == TrendSource.FITTED
                ? cell
                : cell.noted(source == null ? "not measured" : source == TrendSource.SETTING ? "set" : "assumed");
    }

    public static Cell decline(@Nullable TrendSource source, @Nullable Double decline) {
        return source != TrendSource.FITTED || decline == null
                ? Cell.of("Unknown").styled("assumed")
                : Cell.of(Words.chance(decline)).withBar(decline, decline, decline);
    }

    public static Cell harvest(@Nullable SafeHarvest safe) {
        if (safe == null || safe.rate() == 0) {
            return Cell.of(safe == null ? Words.NONE : "None");
        }
        return Cell.of(Rounding.percentAtMost(safe.rate()))
                .noted(safe.fishPerYear() == null ? null : Words.adultsAtMost(safe.fishPerYear()) + " a year");
    }
}
