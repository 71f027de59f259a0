package org.scute.projection.forecast.dynamics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.inputs.Basis;

/** A published model: its classes are spans of ages, and its replicates are the draws of the {@link Basis}. */
abstract class PublishedDynamics implements Dynamics {
    private static final double ROUNDING = 1e-9;

    final Basis basis;

    PublishedDynamics(Basis basis) {
        this.basis = basis;
    }

    /** The age at which each class begins, and last the age at which the oldest ends. */
    abstract int[] firstAges();

    abstract Stock stock(Basis.Draw draw);

    @Override
    public double[] exposure(Harvest harvest) {
        return harvest.exposure(basis.life(), firstAges());
    }

    @Override
    public int replicates() {
        return basis.draws().size();
    }

    @Override
    public Stock start(int replicate) {
        return stock(basis.draws().get(replicate));
    }

    @Override
    public Stock central() {
        return stock(basis.central());
    }

    /** The errors of adult survival and of the trend are independent, so on the log scale their squares add up. */
    @Override
    public Estimate lambda(ToDoubleFunction<Stock> growth) {
        double lambda = growth.applyAsDouble(central());
        Reach survival = Reach.of(lambda, z -> growth.applyAsDouble(stock(basis.drawAt(z, 0))));
        Reach trend = Reach.of(lambda, z -> growth.applyAsDouble(stock(basis.drawAt(0, z))));
        double down = Math.hypot(survival.down, trend.down);
        double up = Math.hypot(survival.up, trend.up);
        return down + up > ROUNDING
                ? new Estimate(
                        lambda, Math.hypot(survival.se, trend.se), lambda * Math.exp(-down), lambda * Math.exp(up))
                : Estimate.exact(lambda);
    }

    /** How far one doubt moves λ: its standard error, and the logarithms of its ratios to the two 95% limits. */
    private record Reach(double se, double down, double up) {
        static Reach of(double lambda, DoubleUnaryOperator atDeviate) {
            double one = atDeviate.applyAsDouble(-Estimate.Z95);
            double other = atDeviate.applyAsDouble(Estimate.Z95);
            return new Reach(
                    Math.abs(atDeviate.applyAsDouble(1) - atDeviate.applyAsDouble(-1)) / 2,
                    Math.log(lambda / Math.min(lambda, Math.min(one, other))),
                    Math.log(Math.max(lambda, Math.max(one, other)) / lambda));
        }
    }
}
