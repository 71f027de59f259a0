package org.scute.river.biology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.PriorRange;
import org.scute.numerics.Seed;
import org.scute.river.priors.PriorSet;

class YearsAheadTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 6})
    void theSpreadThatIsSetForYearClassesLeavesTheirMeanAlone(double multiple) {
        var priors = PriorSet.of(Map.of(
                "year-classes", new PriorRange(1 / multiple, multiple),
                "shifts-in-recruits", new PriorRange(1, 1),
                "ageing", new PriorRange(0.01, 0.01)));
        ProcessErrors errors = new YearsAhead(priors).draw(0.05, 0, 40_000, Seed.of(1L).stream(0));

        double[] classes = IntStream.rangeClosed(1, 40_000)
                .mapToDouble(t -> errors.recruits()[t])
                .sorted()
                .toArray();
        assertThat(IntStream.range(0, 40_000)
                        .mapToDouble(i -> classes[i])
                        .average()
                        .orElseThrow())
                .isCloseTo(Recruitment.MEAN_OVER_MEDIAN, within(0.03));
        assertThat(classes[39_000] / classes[20_000]).isCloseTo(multiple, within(0.05 * multiple));
        assertThat(errors.ageing()).isCloseTo(0.01, within(1e-9));
    }
}
