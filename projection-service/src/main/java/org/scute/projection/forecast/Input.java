package org.scute.projection.forecast;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;

/** An estimate that a forecast rests on, and its source. */
public record Input(
        double estimate,
        @Nullable Double se,
        @Nullable Double lower,
        @Nullable Double upper,
        Source source) {
    public static Input of(Estimate value, Source source) {
        return new Input(value.estimate(), value.se(), value.lower(), value.upper(), source);
    }

    public static Input exact(double value, Source source) {
        return of(Estimate.exact(value), source);
    }

    /** The value in use, which is the setting where there is one, and else the assessment's. */
    public static Input constant(double value, @Nullable Number setting) {
        return exact(value, setting == null ? Source.LOCATION : Source.SETTING);
    }

    /** The value {@code z} standard errors from the estimate, for a positive quantity: lognormal on each side, through its limits. */
    public double positiveAt(double z) {
        return at(z, value -> value > 0 ? Math.log(value) : Double.NaN, Math::exp, 1 / estimate);
    }

    /** The same for a probability, on the logit scale. */
    public double probabilityAt(double z) {
        DoubleUnaryOperator inside = p -> Math.max(1e-4, Math.min(1 - 1e-4, p));
        double centre = inside.applyAsDouble(estimate);
        return at(
                z,
                inside.andThen(p -> Math.log(p / (1 - p))),
                x -> 1 / (1 + Math.exp(-x)),
                1 / (centre * (1 - centre)));
    }

    /** A side that has no usable limit takes the standard error, and failing that the other side's spread. */
    private double at(double z, DoubleUnaryOperator link, DoubleUnaryOperator inverse, double slope) {
        double centre = link.applyAsDouble(estimate);
        double down = lower == null ? Double.NaN : (centre - link.applyAsDouble(lower)) / Estimate.Z95;
        double up = upper == null ? Double.NaN : (link.applyAsDouble(upper) - centre) / Estimate.Z95;
        double spread = z < 0 ? down : up;
        if (Double.isNaN(spread)) {
            spread = se != null ? Math.min(2, se * slope) : Double.isNaN(down) ? up : down;
        }
        return z == 0 || !(spread > 0) ? estimate : inverse.applyAsDouble(centre + z * spread);
    }
}
