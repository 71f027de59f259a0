package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Counts.Count;
import org.scute.events.Kind;
import org.scute.ingest.kinds.Description;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.kinds.Option;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.records.CaptureRecord;

/** Harvest, counts, and the transmitters of captures. */
class EvidenceTest {
    @Test
    void harvestIsReadUnderAnAgencysOwnHeaders() {
        assertThat(Reads.of(
                                Kind.HARVEST,
                                "Spear fishery\n\nHarvest Year;Sex;No. harvested;Checked for tags;No. with tags\n2019;F;310;300;21\n2019;M;0;;\nTotal;;310;300;21\n")
                        .records())
                .extracting("year", "sex", "harvested", "checked", "tagged")
                .containsExactly(
                        tuple(2019, Capture.Sex.FEMALE, 310, 300, 21), tuple(2019, Capture.Sex.MALE, 0, null, null));
        assertThat(Reads.of(Kind.HARVEST, "year,Harvest (thousands)\n1900,1.25\n")
                        .first())
                .hasFieldOrPropertyWithValue("harvested", 1250);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "harvest|year,harvested/2019,|harvested is missing",
                "harvest|year,harvested/2031,4|year must be",
                "harvest|year,harvested,checked,tagged/2019,10,11,0|More fish were checked",
                "harvest|year,harvested,checked,tagged/2019,10,5,6|More fish bore tags",
                "harvest|year,fishery,harvested/2019,sport,5/2019,Total,5|counted twice",
                "harvest|year,sex,harvested/2019,both,9/2019,F,5|counted twice",
                "harvest|year,Harvest (kg)/2019,500|unit that cannot be read",
                "harvest|year,Harvest,Tribal harvest/2019,5,6|may count harvested fish too",
                "harvest|year,harvested,removed/2019,0,1|may count harvested fish too",
                "counts|year,count/2019,-4|count must be",
                "counts|date,count/2019-05-01,4/2019-05-02,6|one figure a year",
                "counts|year,count,of/2019,4,eggs|not one of: adults, spawners, juveniles",
                "counts|year,Count (thousands),se/2019,4,1|units of the count",
                "counts|year,Count (log),se/2019,4,1|unit that cannot be read",
                "counts|year,count,cv/2019,400,25|more likely a percentage",
                "counts|year,count,lower,upper/2019,400,410,500|outside its limits",
                "counts|year,adults,juveniles/2019,400,50|More than one column",
                "captures|date,transmitter,battery life/2019-05-01,A69-1601-7,10|not a battery"
            })
    void whatCouldGiveAWrongNumberIsRefused(String kind, String rows, String cause) {
        assertThatThrownBy(
                        () -> Reads.of(ReadOptions.choice("kind", kind, Kind.values()), rows.replace('/', '\n') + "\n"))
                .hasMessageContaining(cause);
    }

    @Test
    void countsAreAnIndexOfAdultsUnlessSomethingSaysOtherwise() {
        String bare = "year,count\n2019,0\n";
        assertThat(Reads.of(Kind.COUNTS, bare).first())
                .isEqualTo(new Count(2019, 0, null, null, Counts.Of.ADULTS, Counts.Scale.INDEX));
        assertThat(Reads.questions(Kind.COUNTS, bare.getBytes(UTF_8)))
                .extracting(Question::option)
                .containsExactly("of", "scale");
        assertThat(Reads.of(
                                Kind.COUNTS,
                                "Year,Spawners,Sonar,scale\n2019,12.5,DIDSON,\n2019,9,side-scan,index\n",
                                "scale=census")
                        .records())
                .map(Count.class::cast)
                .containsExactly(
                        new Count(2019, 12.5, null, "DIDSON", Counts.Of.SPAWNERS, Counts.Scale.CENSUS),
                        new Count(2019, 9, null, "side-scan", Counts.Of.SPAWNERS, Counts.Scale.INDEX));
        assertThat(Reads.of(Kind.COUNTS, "year,type,count\n2019,juvenile,7\n").first())
                .isEqualTo(new Count(2019, 7, null, null, Counts.Of.JUVENILES, Counts.Scale.INDEX));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"SE|50", "sd|50", "cv|0.125", "CV (%)|12.5", "Lower 95% CI,Upper 95% CI|310,506"})
    void aCountsErrorMayBeGivenInSeveralWays(String header, String cells) {
        Count count = (Count) Reads.of(Kind.COUNTS, "year,estimate," + header + "\n2019,400," + cells + "\n")
                .first();
        assertThat(count.se()).isCloseTo(50, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "transmitter,transmitter_life_days|A69-9001-24395,3653",
                "vTagID,Tag life (d)|A69-9001-24395,3653",
                "Acoustic Tag,Battery life (years)|a69 9001 024395,10",
                "Transmitter ID,Code space,est_tag_life|24395.0,A69-9001,3653 days"
            })
    void aTransmitterHasOneForm(String header, String cells) {
        Capture fish = Reads.captures("date,tag," + header + "\n2019-05-01,F1," + cells + "\n")
                .first()
                .published();
        assertThat(tuple(fish.transmitter(), fish.transmitterLifeDays(), fish.tags()))
                .isEqualTo(tuple("A69-9001-24395", 3653, List.of("F1")));
    }

    @Test
    void aDoubtfulTransmitterIsLeftOutAndItsFishKept() {
        Reads<CaptureRecord> read = Reads.captures(
                "date,acoustic\n2019-05-01,621 or 622?\n2019-05-01,none\n2019-05-01,7\n",
                "codeSpace=A69-1601",
                "transmitterLifeDays=900");
        assertThat(read.records())
                .extracting("transmitter", "transmitterLifeDays")
                .containsExactly(tuple(null, null), tuple(null, null), tuple("A69-1601-7", 900));
        assertThat(read.warnings()).contains("not one plain code");
        assertThat(Reads.captures("date,transmitter\n2019-05-01,1\n2019-05-01,0\n")
                        .first()
                        .transmitter())
                .isNull();
    }

    @Test
    void everyKindDescribesOptionsThatExist() {
        for (Kind kind : Kind.values()) {
            Description described = FileKind.of(kind).description();
            assertThat(described.options())
                    .extracting(Option::name)
                    .doesNotHaveDuplicates()
                    .isSubsetOf(ReadOptions.NAMES);
        }
    }
}
