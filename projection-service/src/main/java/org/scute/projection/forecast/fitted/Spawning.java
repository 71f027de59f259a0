package org.scute.projection.forecast.fitted;

import org.jspecify.annotations.Nullable;
import org.scute.events.RiverDraw;

/**
 * How recruits follow their parents: a Beverton-Holt curve through today's numbers, with both as multiples of today's.
 *
 * @param slope of the curve at today's numbers
 * @param ceiling the most recruits that the habitat takes
 */
record Spawning(double slope, double ceiling) {
    /**
     * Where a capacity is set, the curve is the one that levels off there. A river that could not reach it keeps its
     * drawn slope, under a ceiling.
     *
     * @param recruits in a usual year
     * @param capacity the most adults, in the draw's own numbers
     */
    static Spawning of(RiverDraw draw, int juveniles, double recruits, double drawnSlope, @Nullable Double capacity) {
        if (capacity == null) {
            return new Spawning(drawnSlope, Double.POSITIVE_INFINITY);
        }
        double now = FittedRun.adults(draw.fish(), juveniles);
        double room = capacity / now;
        double reach = recruits * adultsPerRecruit(draw, juveniles) / now;
        return new Spawning(reach > 1 && room > reach ? (room - reach) / (room - 1) : drawnSlope, room / reach);
    }

    double recruits(double parents) {
        return parents <= 0 ? 0 : Math.min(ceiling, parents / (slope + (1 - slope) * parents));
    }

    /** The adults that one recruit a year would keep up, at natural mortality. */
    private static double adultsPerRecruit(RiverDraw draw, int juveniles) {
        double adults = 0;
        for (int x = 0; x < draw.fish().length; x++) {
            double entering = FittedRun.share(draw, x);
            for (int j = 0; j < draw.fish()[x].length; j++) {
                double survival = Math.exp(-draw.mortality()[x][j]);
                double fish = entering / Math.max(1e-6, 1 - survival * (1 - draw.growth()[x][j]));
                adults += j < juveniles ? 0 : fish;
                entering = fish * survival * draw.growth()[x][j];
            }
        }
        return adults;
    }
}
