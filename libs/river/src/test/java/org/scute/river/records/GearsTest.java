package org.scute.river.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class GearsTest {
    /** The net takes small fish four times as readily as large ones, and the line the other way round. */
    @Test
    void aShiftOfEffortBetweenGearsIsNoChangeInTheFish() {
        double[] net = {4, 1};
        double[] line = {1, 4};
        double[][] fish = {{1000, 3000}, {1000, 1000}};
        double[][] effort = {{3, 1}, {1, 3}};
        double[][][] caught = new double[2][2][2];
        for (int t = 0; t < 2; t++) {
            for (int j = 0; j < 2; j++) {
                caught[0][t][j] = effort[t][0] * net[j] * fish[t][j];
                caught[1][t][j] = effort[t][1] * line[j] * fish[t][j];
            }
        }
        double[][] reach = new Gears(List.of(caught)).reach(2, 2);

        // The hazards are 13 and 7 in the first season, and 7 and 13 in the second.
        assertThat(reach[1][1] / reach[1][0] / (reach[0][1] / reach[0][0]))
                .isCloseTo(13.0 * 13 / 49, withinPercentage(1));
    }

    @Test
    void gearsThatNeverFishedTogetherCannotBeComparedAndAreAChange() {
        var gears = new Gears(List.of(new double[][] {{90, 10}, {0, 0}}, new double[][] {{0, 0}, {10, 90}}));
        double[][] reach = gears.reach(2, 2);

        assertThat(reach[1][1] / reach[1][0]).isCloseTo(reach[0][1] / reach[0][0], withinPercentage(1));
        assertThat(gears.changed(0, 1)).isTrue();
        assertThat(Gears.ONE.changed(0, 1)).isFalse();
    }
}
