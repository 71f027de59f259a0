package org.scute.demography.assessment;

import org.jspecify.annotations.Nullable;
import org.scute.demography.fish.Stage;
import org.scute.numerics.Estimate;

/**
 * The Schnabel estimate of one stage in one season.
 *
 * @param fish the distinct tagged fish caught
 * @param days the days with captures
 */
public record YearlyAbundance(
        int year,
        Stage stage,
        double estimate,
        @Nullable Double se,
        @Nullable Double lower,
        @Nullable Double upper,
        int recaptures,
        int fish,
        int days) {
    Estimate abundance() {
        return new Estimate(estimate, se, lower, upper);
    }
}
