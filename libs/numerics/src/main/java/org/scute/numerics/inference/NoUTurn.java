package org.scute.numerics.inference;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.numerics.Objective;

/**
 * One chain of the No-U-Turn sampler (Hoffman and Gelman 2014). A ball is kicked at random, and rolls over the negative log
 * posterior. Its path is doubled, forwards or backwards, until it turns back on itself, and the next draw is one of its points,
 * chosen in proportion to exp(−energy).
 */
final class NoUTurn {
    /** A path has at most 2 to this power steps. */
    private static final int DEEPEST = 8;

    /** A path whose energy has risen by this much has left the posterior. */
    private static final double DIVERGED = 1000;

    private final Objective posterior;
    private final UniformRandomProvider random;
    private final NormalizedGaussianSampler normal;
    private Ball ball;

    private record Ball(double[] place, double[] momentum, double height, double[] slope) {
        double energy() {
            double energy = height + Along.dot(momentum, momentum) / 2;
            return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * A stretch of a path, from its near end to its far one.
     *
     * @param momentum the sum over its points
     * @param ended whether it has turned back or diverged
     */
    private record Path(Ball near, Ball far, Ball chosen, double logWeight, double[] momentum, boolean ended) {
        Path reversed() {
            return new Path(far, near, chosen, logWeight, momentum, ended);
        }
    }

    /** @param acceptance the mean over the path of the chance that a plain Metropolis step would accept its point */
    record Draw(double[] place, double acceptance, boolean diverged) {}

    NoUTurn(Objective posterior, double[] start, UniformRandomProvider random) {
        this.posterior = posterior;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        ball = new Ball(start, start, posterior.value(start), posterior.gradient(start));
    }

    Draw next(double step) {
        double[] kick = new double[ball.place.length];
        Arrays.setAll(kick, any -> normal.sample());
        var start = new Ball(ball.place, kick, ball.height, ball.slope);
        var roll = new Roll(step, start.energy());
        var path = new Path(start, start, start, 0, kick, false);
        int direction = 1;
        for (int depth = 0; depth < DEEPEST && !path.ended; depth++) {
            if (random.nextBoolean()) {
                direction = -direction;
                path = path.reversed();
            }
            Path more = roll.from(path.far, direction, depth);
            if (more.ended) {
                break;
            }
            // The new half is favoured, which moves the chain further and keeps its distribution.
            path = joined(path, more, more.logWeight - path.logWeight);
        }
        ball = path.chosen;
        return new Draw(ball.place, roll.acceptance / roll.points, roll.diverged);
    }

    /** A turn is looked for in the whole, and in each part with the other's first point, since one may lie just at the joint. */
    private Path joined(Path first, Path second, double logChanceOfSecond) {
        double[] momentum = sum(first.momentum, second.momentum);
        return new Path(
                first.near,
                second.far,
                Math.log(random.nextDouble()) < logChanceOfSecond ? second.chosen : first.chosen,
                logSum(first.logWeight, second.logWeight),
                momentum,
                turned(first.near, second.far, momentum)
                        || turned(first.near, second.near, sum(first.momentum, second.near.momentum))
                        || turned(first.far, second.far, sum(second.momentum, first.far.momentum)));
    }

    private static boolean turned(Ball one, Ball other, double[] momentum) {
        return Along.dot(one.momentum, momentum) <= 0 || Along.dot(other.momentum, momentum) <= 0;
    }

    private static double[] sum(double[] one, double[] other) {
        double[] sum = one.clone();
        Along.addMultiple(sum, 1, other);
        return sum;
    }

    private static double logSum(double one, double other) {
        return Math.max(one, other) + Math.log1p(Math.exp(-Math.abs(one - other)));
    }

    /** The rolling after one kick. */
    private final class Roll {
        private final double step;
        private final double energy;
        private double acceptance;
        private int points;
        private boolean diverged;

        Roll(double step, double energy) {
            this.step = step;
            this.energy = energy;
        }

        /** The 2 to the power {@code depth} points beyond one. */
        Path from(Ball end, int direction, int depth) {
            if (depth == 0) {
                Ball next = leapfrog(end, direction);
                double logWeight = energy - next.energy();
                acceptance += Math.min(1, Math.exp(logWeight));
                points++;
                diverged = logWeight < -DIVERGED;
                return new Path(next, next, next, logWeight, next.momentum, diverged);
            }
            Path first = from(end, direction, depth - 1);
            Path second = first.ended ? first : from(first.far, direction, depth - 1);
            return second.ended
                    ? second
                    : joined(first, second, second.logWeight - logSum(first.logWeight, second.logWeight));
        }

        /** Half a push from the slope, a whole move, and half a push from the new slope. */
        private Ball leapfrog(Ball from, int direction) {
            double[] momentum = from.momentum.clone();
            double[] place = from.place.clone();
            for (int i = 0; i < place.length; i++) {
                momentum[i] -= direction * step / 2 * from.slope[i];
                place[i] += direction * step * momentum[i];
            }
            double height = posterior.value(place);
            double[] slope = posterior.gradient(place);
            for (int i = 0; i < place.length; i++) {
                momentum[i] -= direction * step / 2 * slope[i];
            }
            return new Ball(place, momentum, height, slope);
        }
    }
}
