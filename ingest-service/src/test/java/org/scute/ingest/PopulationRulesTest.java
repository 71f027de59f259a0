package org.scute.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.PopulationSettings;
import org.scute.ingest.settings.PopulationRules;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;

class PopulationRulesTest {
    private static PopulationSettings checked(String more) {
        PopulationSettings settings = Json.read(
                "{\"name\": \"River\", \"designatableUnit\": \"8A\", " + more + "}", PopulationSettings.class);
        PopulationRules.check(settings);
        return settings;
    }

    @ParameterizedTest
    @CsvSource({
        "seasonStartMonth, 0",
        "seasonStartMonth, 13",
        "surveyedShare, 0",
        "surveyedShare, 1.01",
        "adultCapacity, 0"
    })
    void anImpossibleSettingIsRefusedByName(String field, String value) {
        assertThatThrownBy(() -> checked("\"" + field + "\": " + value))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(field);
    }

    @Test
    void theEndsOfEachRangeAreAllowed() {
        assertThat(checked("\"seasonStartMonth\": 12, \"surveyedShare\": 1, \"adultCapacity\": 1"))
                .extracting(
                        PopulationSettings::seasonStartMonth,
                        PopulationSettings::surveyedShare,
                        PopulationSettings::adultCapacity)
                .containsExactly(12, 1.0, 1.0);
    }

    @Test
    void askingForTheFittedModelLeavesTheChoiceToTheData() {
        assertThat(checked("\"model\": \"fitted\"").publishedModel()).isNull();
        assertThat(checked("\"model\": \"age\"").publishedModel()).isEqualTo(PopulationSettings.Model.AGE);
    }
}
