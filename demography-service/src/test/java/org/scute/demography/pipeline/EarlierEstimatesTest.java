package org.scute.demography.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.demography.assessment.FieldData;
import org.scute.kit.json.Json;

class EarlierEstimatesTest {
    private static final String STORED = """
            {"submissions": ["a"], "pending": [], "growth": null, "survival": {"estimate": 0.9},
             "abundance": [{"year": 2020}], "yearClasses": [], "warnings": ["old words"]}""";

    private static boolean stillStand(String stored, String fresh) {
        return EarlierEstimates.stillStand(Json.read(stored, JsonNode.class), Json.read(fresh, JsonNode.class));
    }

    @Test
    void newWordsAndLastDigitsLeaveThemStanding() {
        String fresh = STORED.replace("0.9}", "0.900000004, \"added\": 1}").replace("old words", "new\", \"words");
        assertThat(stillStand(STORED, fresh)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.9               | 0.901
            ["a"]             | ["b"]
            null              | {"k": 0.1}
            {"estimate": 0.9} | null
            {"year": 2020}    | {"year": 2021}
            {"year": 2020}    | {"year": 2020}, {"year": 2021}
            Classes": []      | Classes": [{"year": 1999}]
            """)
    void anotherFileOrNumberReplacesThem(String was, String now) {
        assertThat(stillStand(STORED, STORED.replace(was, now))).isFalse();
    }

    @Test
    void onlyThatReleaseStoredNoFindings() {
        String current = STORED.replace("\"pending\"", "\"findings\": [], \"pending\"");
        assertThat(EarlierEstimates.areOfThatRelease(Json.read(current, JsonNode.class)))
                .isFalse();
        assertThat(EarlierEstimates.areOfThatRelease(Json.read(STORED, JsonNode.class)))
                .isTrue();
    }

    @Test
    void telemetryUnderEveryMapKeepsTheFormThatItsResultWasStoredBy() {
        var all = new FieldData.TelemetryFiles(List.of("p"), List.of("m"), null, Map.of("p", List.of("m")));
        var none = new FieldData.TelemetryFiles(List.of("p"), List.of("m"), null, Map.of("p", List.of()));

        assertThat(Json.text(all)).isEqualTo("{\"positions\":[\"p\"],\"maps\":[\"m\"],\"maxHpe\":null}");
        assertThat(all.mapsOverFile("p")).containsExactly("m");
        assertThat(Json.read(Json.text(none), FieldData.TelemetryFiles.class).mapsOverFile("p"))
                .isEmpty();
    }
}
