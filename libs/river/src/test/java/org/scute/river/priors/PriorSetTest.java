package org.scute.river.priors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scute.events.PriorRange;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;

class PriorSetTest {
    @ParameterizedTest
    @EnumSource
    void aPriorThatIsSetToItsUsualRangeIsUnchanged(Prior prior) {
        PriorSet set = of(prior.key(), prior.row().lower(), prior.row().upper());

        for (double z : new double[] {-3, 0, 1}) {
            assertThat(set.ofDeviates(prior).applyAsDouble(z))
                    .isCloseTo(prior.ofDeviates().applyAsDouble(z), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ADULT_MORTALITY, 0.2, 0.8",
        "IMMIGRANTS, 0.05, 0.2",
        "TREND_IN_RECRUITS, -0.1, 0",
        "REPORTING, 0.4, 0.6"
    })
    void theRangeHoldsNinetyFivePercent(Prior prior, double lower, double upper) {
        PriorSet set = of(prior.key(), lower, upper);

        assertThat(set.ofDeviates(prior).applyAsDouble(-Estimate.Z95)).isCloseTo(lower, within(1e-9));
        assertThat(set.ofDeviates(prior).applyAsDouble(Estimate.Z95)).isCloseTo(upper, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"VISITORS, 0", "REPORTING, 1", "ADULT_MORTALITY, 0.1", "TAG_LOSS, 0.3"})
    void equalEndsFixIt(Prior prior, double value) {
        assertThat(of(prior.key(), value, value).ofDeviates(prior).applyAsDouble(5))
                .isCloseTo(value, within(1e-8));
    }

    @Test
    void aShareFromZeroKeepsMostOfItsRange() {
        assertThat(of("visitors", 0, 0.4).row(Prior.VISITORS).lower()).isCloseTo(0.01, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "mortalty, 0.1, 0.2, priors.mortalty, adult-mortality",
        "adult-mortality, 0.2, 0.1, priors.adult-mortality.upper, Swap",
        "adult-mortality, 0, 0.1, priors.adult-mortality.lower, 0.0009",
        "adult-mortality, 0.05, 20, priors.adult-mortality.upper, 4",
        "visitors, 0.1, 1.5, priors.visitors.upper, 1",
        "year-classes, 1, 3, priors.year-classes.lower, 0.5 to 2"
    })
    void whatCannotBeIsRefusedByItsField(String name, double lower, double upper, String field, String words) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> of(name, lower, upper));

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal.reason()).contains(words);
    }

    private static PriorSet of(String name, double lower, double upper) {
        return PriorSet.of(Map.of(name, new PriorRange(lower, upper)));
    }
}
