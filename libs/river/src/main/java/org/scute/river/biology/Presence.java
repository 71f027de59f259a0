package org.scute.river.biology;

import java.util.List;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.Prior;

/**
 * How one sex comes within reach of the nets in only some years.
 *
 * @param returning by the years since a fish was last present, its chance of being present next year
 * @param mix the share of fish at each of those years in the long run
 */
public record Presence(Var[] returning, Var[] mix) {
    /** Without a floor, a fit can hide any number of fish in a state from which none returns. */
    private static final double LEAST_RETURN_AT_LAST = 0.3;

    /** Fish that shun the next year by this much are as likely to be on a spawning run as not. */
    private static final double SKIPPING_OF_A_RUN = 0.3;

    /**
     * The chance is logistic(α + β a) after a years away, with β > 0, and logistic(α + fidelity) after none. The last state holds
     * all that are away for longer.
     */
    static Presence of(int states, Parameters unknown) {
        Var level = unknown.logOf(Prior.RETURN);
        Var slope = unknown.of(Prior.RETURN_BY_YEARS_AWAY);
        Var fidelity = unknown.of(Prior.FIDELITY);
        Var[] returning = Grid.row(
                states, a -> level.plus(a == 0 ? fidelity : slope.times(a)).logistic());

        returning[states - 1] =
                returning[states - 1].times(1 - LEAST_RETURN_AT_LAST).plus(LEAST_RETURN_AT_LAST);
        Var[] weights = new Var[states];
        weights[0] = unknown.constant(1);
        for (int a = 1; a < states; a++) {
            weights[a] = weights[a - 1].times(returning[a - 1].complement());
        }
        weights[states - 1] = weights[states - 1].over(returning[states - 1]);
        Var sum = Grid.sum(0, states, a -> weights[a]);
        return new Presence(returning, Grid.row(states, a -> weights[a].over(sum)));
    }

    /**
     * From 0 to 1, how much these fish look like a spawning run. A spawner must rest, so it is less likely to be present
     * next year than a fish picked at random. One that merely wanders is not.
     */
    static Var likeARun(List<Presence> bySex) {
        return Grid.sum(
                        0,
                        bySex.size(),
                        x -> bySex.get(x)
                                .returning[0]
                                .over(bySex.get(x).present())
                                .complement())
                .times(1.0 / bySex.size())
                .plus(-SKIPPING_OF_A_RUN)
                .times(4 / SKIPPING_OF_A_RUN)
                .logistic();
    }

    /** The share of the fish that is present in a usual year. */
    public Var present() {
        return mix[0];
    }
}
