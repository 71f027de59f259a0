package org.scute.launcher.client;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** Numbers for a terminal, with their 95% limits in brackets. */
final class Figures {
    private Figures() {}

    static String fish(Estimate fish) {
        return withLimits(fish, value -> count(Rounding.fish(value, fish.lower(), fish.upper())));
    }

    /** Rounded by its limits, but shown without them. */
    static String roughFish(Estimate fish) {
        return count(Rounding.fish(fish.estimate(), fish.lower(), fish.upper()));
    }

    static String count(double count) {
        return String.format(Locale.ROOT, count < 1e10 ? "%,.0f" : "%.1e", count);
    }

    static String growth(Estimate lambda) {
        return withLimits(lambda, Figures::change);
    }

    /** A yearly multiplier as a change. No change has no sign. */
    static String change(double lambda) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * (lambda - 1)).replaceFirst("^[-+](?=0\\.0%)", "");
    }

    /** A share, to a tenth of a percent. */
    static String tenths(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    static String number(Estimate number) {
        return withLimits(
                number,
                value -> Math.abs(value) >= 100
                        ? count(value)
                        : new BigDecimal(String.format(Locale.ROOT, "%.3f", value))
                                .stripTrailingZeros()
                                .toPlainString());
    }

    private static String withLimits(Estimate value, DoubleFunction<String> format) {
        Double lower = value.lower();
        Double upper = value.upper();
        return format.apply(value.estimate())
                + (lower == null || upper == null || lower.equals(upper)
                        ? ""
                        : " (" + format.apply(lower) + " to " + format.apply(upper) + ")");
    }
}
