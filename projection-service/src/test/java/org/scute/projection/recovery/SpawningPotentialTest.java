package org.scute.projection.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.scute.numerics.GrowthCurve;

class SpawningPotentialTest {
    /** Fish of one size that spawn at 10 and 11 leave 1 + 0.9 clutches, or 1 + 0.9 × 0.5 where half are taken. */
    @Test
    void fishSpawnBeforeTheyAreTaken() {
        assertThat(SpawningPotential.ratio(new GrowthCurve(1500, 5, 0), 10, 11, 0.9, 0.5))
                .isCloseTo(1.45 / 1.9, within(1e-9));
    }
}
