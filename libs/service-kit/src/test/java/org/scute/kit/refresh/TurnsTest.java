package org.scute.kit.refresh;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TurnsTest {
    private static final RefreshJob QUICK = StandInJob.idle("count", false);

    private long seconds;
    private final Turns turns = new Turns(() -> seconds * 1_000_000_000L);

    @Test
    void aRebuildPausesFromAFilesWorkUntilTwoSecondsAfterIt() {
        refresh(false);
        assertThat(turns.onlyCaused(QUICK)).isFalse();

        refresh(true);
        seconds = 1;
        assertThat(turns.onlyCaused(QUICK)).isTrue();

        seconds = 2;
        assertThat(turns.onlyCaused(QUICK)).isFalse();
    }

    @Test
    void aRebuildTakesAStepEveryFiveSecondsHoweverManyFilesCome() {
        turns.note(QUICK, true, 1);
        seconds = 4;
        assertThat(turns.onlyCaused(QUICK)).isTrue();

        seconds = 5;
        assertThat(turns.onlyCaused(QUICK)).isFalse();

        refresh(false);
        assertThat(turns.onlyCaused(QUICK)).isTrue();
    }

    @Test
    void aPatientJobPausesNoRebuild() {
        turns.note(StandInJob.idle("peel", true), true, 1);

        assertThat(turns.onlyCaused(QUICK)).isFalse();
    }

    @Test
    void aPatientJobPausesBetweenItsStepsWhileAFileIsAtWorkButNotForEver() {
        var ticking = new Turns(() -> seconds++ * 1_000_000_000L);
        seconds = 100;
        ticking.giveWay();
        assertThat(seconds).as("looks at the clock, with nothing under way").isLessThan(104);

        ticking.note(QUICK, true, 1);
        long before = seconds;
        ticking.giveWay();
        assertThat(seconds - before).isBetween(5L, 7L);
    }

    private void refresh(boolean hasCause) {
        turns.note(QUICK, hasCause, 1);
        turns.note(QUICK, hasCause, -1);
    }
}
