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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'fullReward': 0                                               | fullReward
            'totalPerForkLength': 0.9                                     | totalPerForkLength
            'reportingRate': {'lower': 40, 'upper': 60}                   | reportingRate.lower
            'reportingRate': {'lower': 0.6, 'upper': 0.4}                 | reportingRate.upper
            'harvestRule': {'rate': 5}                                    | harvestRule.rate
            'harvestRule': {'rate': 0.05, 'closedBelow': 9, 'fullAbove': 8} | harvestRule.fullAbove
            'harvestRule': {'rate': 0.05, 'shares': {'a': 0.8, 'b': 0.3}} | harvestRule.shares
            'harvestRule': {'rate': 0.05, 'shares': {'a': 2, 'b': -1}}    | harvestRule.shares
            'harvestRule': {'rate': 0.05, 'legalSize': {'minimumLengthMm': 1500, 'maximumLengthMm': 1000}} | harvestRule.legalSize
            """)
    void anImpossibleFisheryIsRefusedByItsField(String setting, String field) {
        assertThatThrownBy(() -> checked(setting.replace('\'', '"')))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(field);
    }

    @Test
    void thirdsAddUp() {
        assertThat(checked("""
                        "harvestRule": {"rate": 0.05, "of": "five-year-mean", "shares": {"a": 0.333, "b": 0.333, "c": 0.333}}""").harvestRule().shares()).hasSize(3);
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
