package org.scute.gateway.web.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.numerics.Rounding;

/** Numbers, dates and names as people read them. */
public final class Words {
    public static final String NONE = "–";
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private Words() {}

    /** Whole from 100 up, and to three significant figures below. */
    public static String number(@Nullable Double value) {
        if (value == null) {
            return NONE;
        }
        return Math.abs(value) >= 100
                ? fixed(value, 0)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('-', '−');
    }

    public static String count(double value) {
        return fixed(value, 0);
    }

    /** Writes a number of fish, and its limits, with the digits that those limits support. */
    public static Function<Double, String> fish(Estimate fish) {
        return value -> count(Rounding.fish(value, fish.lower(), fish.upper()));
    }

    public static String fishWithLimits(Estimate fish) {
        return withLimits(fish, fish(fish));
    }

    /** Whole fish, never rounded up. */
    public static String fishAtMost(double fish) {
        return fish > 0 && fish < 1 ? "under 1" : count(Math.floor(Math.abs(fish)));
    }

    public static String adultsAtMost(double adults) {
        return fishAtMost(adults) + (adults > 0 && adults < 2 ? " adult" : " adults");
    }

    public static String wholePercent(double share) {
        return fixed(100 * share, 0) + "%";
    }

    public static String fixed(@Nullable Double value, int places) {
        if (value == null) {
            return NONE;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
        return String.format(Locale.ENGLISH, "%,." + places + "f", rounded).replace('-', '−');
    }

    /** The size of a limit, to one decimal and never rounded up. */
    public static String atMost(double value) {
        return fixed(
                BigDecimal.valueOf(Math.abs(value))
                        .setScale(1, RoundingMode.DOWN)
                        .doubleValue(),
                1);
    }

    public static String percent(double share) {
        return fixed(100 * share, 1) + "%";
    }

    /** A population just short of its target is never shown as at it. */
    public static String ofTarget(double share) {
        return fixed(share < 1 ? Math.min(0.99, share) * 100 : share * 100, share < 0.05 ? 1 : 0) + "%";
    }

    /** A simulated chance, which is never shown as certain, nor rounded up to a threshold. */
    public static String chance(double probability) {
        return Rounding.chance(probability);
    }

    public static String change(double share) {
        return (share >= 0.0005 ? "+" : "") + percent(share);
    }

    /** A yearly growth rate λ as a change. */
    public static String growth(double lambda) {
        return change(lambda - 1);
    }

    public static String p(double p) {
        return p < 0.001 ? "< 0.001" : fixed(p, 3);
    }

    /** Empty where it has none, or they read the same as the estimate. */
    public static String limits(Estimate value, Function<Double, String> format) {
        Double lower = value.lower();
        Double upper = value.upper();
        if (lower == null) {
            return upper == null ? "" : "up to " + format.apply(upper);
        }
        return upper == null
                ? format.apply(lower) + " or more"
                : format.apply(lower).equals(format.apply(upper))
                                && format.apply(lower).equals(format.apply(value.estimate()))
                        ? ""
                        : format.apply(lower) + " to " + format.apply(upper);
    }

    public static String withLimits(Estimate value, Function<Double, String> format) {
        String limits = limits(value, format);
        return format.apply(value.estimate()) + (limits.isEmpty() ? "" : " (95% limits " + limits + ")");
    }

    public static String plural(long count, String noun) {
        return count((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A name from JSON, such as {@code early-adult} or {@code catchCurve}, as words. */
    public static String label(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|[-_.]", " ")
                .toLowerCase(Locale.ROOT)
                .replace("young of year", "young-of-year")
                .replace("hardy weinberg", "hardy-Weinberg");
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Text as a search compares it: without capitals, accents or punctuation. */
    public static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public static String day(@Nullable Instant time) {
        return time == null ? NONE : DAY.format(time);
    }

    public static String time(@Nullable Instant time) {
        return time == null ? NONE : TIME.format(time);
    }
}
