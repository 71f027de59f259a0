package org.scute.gateway.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.kit.json.Json;

class RuleFieldsTest {
    @Test
    void sharesComeBackAsTheyWereSaved() {
        ObjectNode shares =
                Json.mapper().createObjectNode().put("Bands 1, 2: north", 0.125).put("state", 0.875);

        assertThat(RuleFields.read(RuleFields.written(shares))).isEqualTo(shares);
        assertThat(RuleFields.read("Bands 1, 2: north=.125;state = 0.875")).isEqualTo(shares);
    }

    @ParameterizedTest
    @ValueSource(strings = {"state 0.8", "state: 80%", "state: 0.8, tribes", "a: 0.5, a: 0.5", "state: 0,8"})
    void aSlipIsRefusedByItsField(String typed) {
        assertThatThrownBy(() -> RuleFields.read(typed)).hasMessageStartingWith("harvestRule.shares ");
    }
}
