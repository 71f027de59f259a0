package org.scute.gateway.web.view;

import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendSource;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** A forecast's headline as cells of a table. A version from a release that named no source fitted no trend. */
public final class Trends {
    private Trends() {}

    /** With no direction there is no rate, only the reason. */
    public static Cell rate(Direction direction, Estimate lambda, @Nullable TrendSource source) {
        if (direction != Direction.UNKNOWN) {
            return Cell.of(lambda, Words::growth).styled(direction.style());
        }
        return unknown()
                .noted(
                        source == TrendSource.FITTED
                                ? "failed a check"
                                : source == TrendSource.SETTING ? "set" : source == null ? "not measured" : "assumed");
    }

    public static Cell chanceOfDecline(Direction direction, @Nullable Double decline) {
        return direction == Direction.UNKNOWN || decline == null
                ? unknown()
                : Cell.of(Words.chance(decline)).withBar(decline, decline, decline);
    }

    /** A figure that rests on the trend, such as the year of recovery. */
    public static Cell ifKnown(Direction direction, Cell figure) {
        return direction == Direction.UNKNOWN ? unknown() : figure;
    }

    /** @deprecated It knows nothing of the fit's checks. Give the forecast's direction. */
    @Deprecated
    public static Cell rate(Estimate lambda, @Nullable TrendSource source, @Nullable Double decline) {
        return rate(Direction.of(source, decline), lambda, source);
    }

    /** @deprecated It knows nothing of the fit's checks. Use {@link #chanceOfDecline}. */
    @Deprecated
    public static Cell decline(@Nullable TrendSource source, @Nullable Double decline) {
        return chanceOfDecline(Direction.of(source, decline), decline);
    }

    /** @deprecated The quota is the advice. Use {@link QuotaWords#cell}. */
    @Deprecated
    public static Cell harvest(@Nullable SafeHarvest safe) {
        if (safe == null || safe.rate() == 0) {
            return Cell.of(safe == null ? Words.NONE : "None");
        }
        return Cell.of(Rounding.percentAtMost(safe.rate()))
                .noted(safe.fishPerYear() == null ? null : Words.adultsAtMost(safe.fishPerYear()) + " a year");
    }

    private static Cell unknown() {
        return Cell.of(Direction.UNKNOWN.words()).styled(Direction.UNKNOWN.style());
    }
}
