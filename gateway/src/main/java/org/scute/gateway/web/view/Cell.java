package org.scute.gateway.web.view;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;

/**
 * One cell of a table.
 *
 * @param note smaller, below the text
 */
public record Cell(
        String text,
        String style,
        @Nullable String note,
        @Nullable Link link,
        @Nullable Bar bar) {
    private static final int SHADES = 5;

    /** In percent of the full bar. */
    public record Bar(long value, long lower, long upper) {}

    public static Cell of(@Nullable Object value) {
        if (value instanceof Cell cell) {
            return cell;
        }
        return value instanceof Link link
                ? new Cell(link.text(), "", null, link, null)
                : new Cell(value == null ? Words.NONE : value.toString(), "", null, null, null);
    }

    /** An estimate over its limits. */
    public static Cell of(@Nullable Estimate value, Function<Double, String> format) {
        return value == null
                ? of(Words.NONE)
                : of(format.apply(value.estimate()))
                        .noted(Words.limits(value, format).replace(' ', '\u00a0'));
    }

    /** A number of fish over its limits, with the digits that they support. */
    public static Cell fish(Estimate fish) {
        return of(fish, Words.fish(fish));
    }

    public static Cell fish(double estimate, @Nullable Double lower, @Nullable Double upper) {
        return fish(new Estimate(estimate, null, lower, upper));
    }

    public static Cell share(Estimate share) {
        Cell cell = of(share, Words::percent);
        return cell.withBar(
                share.estimate(),
                requireNonNullElse(share.lower(), share.estimate()),
                requireNonNullElse(share.upper(), share.estimate()));
    }

    /** @param strength from 0 to 1 */
    public static Cell shaded(String text, double strength) {
        return of(text).styled("shade shade-" + (int) Math.ceil(Math.max(0, Math.min(1, strength)) * SHADES));
    }

    public Cell noted(@Nullable String remark) {
        return new Cell(text, style, remark == null || remark.isEmpty() ? null : remark, link, bar);
    }

    public Cell styled(String name) {
        return new Cell(text, name, note, link, bar);
    }

    /** Each from 0 to 1; more is drawn as 1. */
    public Cell withBar(double value, double lower, double upper) {
        return new Cell(text, style, note, link, new Bar(percent(value), percent(lower), percent(upper)));
    }

    private static long percent(double share) {
        return Math.round(100 * Math.max(0, Math.min(1, share)));
    }
}
