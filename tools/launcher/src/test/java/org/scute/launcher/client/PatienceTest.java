package org.scute.launcher.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scute.launcher.client.Patience.Verdict.GIVE_UP;
import static org.scute.launcher.client.Patience.Verdict.NOTHING_LEFT;
import static org.scute.launcher.client.Patience.Verdict.WAIT;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PatienceTest {
    private final Patience patience = new Patience();

    @Test
    void workThatKeepsMovingIsWaitedForHoweverLongItTakes() {
        for (int minute = 1; minute <= 300; minute++) {
            assertThat(ready(60 * minute, 1000 - minute)).isEqualTo(WAIT);
        }
        assertThat(ready(60 * 300 + 3, 0)).isEqualTo(WAIT);
        assertThat(ready(60 * 300 + 4, 0)).isEqualTo(NOTHING_LEFT);
    }

    @Test
    void workThatStandsForHalfAnHourIsGivenUp() {
        assertThat(ready(5, 7)).isEqualTo(WAIT);
        assertThat(ready(5 + 1800, 7)).isEqualTo(WAIT);
        assertThat(ready(5 + 1801, 7)).isEqualTo(GIVE_UP);
    }

    @Test
    void aServiceThatSaysItIsStuckGetsTenSecondsEvenWithNoWorkShown() {
        ready(20, 1);
        assertThat(patience.after(Duration.ofSeconds(30), 0, true, false)).isEqualTo(WAIT);
        assertThat(patience.after(Duration.ofSeconds(31), 0, true, false)).isEqualTo(GIVE_UP);
    }

    @Test
    void aServiceThatDoesNotAnswerGetsTwoMinutes() {
        ready(20, 1);
        assertThat(patience.after(Duration.ofSeconds(140), 0, false, false)).isEqualTo(WAIT);
        assertThat(patience.after(Duration.ofSeconds(141), 0, false, false)).isEqualTo(GIVE_UP);
    }

    private Patience.Verdict ready(int second, long work) {
        return patience.after(Duration.ofSeconds(second), work, true, true);
    }
}
