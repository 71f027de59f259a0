package org.scute.kit.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    @Test
    void onlyWhatChangedIsNamed() {
        assertThat(Differences.between(
                        Map.of("name", "A", "target", 750.0, "k", 0.05),
                        Map.of("name", "A", "target", 900, "catastrophe", Map.of("severity", 0.5))))
                .isEqualTo("catastrophe.severity: unset → 0.5; k: 0.05 → unset; target: 750 → 900");
        assertThat(Differences.between(Map.of("target", 750.0), Map.of("target", 750)))
                .isEqualTo("Nothing");
    }
}
