package org.scute.demography.catchcurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CatchCurveTest {
    private static CatchCurve.CatchCurveResult fromAge2(Integer firstAge, double... counts) {
        var rows = IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> new CatchCurve.AgeCount(i + 2, counts[i]))
                .toList();
        return CatchCurve.estimate(new CatchCurve.CatchCurveRequest(rows, firstAge, null));
    }

    @Test
    void aCatchThatHalvesEachYear() {
        var curve = fromAge2(null, 10, 64, 32, 16, 8);
        assertThat(curve.firstAge()).isEqualTo(3);
        assertThat(curve.regression().mortality().estimate()).isCloseTo(Math.log(2), within(1e-9));
        assertThat(curve.poisson().survival().estimate()).isCloseTo(0.5, within(1e-7));
        // Σ count × (years − mean)² = 168 − 88² / 120.
        assertThat(curve.poisson().mortality().se()).isCloseTo(1 / Math.sqrt(168 - 88 * 88 / 120.0), within(1e-7));
        assertThat(curve.chapmanRobson().survival().estimate()).isCloseTo(88 / 207.0, within(1e-12));
    }

    @Test
    void anUnlistedAgeIsAZeroThatOnlyThePoissonRegressionSees() {
        var curve = fromAge2(null, 64, 32, 0, 8);
        assertThat(curve.regression().mortality().estimate()).isCloseTo(Math.log(2), within(1e-9));
        assertThat(curve.poisson().mortality().estimate()).isGreaterThan(0.8);
        assertThat(curve.ages().get(2).residual()).isNegative();
        assertThat(curve.warnings()).contains(CatchCurve.EMPTY_AGES);
    }

    @Test
    void saysWhenTheCatchDoesNotFall() {
        assertThatThrownBy(() -> fromAge2(null, 2, 5, 9)).hasMessageContaining("three ages from age 4");
        assertThat(fromAge2(2, 2, 5, 9).warnings()).anyMatch(warning -> warning.contains("above 1"));
    }

    @Test
    void warnsOfCatchesThatAreNotWholeFish() {
        assertThat(fromAge2(null, 6.2, 4.9, 3.3, 2.6).warnings()).anyMatch(warning -> warning.contains("not whole"));
        assertThat(fromAge2(null, 62, 49, 33, 26).warnings()).noneMatch(warning -> warning.contains("not whole"));
    }
}
