package org.scute.river.priors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import org.scute.numerics.Estimate;
import org.scute.numerics.inference.Var;

/**
 * A prior as a function of a standard normal deviate z: value = unlink(centre + deviation × stretch(z)). The centre and
 * the deviation follow from the range that holds 95% of it.
 *
 * @param floor with {@code ceiling}, what a {@link Link#LOGIT} value never reaches
 */
record Shape(Link link, double floor, double ceiling, double lower, double upper, Tails tails) {

    private static final double OFF_THE_BOUND = 1e-9;
    private static final double FURTHEST_IN_WIDTHS = 5;
    private static final double FURTHEST_MULTIPLE = 25;

    enum Link {
        PLAIN,
        LOG,
        LOGIT
    }

    static Shape normal(double lower, double upper) {
        return new Shape(Link.PLAIN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, lower, upper, Tails.NORMAL);
    }

    static Shape logNormal(double lower, double upper) {
        return new Shape(Link.LOG, 0, Double.POSITIVE_INFINITY, lower, upper, Tails.NORMAL);
    }

    /** A multiple that is as likely to halve as to double. */
    static Shape eitherWay(double multiple) {
        return logNormal(1 / multiple, multiple);
    }

    static Shape share(double lower, double upper) {
        return under(1, lower, upper);
    }

    static Shape under(double ceiling, double lower, double upper) {
        return between(0, ceiling, lower, upper);
    }

    static Shape between(double floor, double ceiling, double lower, double upper) {
        return new Shape(Link.LOGIT, floor, ceiling, lower, upper, Tails.NORMAL);
    }

    Shape withLongTails() {
        return new Shape(link, floor, ceiling, lower, upper, Tails.LONG);
    }

    Shape withALongTailBelow() {
        return new Shape(link, floor, ceiling, lower, upper, Tails.LONG_BELOW);
    }

    /**
     * The same shape about another range. An end that lies on a share's bound is taken a fortieth of the range inside it, as
     * it would be in a flat prior. A ceiling that is only a guard rises to make room.
     */
    Shape over(double least, double most) {
        if (link != Link.LOGIT) {
            return new Shape(link, floor, ceiling, least, most, tails);
        }
        double top = most < ceiling ? ceiling : Math.min(1, 2 * most);
        double inside = Math.max(OFF_THE_BOUND, (most - least) / 40);
        DoubleUnaryOperator within = end -> end <= floor ? floor + inside : end >= top ? top - inside : end;
        return new Shape(link, floor, top, within.applyAsDouble(least), within.applyAsDouble(most), tails);
    }

    /** The least that can be set. Past it, and past {@link #most}, a value has no meaning or is a slip of the unit. */
    double least() {
        return rounded(
                switch (link) {
                    case PLAIN -> lower - FURTHEST_IN_WIDTHS * (upper - lower);
                    case LOG -> lower / FURTHEST_MULTIPLE;
                    case LOGIT -> floor < 0 ? 0.97 * floor : floor;
                });
    }

    double most() {
        return rounded(
                switch (link) {
                    case PLAIN -> upper + FURTHEST_IN_WIDTHS * (upper - lower);
                    case LOG -> upper * FURTHEST_MULTIPLE;
                    case LOGIT -> floor < 0 ? 0.97 * ceiling : 1;
                });
    }

    private static double rounded(double limit) {
        return BigDecimal.valueOf(limit).round(new MathContext(2)).doubleValue();
    }

    double deviation() {
        return (linked(upper) - linked(lower)) / (tails.stretch(Estimate.Z95) - tails.stretch(-Estimate.Z95));
    }

    private double centre() {
        return linked(upper) - deviation() * tails.stretch(Estimate.Z95);
    }

    private double linked(double value) {
        return switch (link) {
            case PLAIN -> value;
            case LOG -> Math.log(value);
            case LOGIT -> Math.log((value - floor) / (ceiling - value));
        };
    }

    DoubleUnaryOperator ofDeviates() {
        double centre = centre();
        double deviation = deviation();
        return z -> {
            double linked = centre + deviation * tails.stretch(z);
            return switch (link) {
                case PLAIN -> linked;
                case LOG -> Math.exp(linked);
                case LOGIT -> floor + (ceiling - floor) / (1 + Math.exp(-linked));
            };
        };
    }

    Var linkedAt(Var z) {
        return tails.stretch(z).times(deviation()).plus(centre());
    }

    Var at(Var z) {
        return switch (link) {
            case PLAIN -> linkedAt(z);
            case LOG -> linkedAt(z).exp();
            case LOGIT -> linkedAt(z).logistic().times(ceiling - floor).plus(floor);
        };
    }
}
