package org.scute.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({
        "178488, 22572, 1211050, 180000",
        "22572, 22572, 1211050, 23000",
        "1211050, 22572, 1211050, 1200000",
        "1082, 1061, 1104, 1080",
        "16.8, 9, 31, 17",
        "1234, 300, , 1200",
        "1234, , , 1234",
        "0.2, 0, 3, 0"
    })
    void fishKeepTheDigitsThatTheirLimitsSupport(double value, Double lower, Double upper, double shown) {
        assertThat(Rounding.fish(value, lower, upper)).isEqualTo(shown);
    }

    @Property(seed = "1", tries = 500)
    void anEstimateStaysBetweenItsLimits(
            @ForAll @DoubleRange(min = 0, max = 1e6) double lower,
            @ForAll @DoubleRange(min = 0, max = 1e4) double below,
            @ForAll @DoubleRange(min = 0, max = 1e5) double above) {
        double upper = lower + below + above;
        assertThat(Rounding.fish(lower + below, lower, upper))
                .isBetween(Rounding.fish(lower, lower, upper), Rounding.fish(upper, lower, upper));
    }

    @Test
    void aLimitIsNeverRoundedUp() {
        assertThat(Rounding.percentAtMost(0.01299)).isEqualTo("1.2%");
        assertThat(Rounding.percentAtMost(0.00049)).isEqualTo("0.049%");
        assertThat(Rounding.percentAtMost(0.3 - 0.27)).isEqualTo("3%");
        assertThat(Rounding.percentAtMost(0)).isEqualTo("0%");
    }
}
