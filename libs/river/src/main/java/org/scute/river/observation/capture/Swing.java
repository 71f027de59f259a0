package org.scute.river.observation.capture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;

/**
 * How one season's nets favour some sizes: its log reach is tilted towards the large or the small, and bent towards or away
 * from the middle. Each is a normal departure β along a polynomial p of the class, and has a closed form near its best:
 *
 * <pre>
 * β      = Σ p (n − n·C / ΣC) / φ / (I + 1 / σ²)      I = Σ p² n / φ,   φ = 1 + Σn / W
 * misfit = β² / 2σ² + ½ log(1 + σ² I)                 with β summed over
 * </pre>
 *
 * @param multiples by class
 */
record Swing(Var[] multiples, Var misfit) {
    /** A bend is usually this much of a tilt. */
    private static final double BEND = 0.75;

    /** So many fish of a usual season keep the polynomials sound where the catch is small. */
    private static final double USUAL_FISH = 5;

    /**
     * @param caught by class, n
     * @param usualShares by class, the share of all seasons' catch
     * @param expected by class, C
     * @param size σ, of a tilt from the middle class to the last
     */
    static Swing of(double[] caught, double[] usualShares, Var[] expected, Var size, Var worth) {
        int classes = caught.length;
        double all = Arrays.stream(caught).sum();
        double[] weights = IntStream.range(0, classes)
                .mapToDouble(j -> caught[j] + USUAL_FISH * (usualShares[j] + 0.1 / classes))
                .toArray();
        double[] place = IntStream.range(0, classes)
                .mapToDouble(j -> 2.0 * j / (classes - 1) - 1)
                .toArray();
        double[] level = IntStream.range(0, classes).mapToDouble(j -> 1).toArray();
        double[] tilt = apartFrom(place, level, weights);
        double[] bend = apartFrom(
                apartFrom(Arrays.stream(place).map(p -> 1.5 * p * p).toArray(), level, weights), tilt, weights);

        Var none = size.tape().constant(0);
        Var scatter = none.plus(all).over(worth).plus(1);
        Var toCatch = none.plus(all).over(Grid.sum(0, classes, j -> expected[j]));
        Var[] logs = Grid.row(classes, j -> none);
        Var misfit = none;
        for (int degree = 1; degree <= 2; degree++) {
            double[] p = degree == 1 ? tilt : bend;
            Var variance = size.squared().times(degree == 1 ? 1 : BEND * BEND);
            Var surer = variance.times(dot(p, p, weights)).over(scatter).plus(1);
            Var score = Grid.sum(0, classes, j -> expected[j].times(-p[j]))
                    .times(toCatch)
                    .plus(dot(p, caught, level))
                    .over(scatter);
            Var beta = score.times(variance).over(surer);
            logs = Grid.plus(logs, Grid.row(classes, j -> beta.times(p[j])));
            misfit = misfit.plus(beta.squared().over(variance).plus(surer.log()).times(0.5));
        }
        return new Swing(Arrays.stream(logs).map(Var::exp).toArray(Var[]::new), misfit);
    }

    /** What is left of one polynomial once its part along another is taken out. */
    private static double[] apartFrom(double[] one, double[] other, double[] weights) {
        double along = dot(one, other, weights) / dot(other, other, weights);
        return IntStream.range(0, one.length)
                .mapToDouble(j -> one[j] - along * other[j])
                .toArray();
    }

    private static double dot(double[] one, double[] other, double[] weights) {
        return IntStream.range(0, one.length)
                .mapToDouble(j -> one[j] * other[j] * weights[j])
                .sum();
    }
}
