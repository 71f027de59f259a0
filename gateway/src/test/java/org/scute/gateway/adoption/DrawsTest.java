package org.scute.gateway.adoption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scute.events.FittedRiver;
import org.scute.events.RiverDraw;

class DrawsTest {
    @Test
    void aDrawsAdultsAreThoseOfItsAdultClassesTimesTheUnseen() {
        double[][] rates = {{0.1, 0.05}, {0.1, 0.04}};
        RiverDraw draw = new RiverDraw(
                new double[][] {{500, 30}, {400, 70}}, rates, rates, 0, 20, 20, 0, 0.5, 0, 0.3, 0.01, 1.5);
        FittedRiver river = new FittedRiver(
                2025,
                2025,
                2,
                1,
                List.of(770.0, 1100.0),
                8,
                List.of(),
                null,
                RiverDraw.encode(List.of(draw)),
                draw.layout(),
                null,
                null,
                null);

        List<List<String>> rows =
                Draws.csv(river).lines().map(line -> List.of(line.split(","))).toList();

        assertThat(rows).hasSize(2);
        assertThat(Stream.of("adults", "fish_female_1100mm", "mortality_male_1100mm", "death_rate_770mm")
                        .map(name -> rows.get(1).get(rows.get(0).indexOf(name))))
                .containsExactly("150", "70", "0.05", "0");
    }
}
