package org.scute.demography.fitted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scute.river.records.SizeClasses;

class HistoriesTest {
    @Test
    void lengthsAreMadeNonDecreasing() {
        assertThat(Histories.nonDecreasing(new double[] {1, 3, Double.NaN, 2, 4}))
                .containsExactly(1, 2.5, Double.NaN, 2.5, 4);
    }

    /** With classes fixed by the adult length, nearly every fish fell in the last, and sizes said nothing. */
    @Test
    void theAdultClassesReachTheLargestFish() {
        SizeClasses classes = SizeClasses.reaching(2.2, 0.03);
        assertThat(List.of(classes.of(0.69), classes.of(0.99), classes.of(1), classes.of(1.7), classes.of(2.2)))
                .containsExactly(-1, 2, 3, 5, 7);
    }

    @Test
    void noAdultClassIsPassedInOneUsualYear() {
        assertThat(SizeClasses.reaching(1.3, 0.2).width(3)).isGreaterThan(0.2);
    }
}
