package org.scute.projection.forecast.dynamics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.inputs.Basis;

/** A published model: its classes are spans of ages, and its replicates are the draws of the {@link Basis}. */
abstract class PublishedDynamics implements Dynamics {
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
        return Basis.REPLICATES;
    }

    @Override
    public Stock start(int replicate) {
        return stock(basis.draws().get(replicate));
    }

    @Override
    public Stock central() {
        return stock(basis.drawAt(0));
    }

    /** Its limits are the growth rates at the limits of adult survival. */
    @Override
    public Estimate lambda(ToDoubleFunction<Stock> growth) {
        DoubleUnaryOperator at = z -> growth.applyAsDouble(stock(basis.drawAt(z)));
        double lambda = at.applyAsDouble(0);
        double low = at.applyAsDouble(-Estimate.Z95);
        double high = at.applyAsDouble(Estimate.Z95);
        return low == high
                ? Estimate.exact(lambda)
                : new Estimate(
                        lambda,
                        Math.abs(at.applyAsDouble(1) - at.applyAsDouble(-1)) / 2,
                        Math.min(lambda, Math.min(low, high)),
                        Math.max(lambda, Math.max(low, high)));
    }
}
