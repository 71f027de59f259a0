package org.scute.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.Counts;
import org.scute.events.Kind;

/** One name that is typed in two ways would split its rows between two. */
class SpellingsTest {
    private static final String COUNTS = "year,count,series\n2019,50,Long Bar\n2020,60,%1$s\n2021,70,%1$s\n";
    private static final Map<Kind, String> FILES = Map.of(
            Kind.COUNTS, COUNTS,
            Kind.BASELINE, "sample_id,population,A,B\na,Long Bar,100/104,108/108\nb,%s,100/100,108/112\n",
            Kind.SETS, "set_id,date,hours,caught,substrate\nN1,2021-05-14,20,1,Long Bar\nN2,2021-05-15,20,0,%s\n",
            Kind.TELEMETRY, "fish,time,x,y,substrate\nF,2021-05-14 10:00,1,2,Long Bar\nF,2021-05-14 11:00,3,4,%s\n");

    @ParameterizedTest
    @ValueSource(strings = {"LONG BAR", "Long Bar.", "Longbar", "Ｌｏｎｇ Ｂａｒ"})
    void theFirstRowOfASecondSpellingIsNamed(String second) {
        FILES.forEach((kind, file) -> assertThat(
                        Reads.of(kind, file.formatted(second)).report().warnings())
                .as(kind.name())
                .filteredOn(warning -> warning.contains("in two ways"))
                .singleElement()
                .asString()
                .endsWith("Row 3."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Long Bar", "Long Bar 2"})
    void theSameNameOrAnotherDrawsNoWarning(String second) {
        FILES.forEach((kind, file) ->
                assertThat(Reads.of(kind, file.formatted(second)).warnings()).doesNotContain("in two ways"));
    }

    @Test
    void theOptionCodesJoinsThem() {
        Reads<?> read = Reads.of(Kind.COUNTS, COUNTS.formatted("LONG BAR"), "codes=series:LONG BAR=Long Bar");

        assertThat(read.records())
                .extracting(row -> ((Counts.Count) row).series())
                .containsOnly("Long Bar");
        assertThat(read.warnings()).doesNotContain("in two ways");
    }
}
