package org.scute.gateway.web.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.json.Json;

class AssumptionsTest {
    @Test
    void whatWasSavedComesBackThroughTheForm() {
        JsonNode saved = Json.read("""
                {"priors": {"adult-mortality": {"lower": 0.2, "upper": 0.8}, "visitors": {"lower": 0.0, "upper": 0.0}},
                 "leaveOut": {"kinds": ["counts"], "series": ["Sonar, upper", "Trawl"], "gears": ["gill net"], "years": [2012, 2015]},
                 "gearChanges": [2019]}""", JsonNode.class);

        assertThat((Object) read(Assumptions.typed(saved, Typed.NOTHING))).isEqualTo(saved);
    }

    @Test
    void yearsMayBeTypedAsSpans() {
        assertThat(read(Typed.NOTHING.with("leaveOut.years", "2019; 2012 – 2014,2013"))
                        .toString())
                .isEqualTo("{\"leaveOut\":{\"years\":[2012,2013,2014,2019]}}");
    }

    @ParameterizedTest
    @CsvSource({
        "priorLower2,0.1,prior2",
        "prior1,visitors,priorLower1",
        "gearChanges,19,gearChanges",
        "leaveOut.years,2015-2012,leaveOut.years"
    })
    void halfARowOrASlipIsRefusedByItsField(String field, String value, String faulty) {
        assertThatThrownBy(() -> read(Typed.NOTHING.with(field, value))).hasMessageStartingWith(faulty + " ");
    }

    private static ObjectNode read(Typed typed) {
        return Assumptions.addTo(Json.mapper().createObjectNode(), typed);
    }
}
