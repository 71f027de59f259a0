package org.scute.river.observation;

import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;

/**
 * One way of observing a river.
 *
 * @param <R> its records
 */
public interface Source<R> {
    /** The negative log-likelihood of its records, up to a constant. */
    Var misfit();

    /** The records that the same fieldwork might have given, in a river with these values. */
    R simulate(Values truth, UniformRandomProvider random);
}
