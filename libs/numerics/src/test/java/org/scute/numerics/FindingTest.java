package org.scute.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTest {
    @Test
    void theWorstComeFirstAndEqualsKeepTheirOrder() {
        List<Finding> findings = List.of(
                Finding.note("a", "1"),
                Finding.caution("z", "2"),
                Finding.serious("m", "3"),
                Finding.caution("b", "4"),
                Finding.caution("z", "2"));
        assertThat(Finding.messages(Finding.worstFirst(findings))).containsExactly("3", "2", "4", "1");
    }

    @Test
    void aSentenceIsNoCode() {
        assertThatIllegalArgumentException().isThrownBy(() -> Finding.note("The fit is poor.", "poor-fit"));
    }
}
