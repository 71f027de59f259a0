package org.scute.numerics.inference;

/**
 * A function of many values whose derivatives are written by hand, for loops too long to record step by step. It may
 * keep what its forward pass found until the reverse pass, so one block serves one thread.
 */
public interface Block {
    /** Fills every output. */
    void forward(double[] inputs, double[] outputs);

    /**
     * Runs after {@link #forward} on the same inputs. An adjoint is the objective's derivative by that value.
     *
     * @param inputAdjoints zero on entry
     */
    void reverse(double[] inputs, double[] outputAdjoints, double[] inputAdjoints);
}
