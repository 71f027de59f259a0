package org.scute.numerics.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.Abandoned;
import org.scute.numerics.Objective;
import org.scute.numerics.Seed;

/**
 * Draws from a whole posterior, with four chains of the No-U-Turn sampler. They move along the axes of its peak, on which it is
 * nearly round already, so a short warm-up is enough. They advance in rounds, so the draws do not depend on the threads.
 */
public final class Sampler {
    public static final int CHAINS = 4;
    public static final int DRAWS_A_ROUND = 10;
    public static final int WARM_UP_ROUNDS = 15;

    /** The warm-up has stages of so many rounds. The axes are stretched between them. */
    private static final int ROUNDS_A_STAGE = 5;

    /** The peak's own scales weigh as much as this many draws. */
    private static final double WEIGHT_OF_THE_PEAK = 50;

    private static final double WANTED_ACCEPTANCE = 0.95;
    private static final double FIRST_STEP = 0.1;

    /** Paths span a smaller excess by themselves, and a stretch along one arm of a curved ridge would hinder them on the other. */
    private static final double LEAST_STRETCH = 3;

    private final Peak peak;
    private final List<Chain> chains;
    private double step = FIRST_STEP;
    private int rounds;

    /**
     * @param posterior gives each chain a copy of its own
     * @param starts the modes from about which the chains start, in turn. Chains that stay apart show in their {@link Mixing}
     */
    public Sampler(Supplier<Objective> posterior, Peak peak, List<double[]> starts, Seed seed) {
        this.peak = peak;
        chains = IntStream.range(0, CHAINS)
                .mapToObj(c -> new Chain(
                        new Along(posterior.get(), starts.get(c % starts.size()), peak.axes()), seed.stream(c)))
                .toList();
    }

    /** Takes each chain {@link #DRAWS_A_ROUND} draws on. Those of the first {@link #WARM_UP_ROUNDS} only tune it. */
    public void advance() {
        for (int i = 0; i < DRAWS_A_ROUND; i++) {
            Abandoned.check();
            List<Double> acceptance =
                    chains.parallelStream().map(chain -> chain.next(step)).toList();
            if (rounds < WARM_UP_ROUNDS) {
                // A longer step where the paths keep their energy, and a shorter where they do not, by ever less.
                double mean = acceptance.stream().mapToDouble(each -> each).sum() / CHAINS;
                step *= Math.exp(
                        2 * (mean - WANTED_ACCEPTANCE) / Math.sqrt(rounds % ROUNDS_A_STAGE * DRAWS_A_ROUND + i + 2.0));
            }
        }
        rounds++;
        if (rounds < WARM_UP_ROUNDS && rounds % ROUNDS_A_STAGE == 0) {
            double[][] axes = stretched();
            chains.forEach(chain -> chain.turnTo(axes));
        }
    }

    /**
     * The peak's axes, stretched in each direction in which the draws have spread further than its curvature says. Such is a
     * ridge that runs out into a plain, as where fish may as well be present every year. Among n draws of a round posterior in d
     * dimensions, chance alone gives variances of up to (1 + √(d/n))², so those are left. Each axis then takes the length
     * that the draws show along it.
     */
    private double[][] stretched() {
        double[][] steps =
                from(1).stream().map(draw -> peak.stepsTo(draw.place())).toArray(double[][]::new);
        int dimensions = peak.mode().length;
        double byChance = Math.pow(1 + Math.sqrt((double) dimensions / steps.length), 2);
        RealMatrix left = new Covariance(steps).getCovarianceMatrix();
        var spread = new EigenDecomposition(left);
        RealMatrix stretch = MatrixUtils.createRealIdentityMatrix(dimensions);
        for (int i = 0; i < dimensions; i++) {
            if (spread.getRealEigenvalue(i) > Math.max(2 * byChance, LEAST_STRETCH * LEAST_STRETCH)) {
                RealMatrix along = spread.getEigenvector(i).outerProduct(spread.getEigenvector(i));
                stretch = stretch.add(along.scalarMultiply(Math.sqrt(spread.getRealEigenvalue(i)) - 1));
                left = left.subtract(along.scalarMultiply(spread.getRealEigenvalue(i) - 1));
            }
        }
        RealMatrix axes = stretch.multiply(MatrixUtils.createRealMatrix(peak.axes()));
        for (int i = 0; i < dimensions; i++) {
            double variance =
                    (steps.length * left.getEntry(i, i) + WEIGHT_OF_THE_PEAK) / (steps.length + WEIGHT_OF_THE_PEAK);
            axes.setRowVector(i, axes.getRowVector(i).mapMultiply(Math.sqrt(variance)));
        }
        return axes.getData();
    }

    /** The draws since the warm-up, chain after chain. */
    public List<double[]> points() {
        return from(WARM_UP_ROUNDS).stream().map(NoUTurn.Draw::place).toList();
    }

    /** The draws since the warm-up whose path left the posterior. Many show a part of it that the chains cannot enter. */
    public int divergences() {
        return (int)
                from(WARM_UP_ROUNDS).stream().filter(NoUTurn.Draw::diverged).count();
    }

    private List<NoUTurn.Draw> from(int round) {
        return chains.stream()
                .flatMap(chain -> chain.draws.stream().skip((long) round * DRAWS_A_ROUND))
                .toList();
    }

    /** It steps along axes, and keeps its draws in the posterior's own coordinates. */
    private static final class Chain {
        private final List<NoUTurn.Draw> draws = new ArrayList<>();
        private final UniformRandomProvider random;
        private Along along;
        private NoUTurn sampler;

        Chain(Along along, UniformRandomProvider random) {
            this.along = along;
            this.random = random;
            double[] start = new double[along.origin().length];
            Arrays.setAll(start, any -> random.nextDouble(-1, 1));
            sampler =
                    new NoUTurn(along, Double.isFinite(along.value(start)) ? start : new double[start.length], random);
        }

        /** Gives the draw's acceptance. */
        double next(double step) {
            NoUTurn.Draw draw = sampler.next(step);
            draws.add(new NoUTurn.Draw(along.pointAt(draw.place()), draw.acceptance(), draw.diverged()));
            return draw.acceptance();
        }

        void turnTo(double[][] axes) {
            along = new Along(along.posterior(), draws.get(draws.size() - 1).place(), axes);
            sampler = new NoUTurn(along, new double[axes.length], random);
        }
    }
}
