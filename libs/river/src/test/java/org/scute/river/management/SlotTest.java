package org.scute.river.management;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SlotTest {
    private static final List<Double> CLASSES = List.of(700.0, 800.0, 1000.0, 1200.0);

    @Test
    void holdsPartOfTheClassesAtItsEnds() {
        assertThat(new Slot(775.0, 1300.0).shares(CLASSES, 2)).containsExactly(0.25, 1, 1, 0.25);
    }

    @Test
    void withNeitherEndItIsTheAdultsAndWithOneTheOtherIsOpen() {
        assertThat(Slot.ADULTS.shares(CLASSES, 2)).containsExactly(0, 0, 1, 1);
        assertThat(new Slot(900.0, null).shares(CLASSES, 2)).containsExactly(0, 0.5, 1, 1);
        assertThat(new Slot(null, 900.0).shares(CLASSES, 2)).containsExactly(1, 0.5, 0, 0);
    }
}
