package org.scute.projection.lifehistory;

import static java.util.Objects.requireNonNullElse;

import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.GrowthCurve;
import org.scute.numerics.Require;

/** A legal size range in total length. An end that is not given is open. */
public record SizeRange(
        @Nullable Double minimumLengthMm, @Nullable Double maximumLengthMm) {
    public void check(String field) {
        Require.that(
                minimumLengthMm != null || maximumLengthMm != null,
                field + " is empty. Give minimumLengthMm, maximumLengthMm or both.");
        Require.between(field + ".minimumLengthMm", from(), 0, 20_000);
        Require.field(
                to() > from(),
                field + ".maximumLengthMm",
                "is not above the minimum. Give the shorter length as minimumLengthMm.");
    }

    /** Whether it takes any fish of a stage. The last stage has no longest fish, and eggs are never taken. */
    public boolean takes(Stage stage, LifeHistory life) {
        Traits traits = life.traits();
        return stage != Stage.YOUNG_OF_YEAR
                && to() > traits.lengthMm(life.firstAge(stage))
                && (stage == Stage.LATE_ADULT || from() < traits.lengthMm(life.endAge(stage)));
    }

    /** The share of the years between two ages that a fish on the growth curve spends in the range. */
    public double shareOfAges(GrowthCurve growth, int firstAge, int endAge) {
        double years = Math.min(endAge, growth.age(to())) - Math.max(firstAge, growth.age(from()));
        return Math.max(0, years) / (endAge - firstAge);
    }

    /**
     * The share of the lengths between two that lie in the range.
     *
     * @deprecated Use {@link org.scute.river.management.Slot#shares}.
     */
    @Deprecated
    public double shareOfLengths(double shortestMm, double longestMm) {
        return Math.max(0, Math.min(longestMm, to()) - Math.max(shortestMm, from())) / (longestMm - shortestMm);
    }

    /** The share in the range of fish whose lengths are normal. */
    public double shareOfNormal(double meanMm, double deviationMm) {
        if (deviationMm == 0) {
            return meanMm >= from() && meanMm <= to() ? 1 : 0;
        }
        double scale = deviationMm * Math.sqrt(2);
        double shortest = minimumLengthMm == null ? Double.NEGATIVE_INFINITY : minimumLengthMm;
        return (Erf.erfc((shortest - meanMm) / scale) - Erf.erfc((to() - meanMm) / scale)) / 2;
    }

    private double from() {
        return requireNonNullElse(minimumLengthMm, 0.0);
    }

    private double to() {
        return requireNonNullElse(maximumLengthMm, Double.POSITIVE_INFINITY);
    }
}
