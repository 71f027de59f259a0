package org.scute.gateway.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.kit.json.Json;

class PopulationUseTest {
    private static final String FIT =
            "{'fit': {'adults': [{'year': 2015}], 'series': [{'counts': [{'year': 2016, 'count': 40.0}]}]}}";

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'), JsonNode.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            harvest    | {}                              | {}                          | UNUSED      | no-fit 2
            harvest    | {}                              | {'fit': {'relative': true}} | UNUSED      | no-number 2
            harvest    | {}                              | FIT                         | PARTLY_USED | before-first-season 1
            counts     | {}                              | FIT                         | PARTLY_USED | series-left-out 1
            returns    | {}                              | FIT                         | UNUSED      | returns-not-followed 2
            captures   | {'abundance': [], 'growth': null} | {}                        | UNUSED      | too-few-records 2
            captures   | {'abundance': [{}]}             | {}                          | USED        | ``
            detections | {'findings': [{'code': 'transmitters-unnamed'}]} | FIT        | PARTLY_USED | transmitters-unnamed null
            captures   | {'findings': [{'code': 'fork-lengths-left-out'}]} | FIT       | USED        | ``
            telemetry  | {'pending': ['habitat.movement']} | {}                        | WAITING     | ``
            sets       | {'habitat': {'catchPerNetHour': []}} | {}                     | UNUSED      | not-estimated 2
            """)
    void aFileIsJudgedByWhatTheResultsTookOfIt(
            String kind, String estimates, String forecast, FileUse.Verdict verdict, String reasons) {
        JsonNode file = json("{'kind': '" + kind + "', 'accepted': 2}");
        List<JsonNode> records = List.of(json("{'year': 2014, 'count': 35}"), json("{'year': 2016, 'count': 40}"));

        FileUse use = new PopulationUse(file, json(estimates), json(forecast.replace("FIT", FIT)), () -> records)
                .judged()
                .afterReading(file);

        assertThat(use.verdict()).isEqualTo(verdict);
        assertThat(use.reasons().stream()
                        .map(reason -> reason.code() + " " + reason.rows())
                        .collect(Collectors.joining()))
                .isEqualTo(reasons);
    }

    @Test
    void rowsThatWereNotReadMakeAUsedFilePartlyUsed() {
        FileUse use = FileUse.usedBut(List.of()).afterReading(json("{'skippedRows': 3}"));

        assertThat(use.verdict()).isEqualTo(FileUse.Verdict.PARTLY_USED);
        assertThat(use.reasons()).extracting(FileUse.Reason::rows).containsExactly(3L);
    }
}
