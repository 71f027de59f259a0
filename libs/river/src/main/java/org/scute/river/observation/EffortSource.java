package org.scute.river.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.River;
import org.scute.river.observation.capture.CaptureSource;
import org.scute.river.priors.Prior;

/**
 * The hours of netting. log effortₜ = log(hoursₜ × the nets' catchability) + the year's water and weather. That error has long
 * tails, so a season whose sets were only partly written down does little harm.
 */
public final class EffortSource implements Source<List<Double>> {
    private static final double ERROR = 0.3;

    private final List<Double> hours;
    private final Var none;

    /** By season, the hours that its effort implies. */
    private final Map<Integer, Var> implied = new TreeMap<>();

    /** @param hours by season; 0 where they are unknown */
    public EffortSource(River river, CaptureSource captures, List<Double> hours) {
        this.hours = hours;
        none = river.unknown().constant(0);
        double[] caught = river.survey().caught();
        IntStream.range(0, hours.size())
                .filter(t -> hours.get(t) > 0 && caught[t] > 0)
                .boxed()
                .collect(Collectors.groupingBy(river::nets, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(timed -> timed.size() > 1)
                .forEach(timed -> {
                    double usual =
                            Math.exp(timed.stream().collect(Collectors.averagingDouble(t -> Math.log(hours.get(t)))));
                    Var anHour = river.unknown().of(Prior.CATCH_IN_AN_HOUR).times(1 / usual);
                    timed.forEach(t -> implied.put(t, captures.effort(t).over(anHour)));
                });
    }

    @Override
    public Var misfit() {
        return none.plusAll(implied.entrySet().stream()
                .map(season -> LongTails.misfit(
                        season.getValue().times(1 / hours.get(season.getKey())).log(), none.plus(ERROR * ERROR)))
                .toList());
    }

    @Override
    public List<Double> simulate(Values truth, UniformRandomProvider random) {
        List<Double> drawn = new ArrayList<>(hours);
        implied.forEach((t, expected) -> drawn.set(t, truth.of(expected) * Math.exp(LongTails.draw(ERROR, random))));
        return drawn;
    }
}
