package org.scute.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Figures for people to read, with no more digits than their limits support. */
public final class Rounding {
    private Rounding() {}

    /**
     * A number of fish, or one of its limits, to two significant figures. It keeps more where the limits are so close
     * that they would otherwise merge, and every whole fish where there are no limits.
     */
    public static double fish(double value, @Nullable Double lower, @Nullable Double upper) {
        double halfWidth =
                lower == null && upper == null ? 0 : lower == null || upper == null ? value : (upper - lower) / 2;
        double step = Math.max(1, Math.min(powerOfTen(value) / 10, powerOfTen(halfWidth)));
        return Math.floor(value / step + 0.5) * step;
    }

    /** A share that must not be passed, in percent: two significant figures, never rounded up. */
    public static String percentAtMost(double share) {
        return BigDecimal.valueOf(share)
                        .round(MathContext.DECIMAL32)
                        .movePointRight(2)
                        .round(new MathContext(2, RoundingMode.DOWN))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** A simulated chance, which is never shown as certain, nor rounded up to a threshold. */
    public static String chance(double probability) {
        return probability < 0.01
                ? "under 1%"
                : probability > 0.99 ? "over 99%" : (int) (100 * probability + 1e-9) + "%";
    }

    private static double powerOfTen(double value) {
        return value < 1 ? 0 : Math.pow(10, Math.floor(Math.log10(value)));
    }
}
