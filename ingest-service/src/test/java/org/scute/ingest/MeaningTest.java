package org.scute.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.extractor.Extractors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Kind;
import org.scute.events.NetSets;
import org.scute.ingest.cell.Tags;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.reading.BadValue;
import org.scute.ingest.records.Catches;
import org.scute.ingest.records.JoinedTags;
import org.scute.numerics.Refusal;

/** What a column means. In each file, a tilde ends a line. */
class MeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CAPTURES  | year,Number~2021,0~2021,6                        | kind=sets
            CAPTURES  | year,No. of fish,TL (mm)~2021,3,900              | counts 3 fish
            CAPTURES  | year,Qty~2021,1~2021,                            | no count
            CAPTURES  | year,notes~2021,No fish                          | nothing was caught
            CAPTURES  | year,Sturgeon~2021,4                             | may count fish
            CAPTURES  | Date,Year,Month,Day~2021-03-06,2021,6,3          | month and day
            CAPTURES  | date,month~2021-03-06,June                       | month and day
            CAPTURES  | year,TL (in),TL (cm)~2021,40,120                 | differ by more
            CAPTURES  | year,Weight (100 g)~2021,52                      | unit that cannot
            CAPTURES  | year,TL (mm x 10)~2021,52                        | unit that cannot
            CAPTURES  | year,fate,Alive~2021,dead,Y                      | another that it lived
            CAPTURES  | year,Outcome~2021,R~2021,M                       | which fish died
            CAPTURES  | year,Removed~2021,0~2021,1                       | which fish died
            CAPTURES  | year,Crew says~2021,fine~2021,dead               | which fish died
            CAPTURES  | year,Kind~2021,walleye~2021,lake sturgeon        | name the species
            CAPTURES  | year,Chip~2021,985121000000101                   | may hold tags
            CAPTURES  | year,JawTag~2021,9466                            | may hold tags
            CAPTURES  | year,tag~2021,about 985.121023666249             | nearly an ISO
            CAPTURES  | year,tag~2021,3D9.1C2D929849 (replaced)          | nearly an ISO
            CAPTURES  | year,floy~2021,9999~2022,9999                    | tag:9999=missing
            CAPTURES  | year,PIT~2021,4602510E1C~2021,46O2510E1D         | nearly a PIT code
            CAPTURES  | year,PIT~2021,4602510E1C~2021,460251E1D          | nearly a PIT code
            SETS      | set_id,date,Catch (kg)~A,2021-05-14,31           | kg
            SETS      | set_id,date,catch_lbs~A,2021-05-14,31            | unit that cannot
            SETS      | set_id,date,Catch (fish/hour)~A,2021-05-14,2     | unit that cannot
            STOCKING  | year,Stocked (lb)~2021,31                        | unit that cannot
            STOCKING  | year,stocked,stage~2021,31,adult                 | codes=stage:adult=
            STOCKING  | year,stocked,stage~2021,31000,eyed eggs          | eggs
            TELEMETRY | fish,Local time,x,y~A,2021-05-14 10:00,1,2       | timeZone
            TELEMETRY | fish,time,tz,x,y~A,2021-05-14 10:00,boat,1,2     | time zone
            TELEMETRY | fish,time,lat,lon~A,2021-05-14 10:00,+0,+0       | no position
            """)
    void whatCouldBeMisreadIsRefused(Kind kind, String file, String words) {
        assertThatThrownBy(() -> Reads.of(kind, lines(file)))
                .isInstanceOfAny(Refusal.class, BadRows.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CAPTURES  | year,Status~2021,Dead~2021,Live                       | fate          | DEAD RELEASED
            CAPTURES  | year,Release condition~2021,good~2021,mortality       | fate          | RELEASED DEAD
            CAPTURES  | year,Alive (Y/N)~2021,N~2021,Y                        | fate          | DEAD RELEASED
            CAPTURES  | year,Mort,Harvested~2021,Y,N~2021,,Y~2021,N,N         | fate          | DEAD DEAD RELEASED
            CAPTURES  | year,Status~2021,New~2021,Recap                       | fate          | RELEASED RELEASED
            CAPTURES  | year,TL (in),TL (cm)~2021,40,~2021,,120~2021,40,102   | totalLengthMm | 1016.0 1200.0 1020.0
            CAPTURES  | year,age~2021,0+~2021,1+~2021,YOY~2021,age-2          | age           | 0 1 0 2
            CAPTURES  | year,Number~2021,1~2021,2~2021,3                      | year          | 2021 2021 2021
            CAPTURES  | Haul Date & Time~2021-05-14 09:30                     | date          | 2021-05-14
            CAPTURES  | date,Month,Day~2021-05-14,May,Friday                  | date          | 2021-05-14
            CAPTURES  | year,common_name_e~2021,lake sturgeon~2022,walleye    | year          | 2021
            CAPTURES  | year,notes~2020,EXAMPLE - delete this row~2021,       | year          | 2021
            CAPTURES  | year,age~Example:,~2019,3~2020,4~Your data:,~2021,5   | year          | 2021
            CAPTURES  | year,site~2020,Example River~2021,Bay                 | year          | 2020 2021
            STOCKING  | year,Stocked (thousands)~2019,12.5                    | stocked       | 12500
            STOCKING  | year,Number ('000)~2019,12                            | stocked       | 12000
            STOCKING  | year,"No. stocked (x 1,000)"~2019,12                  | stocked       | 12000
            STOCKING  | year,stocked_thousands~2019,12                        | stocked       | 12000
            STOCKING  | year,Released x1000~2019,12                           | stocked       | 12000
            STOCKING  | year,Stocked (×10³)~2019,12                           | stocked       | 12000
            STOCKING  | year,Stocked (millions)~2019,0.25                     | stocked       | 250000
            STOCKING  | year,stocked,Life stage~2020,8,yearling~2020,8,FF     | yearClass     | 2019 2020
            STOCKING  | date,stocked,Age (months)~2020-03-20,8,10~2020-10-20,8,5 | yearClass  | 2019 2020
            STOCKING  | year,stocked,age~2020,8,2                             | yearClass     | 2018
            SETS      | set_id,date,Soak time~A,2021-05-14,18:30~B,2021-05-14,2 | hours       | 18.5 2.0
            SETS      | set_id,date,Soak (min)~A,2021-05-14,90                | hours         | 1.5
            SETS      | set_id,date,duration_days~A,2021-05-14,2              | hours         | 48.0
            SETS      | set_id,date,depth~A,2021-05-14,-999~B,2021-05-14,-9   | numbers       | {} {depth=-9.0}
            SETS      | set_id,date~# a note~# 1,2021-05-14                   | setId         | # 1
            SETS      | set_id,date,species,catch~A,2021-05-14,LAS,1~A,2021-05-14,walleye,9 | caught | 1
            TELEMETRY | fish,Time (EST),x,y~A,2021-05-14 10:00,1,2            | time          | 2021-05-14T15:00:00Z
            TELEMETRY | fish,datetime_cdt,x,y~A,2021-05-14 10:00,1,2          | time          | 2021-05-14T15:00:00Z
            TELEMETRY | fish,Time (UTC-5),x,y~A,2021-05-14 10:00,1,2          | time          | 2021-05-14T15:00:00Z
            TELEMETRY | fish,Time (America/Winnipeg),x,y~A,2021-05-14 10:00,1,2 | time        | 2021-05-14T15:00:00Z
            TELEMETRY | fish,time,x,y~A,2021-05-14 10:00 CDT,1,2              | time          | 2021-05-14T15:00:00Z
            TELEMETRY | fish,time,UTC offset,x,y~A,2021-05-14 10:00,-5,1,2    | time          | 2021-05-14T15:00:00Z
            TELEMETRY | fish,time,zone,x,y~A,2021-05-14 10:00,15,1,2          | time          | 2021-05-14T10:00:00Z
            TELEMETRY | CodeSpace,Signal,time,x,y~R64K,7,2021-05-14 10:00,1,2 | fish          | R64K-7
            TELEMETRY | id,time,x,y,HPEm~7,2021-05-14 10:00,1,2,~S1,2021-05-14 10:00,1,2,1.2 | fish | 7
            TELEMETRY | id,time,x,y~Sync 1,2021-05-14 10:00,1,2~Refuge,2021-05-14 10:00,1,2 | fish | Refuge
            """)
    void whatCanBeToldIsRead(Kind kind, String file, String field, String expected) {
        assertThat(values(Reads.of(kind, lines(file)), field)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            985 121 000 000 104 | [985.121000000104]
            985121000 000104    | [985.121000000104]
            985-121-000-000-104 | [985.121000000104]
            3D9 1C2D 929849     | [985.121023666249]
            FF4401/FF7702       | [FF4401, FF7702]
            FF4401,FF7702       | [FF4401, FF7702]
            4401 & 7702         | [4401, 7702]
            2019/0042           | [2019/0042]
            UNB 1234            | [UNB 1234]
            A69-1601-12345      | [A69-1601-12345]
            -9                  | []
            -999.0              | []
            99999               | []
            unreadable          | []
            none?               | []
            tag lost            | []
            """)
    void aCellGivesItsTags(String cell, String tags) {
        assertThat(Tags.read(cell)).hasToString(tags);
    }

    @Property(seed = "3", tries = 500)
    void noOneSlipMakesAnotherKindOfTagOfAnIsoCode(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder code = new StringBuilder(List.of("985%012d", "985.%012d", "3D9.%010X")
                .get(random.nextInt(3))
                .formatted(random.nextLong(1L << 36, 1L << 37)));
        int at = random.nextInt(code.length());
        code.replace(
                at,
                at + random.nextInt(2),
                List.of("", "O", "l", "7", "?", "*", " ").get(random.nextInt(7)));

        try {
            assertThat(Tags.read(code.toString()))
                    .as(code.toString())
                    .singleElement()
                    .asString()
                    .matches("\\d{3}\\.\\d{12}");
        } catch (BadValue refused) {
            assertThat(refused).hasMessageContaining("tag");
        }
    }

    @Test
    void aSerialPastThirtyEightBitsIsNoTag() {
        assertThat(Tags.read("985.274877906943")).hasSize(1);
        assertThatThrownBy(() -> Tags.read("985.274877906944")).hasMessageContaining("cannot exist");
        assertThatThrownBy(() -> Tags.readNumber("384.3516012345")).hasMessageContaining("held as a number");
    }

    @Test
    void anAgencyExplainsItsOwnCodes() {
        Reads<?> read = Reads.captures(
                lines("year,fate,sex,TL (mm)~2021,R,1,0~2021,p,2,900"),
                "codes=fate:P=dead,sex:1=male,2=female,total_length:0=missing");

        assertThat(Stream.of("fate", "sex", "totalLengthMm").map(field -> values(read, field)))
                .containsExactly("RELEASED DEAD", "MALE FEMALE", "null 900.0");
        assertThatThrownBy(() -> Reads.captures("year\n2021\n", "codes=fate:P=gone"))
                .hasMessageContaining("dead, released");
        assertThatThrownBy(() -> Reads.captures("year\n2021\n", "codes=P")).hasMessageContaining("cannot be read");
    }

    @Test
    void aHeadersZoneComesBeforeTheOption() {
        assertThat(values(
                        Reads.of(
                                Kind.TELEMETRY,
                                lines("fish,Time (UTC),x,y~A,2021-05-14 10:00,1,2"),
                                "timeZone=America/Toronto"),
                        "time"))
                .isEqualTo("2021-05-14T10:00:00Z");
    }

    @Test
    void oneTagOnSeveralPitTagsIsNoticed() {
        JoinedTags floy = new JoinedTags();

        assertThat(floy.joins("F1", List.of("985.121000000101", "4602510E1C", "F1")))
                .isFalse();
        assertThat(floy.joins("F1", List.of("4602510E1C", "F1"))).isFalse();
        assertThat(floy.joins("F1", List.of("985.121000000102", "F1"))).isTrue();
    }

    @Test
    void aSetWithMoreCapturesThanItsCatchIsNoticed() {
        Catches catches = new Catches();
        catches.add(new NetSets.NetSet("N1", LocalDate.of(2021, 5, 14), null, 0, Map.of(), Map.of()), 2);
        catches.add(new NetSets.NetSet("N1", LocalDate.of(2021, 6, 14), null, 2, Map.of(), Map.of()), 3);
        Reads.captures(lines("date,set_id~2021-06-15,N1~2021-06-14,N1~2021-07-14,N1"))
                .records()
                .forEach(fish -> catches.add(fish, 0));
        assertThat(catches.warnings()).isEmpty();

        catches.add(Reads.captures(lines("date,set_id~2021-05-14,N1")).first(), 0);
        assertThat(catches.warnings()).singleElement().asString().endsWith("Row 2.");
    }

    private static String values(Reads<?> read, String field) {
        return read.records().stream()
                .map(record -> String.valueOf(Extractors.byName(field).apply(record)))
                .collect(Collectors.joining(" "));
    }

    private static String lines(String file) {
        return file.replace('~', '\n') + "\n";
    }

    @Test
    void aCovariatesUnitBelongsInItsHeader() {
        assertThat(Reads.of(Kind.SETS, lines("set_id,date,depth~A,2021-05-14,4.5 m"))
                        .warnings())
                .contains("read as classes");
        assertThat(((NetSets.NetSet) Reads.of(Kind.SETS, lines("set_id,date,depth_m~,,m~A,2021-05-14,4.5"))
                                .first())
                        .numbers())
                .containsOnlyKeys("depth_m");
    }
}
