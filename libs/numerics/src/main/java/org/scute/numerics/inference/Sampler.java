package org.scute.numerics.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;

/**
 * Draws from a whole posterior, with four chains of the No-U-Turn sampler. They move along the axes of its peak, on which it is
 * nearly round already, so a short warm-up is enough. They advance in rounds, so the draws do not depend on the threads.
 */
public final class Sampler {
    public static final int CHAINS = 4;
    public static final int DRAWS_A_ROUND = 10;
    public static final int WARM_UP_ROUNDS = 12;

    /** The rounds of the warm-up whose draws set each axis's scale. */
    private static final int FIRST_MEASURED = 2;

    private static final int LAST_MEASURED = 7;

    /** The peak's own scales weigh as much as this many draws. */
    private static final double WEIGHT_OF_THE_PEAK = 50;

    private static final double WANTED_ACCEPTANCE = 0.95;
    private static final double FIRST_STEP = 0.1;

    private final Along along;
    private final List<NoUTurn> chains;
    private final List<List<NoUTurn.Draw>> draws;
    private final double[] scales;
    private double step = FIRST_STEP;
    private int rounds;

    /**
     * @param posterior gives each chain a copy of its own
     * @param starts the modes from about which the chains start, in turn. Chains that stay apart show in their {@link Mixing}
     */
    public Sampler(Supplier<Objective> posterior, Peak peak, List<double[]> starts, Seed seed) {
        List<Along> own = IntStream.range(0, CHAINS)
                .mapToObj(any -> new Along(posterior.get(), peak.mode(), peak.axes()))
                .toList();
        along = own.get(0);
        chains = IntStream.range(0, CHAINS)
                .mapToObj(c -> chain(own.get(c), peak.stepsTo(starts.get(c % starts.size())), seed.stream(c)))
                .toList();
        draws = IntStream.range(0, CHAINS)
                .<List<NoUTurn.Draw>>mapToObj(any -> new ArrayList<>())
                .toList();
        scales = new double[peak.mode().length];
        Arrays.fill(scales, 1);
    }

    private static NoUTurn chain(Along posterior, double[] mode, UniformRandomProvider random) {
        double[] start =
                Arrays.stream(mode).map(at -> at + random.nextDouble(-1, 1)).toArray();
        return new NoUTurn(posterior, Double.isFinite(posterior.value(start)) ? start : mode, random);
    }

    /** Takes each chain {@link #DRAWS_A_ROUND} draws on. Those of the first {@link #WARM_UP_ROUNDS} only tune it. */
    public void advance() {
        for (int i = 0; i < DRAWS_A_ROUND; i++) {
            double[] steps = Arrays.stream(scales).map(scale -> scale * step).toArray();
            List<NoUTurn.Draw> next =
                    chains.parallelStream().map(chain -> chain.next(steps)).toList();
            IntStream.range(0, CHAINS).forEach(c -> draws.get(c).add(next.get(c)));
            if (rounds < WARM_UP_ROUNDS) {
                tuneStep(next.stream()
                        .mapToDouble(NoUTurn.Draw::acceptance)
                        .average()
                        .orElseThrow());
            }
        }
        rounds++;
        if (rounds == LAST_MEASURED) {
            measureScales();
        }
    }

    /** A longer step where the paths keep their energy, and a shorter where they do not, by ever less. */
    private void tuneStep(double acceptance) {
        int taken = draws.get(0).size() - (rounds < LAST_MEASURED ? 0 : LAST_MEASURED * DRAWS_A_ROUND);
        step *= Math.exp(2 * (acceptance - WANTED_ACCEPTANCE) / Math.sqrt(taken + 1.0));
    }

    private void measureScales() {
        List<NoUTurn.Draw> measured = from(FIRST_MEASURED);
        Arrays.setAll(scales, i -> {
            double variance = StatUtils.variance(
                    measured.stream().mapToDouble(draw -> draw.place()[i]).toArray());
            return Math.sqrt(
                    (measured.size() * variance + WEIGHT_OF_THE_PEAK) / (measured.size() + WEIGHT_OF_THE_PEAK));
        });
    }

    /** The draws since the warm-up, chain after chain. */
    public List<double[]> points() {
        return from(WARM_UP_ROUNDS).stream()
                .map(draw -> along.pointAt(draw.place()))
                .toList();
    }

    /** The draws since the warm-up whose path left the posterior. Many show a part of it that the chains cannot enter. */
    public int divergences() {
        return (int)
                from(WARM_UP_ROUNDS).stream().filter(NoUTurn.Draw::diverged).count();
    }

    private List<NoUTurn.Draw> from(int round) {
        return draws.stream()
                .flatMap(chain -> chain.stream().skip((long) round * DRAWS_A_ROUND))
                .toList();
    }
}
