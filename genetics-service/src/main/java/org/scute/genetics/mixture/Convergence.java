package org.scute.genetics.mixture;

import java.util.Locale;
import java.util.Optional;
import org.scute.numerics.inference.Mixing;

/**
 * Whether the Gibbs chains agree.
 *
 * @param sweeps in all chains together, with the burn-in
 * @param rHat the largest of any population or group
 * @param effectiveSize the smallest of any population or group
 */
public record Convergence(boolean converged, int chains, int sweeps, double rHat, double effectiveSize) {
    Optional<String> warning() {
        return converged
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The chains have not converged after %d sweeps: R-hat reaches %.2f (wanted: %.2f or less) and the effective size falls to %.0f (wanted: %d or more). Treat the Bayesian shares as rough. Ask for more sweeps, or pool populations that are alike.",
                        sweeps,
                        rHat,
                        Mixing.GOOD_R_HAT,
                        effectiveSize,
                        Mixing.GOOD_SIZE));
    }
}
