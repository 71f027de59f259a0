package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.Capture;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.reading.Question;
import org.scute.numerics.Refusal;

/** Columns and rows that change what their neighbours mean. In each simulated file, a tilde ends a line. */
class NeighboursTest {
    private static final String VCF =
            "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            CAPTURES   | year,Wt,Wt unit~2020,10,LB~2020,500,g                    | weightKg      | 4.535924 0.5
            CAPTURES   | year,TL,Of~2020,50,in~2020,90,cm                         | totalLengthMm | 1270.0 900.0
            CAPTURES   | year,TL (cm),Depth,Unit~2020,90,4,m                      | totalLengthMm | 900.0
            CAPTURES   | year,TL (cm),State~2020,90,IN                            | totalLengthMm | 900.0
            CAPTURES   | year,TL (cm),Mesh units~2020,90,in                       | totalLengthMm | 900.0
            CAPTURES   | year,age,age_unit~2020,30,months~2020,30,yr              | age           | 2 30
            CAPTURES   | year,Length,Len unit,How~2020,1,m,total~2020,90,cm,Fork length      | forkLengthMm  | null 900.0
            CAPTURES   | year,TL (mm),Length type~2020,800,T~2020,900,F           | totalLengthMm | 800.0 null
            CAPTURES   | year,Length (mm),Length type~2020,800,SL                 | !             | total or a fork
            CAPTURES   | year,fate~2020,"Recap; mortality"~2020,Frozen            | fate          | DEAD DEAD
            CAPTURES   | year,Flags~2020,New~2020,New + Dead                      | !             | which fish died
            CAPTURES   | year,Exclude~2020,Y~2021,N~2022,                         | year          | 2021 2022
            CAPTURES   | year,Use~2020,Y~2021,N                                   | !             | should not count
            CAPTURES   | year,Mass (kg),weight_kg~2020,4,5                        | !             | Mass (kg)
            CAPTURES   | year,Mass (kg),weight_kg~2020,4,4                        | weightKg      | 4.0
            CAPTURES   | year,floy~2020,Mar-21                                    | !             | into a date
            CAPTURES   | year,floy~2020,13-22~2020,MAR-21                         | tags          | [13-22] [MAR-21]
            CAPTURES   | date~6/25/2020~2020-02-07~2020-11-07                     | !             | day and month
            CAPTURES   | date~6/25/2020~2020-02-07~2020-07-19                     | year          | 2020 2020 2020
            CAPTURES   | year,pit~2020,8000 F640 0000 0001                        | tags          | [985.000000000001]
            CAPTURES   | year,pit~2020,80000000026F0001                           | !             | nearly an ISO
            CAPTURES   | year,Tag ID,PIT,Code space~2020,77,985000000001234,A69-9001 | tags       | [985.000000001234]
            CAPTURES   | year,tag~2020,A69-1601                                   | !             | code space
            CAPTURES   | year,Event~2020,Mark~2020,Recapture Mortality            | !             | which fish died
            HARVEST    | year,harvest,Measure~2019,900,Weight~2019,40,Count       | !             | 900 Weight
            HARVEST    | year,Result,number~2019,Retained,4~2019,Discarded,90     | !             | Result
            TELEMETRY  | fish,time,x,y,units~A,2020-06-01 10:00,1,2,ft            | !             | must be a number
            CAPTURES   | year,Codespace,ID~2020,A69-9001,77                       | transmitter   | A69-9001-77
            CAPTURES   | year,Fish no,Tag type,Tag~2020,1,Floy,F1~2020,2,Floy,F2~2020,1,Dart,D1 | tags | [D1, F1] [F2]
            CAPTURES   | year,Fish no,Tag type,Tag~2020,1,Floy,F1~2021,1,Floy,F1  | year          | 2020 2021
            CAPTURES   | year,Tag type,Tag,TL (mm)~2020,Floy,F1,900~2020,Floy,F2,900 | tags       | [F1] [F2]
            CAPTURES   | year,Tag type,Tag~2020,Floy,F1~2020,Dart,D1              | tags          | [F1] [D1]
            CAPTURES   | year,FishID,Reader,Age~2020,7,AB,21~2020,7,CD,23         | secondAge     | 23
            CAPTURES   | year,FISH,AGEID,AGEA,PREFERRED~2020,1,1,9,1~2020,1,2,8,0~2020,1,3,7,0 | age | 9
            CAPTURES   | year,FISH,TAGID,TAGDOC~2020,1,555,25012~2020,2,555,23013 | tags          | [555-2012] [555-2013]
            CAPTURES   | PRJ_CD,date~LSA_IA05_AAA,1905-06-01                      | !             | project is of 2005
            SETS       | PRJ_CD,SAM,date~LSA_IA05_AAA,1,2005-06-01~LSA_IA05_BBB,1,2005-06-01 | setId | LSA_IA05_AAA-1 LSA_IA05_BBB-1
            SETS       | set,date,Station~A,2020-06-01,1~B,2020-06-01,2~C,2020-06-01,2A | numbers | {} {} {}
            SETS       | set,date,Depth~A,2020-06-01,1~B,2020-06-01,2~C,2020-06-01,2A   | !       | must be a number
            SETS       | set,date,Cover~A,2020-06-01,20%                          | numbers       | {cover=20.0}
            SETS       | set,date,Soak,Soak units~A,2020-06-01,3,hours~B,2020-06-01,90,min | hours | 3.0 1.5
            STOCKING   | year,stocked,units~2020,12,thousands                     | !             | 12 thousands
            STOCKING   | date,stocked,age,age units~2020-03-20,8,10,months        | yearClass     | 2019
            STOCKING   | year,stocked,Length (mm),Length type~2020,8,150,fork     | !             | not total lengths
            HARVEST    | year,landings,uom~2019,40,fish~2020,900,lbs              | !             | 900 lbs
            HARVEST    | year,harvest,Unit~2019,40,WI-2                           | harvested     | 40
            HARVEST    | year,number,Outcome~2019,4,harvested~2019,90,released    | harvested     | 4
            HARVEST    | year,number,Released~2019,4,no~2019,90,yes               | harvested     | 4
            HARVEST    | year,total catch,Discards~2019,94,90                     | !             | Discards
            HARVEST    | year,kept,released~2019,4,90                             | harvested     | 4
            COUNTS     | year,n~2019,40                                           | !             | columns=count:
            COUNTS     | year,number,Adult CPUE~2019,40,1.5                       | !             | may be the count
            COUNTS     | year,count~2018,4~2019,no survey~2020,~2021,0            | year          | 2018 2021
            COUNTS     | year,count,cv~2019,200,15%                               | se            | 30.0
            COUNTS     | year,count,se~2019,200,15%                               | !             | 15%
            COUNTS     | method,year,count~Sonar,2018,4~,2019,5                   | !             | names no series
            DETECTIONS | date,transmitter,receiver,passed_filter~2020-06-01,7,R,1~2020-06-02,7,R,0 | date | 2020-06-01
            MIXTURE    | sample,On-target,a,b~f1,120130,AG,CC                     | genotype      | [A/G, C/C]
            MIXTURE    | sample,a,b~f1,T-,AA~f2,--,--~f3,00,AA                    | genotype      | [D/T, A/A] [D/D, null] [null, A/A]
            MIXTURE    | sample,a~f1,AG~```                                       | sampleId      | f1
            MIXTURE    | indiv,type,a~f1,mixture,AG~f2,reference,AA               | !             | belongs in a baseline
            BASELINE   | id,pop,group,a~f1,Fox,West,AG~f2,Fox,East,AA             | !             | another group
            """)
    void aRowIsReadWithItsNeighboursOrRefused(Kind kind, String file, String field, String expected) {
        String text = file.replace('~', '\n') + "\n";
        if (field.equals("!")) {
            assertThatThrownBy(() -> Reads.of(kind, text))
                    .isInstanceOfAny(Refusal.class, BadRows.class)
                    .hasMessageContaining(expected);
        } else {
            assertThat(Reads.of(kind, text).records())
                    .extracting(field)
                    .map(String::valueOf)
                    .satisfies(values -> assertThat(String.join(" ", values)).isEqualTo(expected));
        }
    }

    @Test
    void nothingUnsafeIsSuggested() {
        for (String file : List.of("year,fate\n2020,Smoked\n", "year,TL (ft)\n2020,4\n", "year,n\n2020,4\n")) {
            assertThat(Reads.questions(Kind.CAPTURES, file.getBytes(UTF_8)))
                    .extracting(Question::likeliest)
                    .containsOnlyNulls();
        }
    }

    @Test
    void severalWatersAreToldOfAndCanBeChosenAmong() {
        String file = "year,River\n2019,Fox\n2020,Wolf\n2021,Fox\n";

        assertThat(Reads.captures(file).warnings()).contains("several waters", "codes=water:Fox=here");
        assertThat(Reads.captures(file, "codes=water:fox=here").records())
                .extracting("year")
                .containsExactly(2019, 2021);
    }

    @Test
    void onlyALoneYearIsDoubted() {
        assertThat(Reads.captures("year\n2018\n2019\n1919\n2020\n").warnings()).contains("The year 1919");
        assertThat(Reads.captures("year\n1978\n1979\n2019\n2020\n").warnings()).isEmpty();
    }

    @Test
    void aLogGivesItsDetectionsAlone() {
        String log = """
                RECORD TYPE,FIELD,FIELD,FIELD,FIELD
                DET_DESC,Time,Time Offset (h),Serial Number,Full ID
                BATTERY_DESC,Time,Time Offset (h),Serial Number,Volts
                DET,2020-06-01 22:00:00,-5,99,A69-1601-7
                BATTERY,2020-06-01 22:00:30,-5,99,3
                DET,2020-06-01 22:01:00,-5,99,A69-1601-7
                """;

        assertThat(Reads.of(Kind.DETECTIONS, log).records())
                .extracting("date", "detections")
                .containsExactly(tuple(LocalDate.of(2020, 6, 2), 2L));
    }

    @Test
    void liveAndDeadHistoriesAreNoRecaptures() {
        assertThatThrownBy(() -> Reads.captures("100100 3;\n", "years=2019,2019,2020,2020,2021,2021"))
                .hasMessageContaining("live and dead");
        assertThatThrownBy(() -> Reads.captures("100100 3;\n001010 1;\n".repeat(5), "firstYear=2010"))
                .hasMessageContaining("live and dead");
        assertThat(Reads.captures("110100 1;\n", "years=2019,2019,2020,2020,2021,2021")
                        .records())
                .hasSize(3);
    }

    @Test
    void aCompressedVcfIsReadWithEachCallsFilter() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        // bgzip writes a file as many members.
        for (String member : List.of(VCF, "1\t5\tx\tA\tG\t.\tPASS\t.\tGT:DP:FT\t0/1:2:low\t1/1:30\n")) {
            try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
                out.write(member.getBytes(UTF_8));
            }
        }

        assertThat(Reads.of(FileKind.MIXTURE, packed.toByteArray()).records())
                .extracting(fish -> fish.genotype().get(0))
                .containsExactly(null, "G/G");
        assertThatThrownBy(() -> Reads.of(FileKind.MIXTURE, Arrays.copyOf(packed.toByteArray(), 30)))
                .hasMessageContaining("cut short");
    }

    @Test
    void aVcfPastItsLimitIsRefusedBeforeItsCallsAreRead() {
        String locus = "1\t5\t.\tA\tG\t.\tPASS\t.\tGT\t0/1/1\t0/1\n";

        assertThatThrownBy(() -> Reads.of(Kind.MIXTURE, VCF + locus.repeat(10_001)))
                .hasMessageContaining("10,000 loci");
    }

    @Test
    void aNullInAFoxProTableEmptiesItsOwnCell() {
        byte[] file = OlderFormats.dBase(
                List.of("YEAR N 4", "FATE C 4", "AGE N 2", "_NullFlags 0 1"),
                List.of("2020,dead,11,\u0001", "*2021,dead,12,\u0001"));
        // The nineteenth byte of a field's description marks it as nullable, or as the system's.
        file[0] = 0x30;
        file[32 * 3 + 18] = 2;
        file[32 * 4 + 18] = 5;

        assertThat(Reads.of(FileKind.CAPTURES, file).records())
                .extracting("fate", "age")
                .containsExactly(tuple(Capture.Fate.DEAD, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void anAccentIsReadRightlyHoweverLateItComes(String encoding) {
        String file = "year,site\n" + "2020,Bay\n".repeat(20_000) + "2020,Rivière\n";

        assertThat(Reads.of(FileKind.CAPTURES, file.getBytes(Charset.forName(encoding)))
                        .records()
                        .get(20_000)
                        .site())
                .isEqualTo("Rivière");
    }

    @Test
    void aFileThatLeavesUtf8LateIsReadWholeAsWindows1252() {
        byte[] file = ArrayUtils.addAll(
                ("year,site\n2020,Île\n" + "2020,Bay\n".repeat(20_000)).getBytes(UTF_8),
                "2020,Rivière\n".getBytes(Charset.forName("windows-1252")));
        assertThat(Reads.of(FileKind.CAPTURES, file).records().get(20_001).site())
                .isEqualTo("Rivière");
    }
}
