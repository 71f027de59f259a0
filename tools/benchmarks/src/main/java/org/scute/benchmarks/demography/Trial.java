package org.scute.benchmarks.demography;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.scute.numerics.Estimate;

/**
 * One estimate beside its truth.
 *
 * @param warned whether the result warned that this estimate or its limits may be off
 */
record Trial(Estimate found, double truth, boolean warned) {
    /** @param caution words of the warning that applies to this estimate */
    static Trial of(Estimate found, double truth, List<String> warnings, String caution) {
        return new Trial(found, truth, warnings.stream().anyMatch(warning -> warning.contains(caution)));
    }

    boolean covered() {
        return requireNonNullElse(found.lower(), Double.NEGATIVE_INFINITY) <= truth
                && truth <= requireNonNullElse(found.upper(), Double.POSITIVE_INFINITY);
    }

    /** The weighted interval score of the logarithms, for a median and its 95% limits (Bracher and others 2021). Lower is better. */
    double score() {
        double lower = Math.log(requireNonNull(found.lower()) / truth);
        double upper = Math.log(requireNonNull(found.upper()) / truth);
        double interval = upper - lower + 40 * Math.max(0, Math.max(lower, -upper));
        return (Math.abs(Math.log(found.estimate() / truth)) / 2 + interval / 40) / 1.5;
    }
}
