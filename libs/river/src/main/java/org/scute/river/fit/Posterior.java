package org.scute.river.fit;

import org.scute.numerics.Seed;
import org.scute.numerics.inference.Peak;

/** What the records leave open about a river. */
interface Posterior {
    /** Each draw has a value for each of the {@link Report}'s quantities. */
    double[][] draws(int count, Seed seed);

    /**
     * The Laplace approximation: the normal distribution that has the posterior's curvature at a peak.
     *
     * @param widening multiplies every deviation
     */
    static Posterior at(Peak peak, Report report, double widening) {
        return (count, seed) -> peak.draws(report.quantities()::values, count, widening, seed);
    }

    /** Doubt between two rivers. The other's draws are spread evenly among these, so that any first part is a fair sample. */
    default Posterior or(Posterior other, double itsShare) {
        return (count, seed) -> {
            double[][] mixed = draws(count, seed);
            double[][] others = other.draws(count, seed);
            for (int i = 0; i < count; i++) {
                int pair = i / 2;
                mixed[i] = Math.floor((pair + 1) * itsShare) > Math.floor(pair * itsShare) ? others[i] : mixed[i];
            }
            return mixed;
        };
    }
}
