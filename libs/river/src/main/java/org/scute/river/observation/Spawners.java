package org.scute.river.observation;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.priors.Prior;

/**
 * The adults that spawn in a season. On a spawning run they are the fish that the nets find present. Elsewhere they are a
 * share of all the adults: one share for every series of counts, so that a change of sonar cannot pass for a change in it.
 */
final class Spawners {
    /** Females spawn every fourth or fifth year. */
    private static final double USUAL_PERIODICITY = 4.3;

    private static final double MOST_SPAWNING = 0.9;

    private final River river;
    private final Var share;

    /** Half the adults are females that spawn once in P years, and half are males that spawn twice as often. */
    Spawners(River river, @Nullable Double periodicity) {
        this.river = river;
        double years = requireNonNullElse(periodicity, USUAL_PERIODICITY);
        double usual = Math.min(MOST_SPAWNING, (1 / years + Math.min(1, 2 / years)) / 2);
        share = river.unknown()
                .logOf(Prior.SHARE_THAT_SPAWNS)
                .plus(Math.log(usual / (1 - usual)))
                .logistic();
    }

    Var in(int t) {
        Var present = Grid.sum(
                0,
                river.survey().sexes(),
                x -> river.stock()
                        .adultsOf(river.stock().joined(t, x))
                        .times(river.presence().get(x).present()));
        return present.times(river.unseen().elsewhere())
                .times(river.spawningRun())
                .plus(river.adults(t).times(share).times(river.spawningRun().complement()));
    }
}
