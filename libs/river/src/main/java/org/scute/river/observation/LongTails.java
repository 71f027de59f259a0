package org.scute.river.observation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.scute.numerics.inference.Var;

/** Student's t with four degrees of freedom. An error of this kind is usually small, so a wild one moves a fit very little. */
final class LongTails {
    private static final double FREEDOM = 4;

    /** The squared scale at which two thirds of the errors are within 1, as they are under a standard normal. */
    static final double SQUARED_SCALE = 0.8;

    private LongTails() {}

    /** −log density = (ν + 1) / 2 × log(1 + r² / (ν s²)) + log s. */
    static Var misfit(Var residual, Var squaredScale) {
        return residual.squared()
                .over(squaredScale.times(FREEDOM))
                .plus(1)
                .log()
                .times(FREEDOM + 1)
                .plus(squaredScale.log())
                .times(0.5);
    }

    static double draw(double scale, UniformRandomProvider random) {
        return scale * TSampler.of(random, FREEDOM).sample();
    }
}
