package org.scute.river.priors;

import org.scute.numerics.Estimate;
import org.scute.numerics.inference.Var;

/** How far outside its range a prior's value may lie. Each stretches a standard normal deviate z. */
enum Tails {
    NORMAL,
    /** sinh(0.7 z), scaled so that the 95% range stays where it was. */
    LONG,
    /** The same below the centre, and a straight line above it. */
    LONG_BELOW;

    private static final double PACE = 0.7;
    private static final double SCALE = Estimate.Z95 / Math.sinh(PACE * Estimate.Z95);

    /** The line and the curve blend over about this many deviations. */
    private static final double BLEND = 0.3;

    double stretch(double z) {
        return switch (this) {
            case NORMAL -> z;
            case LONG -> {
                double grown = Math.exp(PACE * z);
                yield SCALE * (grown - 1 / grown) / 2;
            }
            case LONG_BELOW -> {
                double above = BLEND * Math.log1p(Math.exp(z / BLEND));
                yield LONG.stretch(z - above) + SCALE * PACE * above;
            }
        };
    }

    Var stretch(Var z) {
        return switch (this) {
            case NORMAL -> z;
            case LONG -> z.times(PACE).exp().minus(z.times(-PACE).exp()).times(SCALE / 2);
            case LONG_BELOW -> {
                Var above = z.positivePart(BLEND);
                yield LONG.stretch(z.minus(above)).plus(above.times(SCALE * PACE));
            }
        };
    }
}
