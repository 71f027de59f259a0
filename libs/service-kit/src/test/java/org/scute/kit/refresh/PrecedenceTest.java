package org.scute.kit.refresh;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrecedenceTest {
    private static final RefreshJob QUICK = StandInJob.idle("count", false);

    private long seconds;
    private final Precedence precedence = new Precedence(() -> seconds * 1_000_000_000L);

    @Test
    void aRebuildPausesFromAFilesWorkUntilTwoSecondsAfterIt() {
        refresh(false);
        assertThat(precedence.onlyCaused(QUICK)).isFalse();

        refresh(true);
        seconds = 1;
        assertThat(precedence.onlyCaused(QUICK)).isTrue();

        seconds = 2;
        assertThat(precedence.onlyCaused(QUICK)).isFalse();
    }

    @Test
    void aRebuildTakesAStepEveryFiveSecondsHoweverManyFilesCome() {
        precedence.note(QUICK, true, 1);
        seconds = 4;
        assertThat(precedence.onlyCaused(QUICK)).isTrue();

        seconds = 5;
        assertThat(precedence.onlyCaused(QUICK)).isFalse();

        refresh(false);
        assertThat(precedence.onlyCaused(QUICK)).isTrue();
    }

    @Test
    void aPatientJobPausesNoRebuild() {
        precedence.note(StandInJob.idle("peel", true), true, 1);

        assertThat(precedence.onlyCaused(QUICK)).isFalse();
    }

    @Test
    void aPatientJobPausesBetweenItsStepsWhileAFileIsAtWorkButNotForEver() {
        var ticking = new Precedence(() -> seconds++ * 1_000_000_000L);
        seconds = 100;
        ticking.giveWay();
        assertThat(seconds).as("looks at the clock, with nothing under way").isLessThan(104);

        ticking.note(QUICK, true, 1);
        long before = seconds;
        ticking.giveWay();
        assertThat(seconds - before).isBetween(5L, 7L);
    }

    private void refresh(boolean hasCause) {
        precedence.note(QUICK, hasCause, 1);
        precedence.note(QUICK, hasCause, -1);
    }
}
