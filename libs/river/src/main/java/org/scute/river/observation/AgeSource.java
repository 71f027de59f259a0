package org.scute.river.observation;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.biology.Cohorts;
import org.scute.river.biology.River;
import org.scute.river.records.AgedFish;

/**
 * The ages of juveniles, which show how long fish take to grow up. Their sum is lognormal about the sum that the model
 * gives for fish of those sizes. Adults are left out: their fin rays read low, by about as much as their ages could tell.
 */
public final class AgeSource implements Source<List<AgedFish>> {
    private static final int LEAST_FISH = 5;

    /** The log error that readers and the size classes share, however many fish are aged. */
    private static final double SHARED_ERROR = 0.08;

    /** The log deviation of ages among juveniles of one size. */
    private static final double OWN_ERROR = 0.2;

    private final List<AgedFish> aged;
    private final Var none;
    private final Var[] expected;

    public AgeSource(River river, List<AgedFish> all) {
        aged = fish(all) < LEAST_FISH || sumOfAges(all) == 0 ? List.of() : all;
        none = river.unknown().constant(0);
        Var[][] ages = aged.isEmpty() ? new Var[0][] : new Cohorts(river).meanAges();
        expected = aged.stream()
                .map(some -> ages[some.season()][some.sizeClass()].times(some.fish()))
                .toArray(Var[]::new);
    }

    @Override
    public Var misfit() {
        return aged.isEmpty()
                ? none
                : none.plusAll(List.of(expected))
                        .log()
                        .plus(-Math.log(sumOfAges(aged)))
                        .squared()
                        .times(0.5 / variance());
    }

    @Override
    public List<AgedFish> simulate(Values truth, UniformRandomProvider random) {
        double error = Math.exp(Math.sqrt(variance())
                * ZigguratSampler.NormalizedGaussian.of(random).sample());
        return IntStream.range(0, aged.size())
                .mapToObj(i -> new AgedFish(
                        aged.get(i).season(),
                        aged.get(i).sizeClass(),
                        aged.get(i).fish(),
                        error * truth.of(expected[i])))
                .toList();
    }

    private double variance() {
        return SHARED_ERROR * SHARED_ERROR + OWN_ERROR * OWN_ERROR / fish(aged);
    }

    private static int fish(List<AgedFish> aged) {
        return aged.stream().mapToInt(AgedFish::fish).sum();
    }

    private static double sumOfAges(List<AgedFish> aged) {
        return aged.stream().mapToDouble(AgedFish::sumOfAges).sum();
    }
}
