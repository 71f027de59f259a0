package org.scute.river.observation;

import java.util.List;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;

/** Each season's effort is its net hours times one catchability, give or take the year's water and weather. */
public final class EffortTerm {
    private static final double DEVIATION = 0.3;

    /** Student's t has heavy tails, so a season whose sets were only partly written down does little harm. */
    private static final double FREEDOM = 4;

    private EffortTerm() {}

    /** @param hours by season; 0 where they are unknown */
    public static Var misfit(River river, List<Double> hours) {
        double[] caught = river.survey().caught();
        int[] seasons = IntStream.range(0, hours.size())
                .filter(t -> hours.get(t) > 0 && caught[t] > 0)
                .toArray();
        if (seasons.length < 2) {
            return river.priors().constant(0);
        }
        double usual = IntStream.of(seasons)
                .mapToDouble(t -> Math.log(hours.get(t)))
                .average()
                .orElseThrow();
        Var anHour = river.priors().normal("catch in an hour", Math.log(0.15) - usual, 3);
        return Grid.sum(
                        0,
                        seasons.length,
                        i -> river.nets()
                                .effort()[seasons[i]]
                                .log()
                                .minus(anHour)
                                .plus(-Math.log(hours.get(seasons[i])))
                                .squared()
                                .times(1 / (FREEDOM * DEVIATION * DEVIATION))
                                .plus(1)
                                .log())
                .times((FREEDOM + 1) / 2);
    }
}
