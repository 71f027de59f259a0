package org.scute.numerics;

import java.math.BigDecimal;

/** Checks on a request's fields. Each returns the value, or refuses with a message that names the field. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String message) {
        if (!holds) {
            throw Refusal.unusable(message);
        }
    }

    /** A check on one field; see {@link Refusal#invalid}. */
    public static void field(boolean holds, String field, String fault) {
        if (!holds) {
            throw Refusal.invalid(field, fault);
        }
    }

    /** From {@code least} to {@code most}, both allowed. */
    public static double between(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw Refusal.outOfRange(
                    field,
                    "is %s. Give a value from %s to %s.".formatted(plain(value), plain(least), plain(most)),
                    most);
        }
        return value;
    }

    public static double positive(String field, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw Refusal.outOfRange(field, "is %s. Give a value above zero.".formatted(plain(value)), null);
        }
        return value;
    }

    public static int atLeast(String field, int value, int least) {
        if (value < least) {
            throw Refusal.outOfRange(field, "is %s. Give %s or more.".formatted(value, least), null);
        }
        return value;
    }

    /** A limit on size or work, checked before the work starts. */
    public static void withinLimit(String what, long amount, long limit) {
        if (amount > limit) {
            throw Refusal.tooLarge("%s is %s, past the limit of %s. Ask for less.".formatted(what, amount, limit));
        }
    }

    private static String plain(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Math.abs(value) < 1 && Math.abs(value) > 1e-9
                        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                        : Double.toString(value);
    }

    /** A name for people: any text on one line. */
    public static String name(String field, String name) {
        field(
                !name.isBlank() && name.length() <= 200 && name.chars().noneMatch(Character::isISOControl),
                field,
                "cannot be used. Give 1 to 200 characters on one line.");
        return name;
    }
}
