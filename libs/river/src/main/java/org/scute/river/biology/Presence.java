package org.scute.river.biology;

import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;

/**
 * How one sex comes within reach of the nets in only some years.
 *
 * @param returning by the years since a fish was last present, its chance of being present next year
 * @param mix the share of fish at each of those years in the long run; the first is the share present
 */
public record Presence(Var[] returning, Var[] mix) {
    /** Without a floor, a fit can hide any number of fish in a state from which none returns. */
    private static final double LEAST_RETURN_AT_LAST = 0.3;

    /** The chance is logistic in the years away, and rises with them. */
    public static Presence of(int sexes, Priors priors) {
        int states = sexes > 1 ? 7 : 3;
        Var level = priors.normal("return", 1, 2.5);
        Var slope = priors.normal("return by years away", -0.5, 1).exp();
        Var[] returning = Grid.row(states, a -> level.plus(slope.times(a)).logistic());
        returning[states - 1] =
                returning[states - 1].times(1 - LEAST_RETURN_AT_LAST).plus(LEAST_RETURN_AT_LAST);
        Var[] weights = new Var[states];
        weights[0] = priors.constant(1);
        for (int a = 1; a < states; a++) {
            weights[a] = weights[a - 1].times(returning[a - 1].complement());
        }
        weights[states - 1] = weights[states - 1].over(returning[states - 1]);
        Var sum = Grid.sum(0, states, a -> weights[a]);
        return new Presence(returning, Grid.row(states, a -> weights[a].over(sum)));
    }
}
