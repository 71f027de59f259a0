package org.scute.numerics;

import org.jspecify.annotations.Nullable;

/** An estimate with its standard error and 95% limits. Parts that do not apply, and unbounded limits, are null. */
public record Estimate(
        double estimate,
        @Nullable Double se,
        @Nullable Double lower,
        @Nullable Double upper) {
    /** The 97.5% point of the standard normal distribution. */
    public static final double Z95 = 1.959963984540054;

    public Estimate {
        if (!Double.isFinite(estimate)) {
            throw Refusal.unusable("These data give no finite estimate. Check their values and units.");
        }
        se = finiteOrNull(se);
        lower = finiteOrNull(lower);
        upper = finiteOrNull(upper);
    }

    /** A value that has no sampling error, or none that is known. */
    public static Estimate exact(double value) {
        return new Estimate(value, null, null, null);
    }

    /** Limits at 1.96 standard errors on each side. */
    public static Estimate normal(double estimate, double se) {
        return symmetric(estimate, se, Z95);
    }

    /** Limits at {@code critical} standard errors on each side, as for Student's t. */
    public static Estimate symmetric(double estimate, double se, double critical) {
        return new Estimate(estimate, se, estimate - critical * se, estimate + critical * se);
    }

    /** The same in other units. The multiple must be positive. */
    public Estimate times(double multiple) {
        return new Estimate(
                estimate * multiple,
                se == null ? null : se * multiple,
                lower == null ? null : lower * multiple,
                upper == null ? null : upper * multiple);
    }

    private static @Nullable Double finiteOrNull(@Nullable Double value) {
        return value != null && Double.isFinite(value) ? value : null;
    }
}
