package org.scute.projection.lifehistory;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.projection.simulation.Warnings;

/**
 * A change to one vital rate. Exactly one of the two numbers is given.
 *
 * @param change proportional: 0.1 raises the rate by a tenth, and −1 removes it
 * @param value the new rate itself
 */
public record RateChange(
        Rate rate, @Nullable Double change, @Nullable Double value) {
    /** The greatest proportional change that may be asked for. */
    public static final double MOST = 10;

    private static final double MOST_FERTILITY = 1e9;

    public static RateChange by(Rate rate, double change) {
        return new RateChange(rate, change, null);
    }

    public static RateChange to(Rate rate, double value) {
        return new RateChange(rate, null, value);
    }

    /** The rates after each change in turn. Survival stops at 1. */
    public static double[] apply(List<RateChange> changes, double[] rates) {
        double[] changed = rates.clone();
        for (RateChange each : changes) {
            double rate = each.unbounded(changed[each.rate.ordinal()]);
            changed[each.rate.ordinal()] = each.rate.isSurvival() ? Math.min(1, rate) : rate;
        }
        return changed;
    }

    /** Refuses a request's changes where they are impossible for these rates. */
    public static void check(String field, List<RateChange> changes, double[] rates) {
        Set<Rate> seen = EnumSet.noneOf(Rate.class);
        for (int i = 0; i < changes.size(); i++) {
            RateChange each = changes.get(i);
            String name = field + "[" + i + "]";
            Require.that(
                    seen.add(each.rate),
                    name + " changes " + each.rate.words() + " a second time. Give each rate once.");
            Require.that(
                    (each.change == null) != (each.value == null),
                    name + " needs either change or value. Give exactly one.");
            if (each.value != null) {
                Require.between(name + ".value", each.value, 0, each.rate.isSurvival() ? 1 : MOST_FERTILITY);
            } else if (each.change != null) {
                Require.between(name + ".change", each.change, -1, MOST);
            }
            double before = rates[each.rate.ordinal()];
            if (each.rate.isSurvival() && !(each.unbounded(before) <= 1 + 1e-12)) {
                double most = Math.floor((1 / before - 1) * 1e4) / 1e4;
                throw Refusal.outOfRange(
                        name + ".change",
                        Warnings.sentence(
                                "takes %s from %.4f to over 1. Give a change of %.4f at most.",
                                each.rate.words(), before, most),
                        most);
            }
        }
    }

    private double unbounded(double before) {
        return value != null ? value : before * (1 + requireNonNullElse(change, 0.0));
    }
}
