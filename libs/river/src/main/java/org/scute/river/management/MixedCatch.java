package org.scute.river.management;

import static java.util.Objects.requireNonNullElse;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.scute.numerics.Estimate;

/**
 * A catch in water where rivers mix takes from each in its share, which is in doubt.
 *
 * <pre>
 * the most that a source allows = what is left of its quota / the 80th percentile of its share
 * </pre>
 */
public final class MixedCatch {
    /** The chance with which each source must stay within what is left of its quota. */
    public static final double CERTAINTY = 0.8;

    /** A source under this share sets no limit, since a mixture can never show that a river is wholly absent. */
    public static final double LEAST_SHARE = 0.01;

    private MixedCatch() {}

    /** @param left the fish a year that the source's own fisheries leave of its quota */
    public static double allowedBy(double left, Estimate share) {
        return Math.max(0, left) / highShare(share);
    }

    /** Of the beta distribution that has the share's mean and deviation. It is never under the share itself. */
    public static double highShare(Estimate share) {
        double mean = share.estimate();
        double deviation = requireNonNullElse(share.se(), 0.0);
        double weight = mean * (1 - mean) / (deviation * deviation) - 1;
        return weight > 0 && Double.isFinite(weight)
                ? Math.max(
                        mean,
                        new BetaDistribution(null, mean * weight, (1 - mean) * weight)
                                .inverseCumulativeProbability(CERTAINTY))
                : deviation > 0 ? 1 : mean;
    }
}
