package org.scute.river.biology;

import org.jspecify.annotations.Nullable;

/**
 * How recruits follow their parents: a Beverton-Holt curve through today's numbers, with both as multiples of today's.
 *
 * @param slope of the curve at today's numbers
 * @param ceiling the most recruits that the habitat takes
 */
public record Spawning(double slope, double ceiling) {
    /**
     * Where a capacity is set, the curve is the one that levels off there. A river that could not reach it keeps its
     * drawn slope, under a ceiling.
     *
     * @param recruits in a usual year
     * @param capacity the most adults, in the draw's own numbers
     */
    public static Spawning of(Shoal fish, double recruits, double drawnSlope, @Nullable Double capacity) {
        if (capacity == null) {
            return new Spawning(drawnSlope, Double.POSITIVE_INFINITY);
        }
        double now = fish.adults();
        double room = capacity / now;
        double reach = recruits * fish.adultsPerRecruit() / now;
        return new Spawning(reach > 1 && room > reach ? (room - reach) / (room - 1) : drawnSlope, room / reach);
    }

    public double recruits(double parents) {
        return parents <= 0 ? 0 : Math.min(ceiling, parents / (slope + (1 - slope) * parents));
    }
}
