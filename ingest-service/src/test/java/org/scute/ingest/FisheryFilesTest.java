package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.scute.events.Capture.Fate.DEAD;
import static org.scute.events.Capture.Fate.RELEASED;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.Capture;
import org.scute.events.Counts;
import org.scute.events.Kind;
import org.scute.events.Returns.Returned;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.privacy.Aliases;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.records.ForkLengths;
import org.scute.kit.json.Json;

/** Returns, and what a fishery adds to captures, harvest and counts. */
class FisheryFilesTest {
    private static Reads<Returned> returns(String text, String... options) {
        return Reads.of(FileKind.RETURNS, text.getBytes(UTF_8), options);
    }

    private static List<String> asked(Kind kind, String text) {
        return Reads.questions(kind, text.getBytes(UTF_8)).stream()
                .map(Question::code)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fate            | dead                  | DEAD
            Disposition     | Kept                  | DEAD
            Kept or released | harvested            | DEAD
            Outcome         | catch and release     | RELEASED
            Status          | C&R                   | RELEASED
            fate            | released with tag     | RELEASED
            Kept? (Y/N)     | Y                     | DEAD
            Kept? (Y/N)     | N                     | RELEASED
            Released        | no                    | DEAD
            Released        | yes                   | RELEASED
            fate            | unknown               |
            fate            | NA                    |
            Status          | returned              |
            Tag removed     | Y                     |
            """)
    void aFateIsReadAsAnglersWriteIt(String header, String cell, Capture.Fate fate) {
        assertThat(returns("date,tag," + header + "\n2019-07-14,ST1," + cell + "\n")
                        .first()
                        .fate())
                .isEqualTo(fate);
    }

    @Test
    void aFateThatIsNotKnownIsAskedAbout() {
        String file = "date,tag,fate\n2019-07-14,ST1,returned\n";
        assertThat(asked(Kind.RETURNS, file)).containsExactly("unknown-code");
        assertThat(returns(file, "codes=fate:returned=missing").first().fate()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100        | 100
            $100       | 100
            US$ 20.00  | 20
            20,50 $    | 20.5
            $1,000.00  | 1000
            50 CAD     | 50
            none       | 0
            yes        |
                       |
            """)
    void aRewardIsReadWithItsCurrency(String cell, Double reward) {
        String file = "date;tag;Reward ($)\n2019-07-14;ST1;" + (cell == null ? "" : cell) + "\n";
        assertThat(returns(file).first().reward()).isEqualTo(reward);
        assertThat(Reads.captures(file).first().published().reward()).isEqualTo(reward);
    }

    @Test
    void aRewardWithNoAmountIsWarnedOfUntilItIsExplained() {
        String file = "date,tag,Reward (Y/N)\n2019-07-14,ST1,Y\n2019-07-14,ST2,N\n";
        assertThat(Reads.captures(file).warnings()).contains("codes=reward:");
        assertThat(Reads.captures(file, "codes=reward:Y=100").records())
                .extracting("reward")
                .containsExactly(100.0, 0.0);
    }

    @Test
    void theDayOfTheCatchIsTakenAndNotThatOfTaggingOrOfTheReport() {
        assertThat(returns("Tag date,Date reported,Date caught,tag\n2015-09-20,2020-01-15,2019-07-14,st1\n")
                        .first())
                .isEqualTo(new Returned(LocalDate.of(2019, 7, 14), 2019, "ST1", null, null));
        assertThat(returns("year,PIT\n2019,3D9.1C2D929849\n").first())
                .isEqualTo(new Returned(null, 2019, "985.121023666249", null, null));
        assertThat(asked(Kind.RETURNS, "Tag date,tag,fate\n2015-09-20,ST1,dead\n"))
                .contains("missing-column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2019-07-14,lost,20 | has no tag
            2031-07-14,ST1,20  | in the future
            2019-07-14,ST1,-20 | reward must be
            """)
    void anImpossibleReturnIsRefused(String row, String cause) {
        assertThatThrownBy(() -> returns("date,tag,reward\n" + row + "\n")).hasMessageContaining(cause);
    }

    @Test
    void nothingOfAnAnglerIsKeptOrShown() throws IOException {
        Reads<Returned> read = returns("""
                date,tag,fate,Angler,Address,State,Phone,Email,Comments,Latitude
                2019-07-14,ST1,kept,Angler One,12 Levee Road,CA,9165550142,one@example.org,Call Angler One,38.0612
                """);
        Veil veil = new Veil(new Aliases("secret"), ReadOptions.NONE, Veil.Audience.OTHER_AGENCY);
        assertThat(read.records()).containsExactly(new Returned(LocalDate.of(2019, 7, 14), 2019, "ST1", DEAD, null));
        assertThat(Json.text(read.report()) + new String(read.export(FileKind.RETURNS, "csv"), UTF_8))
                .doesNotContain("One", "Levee", "9165550142", "example.org", "38.06");
        assertThat(Json.text(FileKind.RETURNS.shown(read.report(), veil))).doesNotContain("Angler", "Phone");
        assertThat(FileKind.RETURNS
                        .leaving(returns("year,tag\n2019,N48.612 W93.412\n").first(), veil)
                        .tag())
                .startsWith("withheld-");
    }

    @Test
    void onlyADeathThatIsMarkedIsPartOfTheHarvest() {
        assertThat(Reads.captures("""
                        year,fate,in_harvest,Harvested
                        2019,harvested,,
                        2019,dead,yes,
                        2019,,,Y
                        2019,dead,no,N
                        2019,kept,,
                        2019,,no,
                        """).records())
                .map(fish -> fish.published())
                .extracting("fate", "inHarvest")
                .containsExactly(
                        tuple(DEAD, true),
                        tuple(DEAD, true),
                        tuple(DEAD, true),
                        tuple(DEAD, null),
                        tuple(DEAD, null),
                        tuple(RELEASED, null));
    }

    @Test
    void aSlotIsReadInItsUnit() {
        assertThat(Reads.of(Kind.HARVEST, "year,harvested,Min length (in),Slot max (cm)\n2019,40,40,152\n2020,9,40,\n")
                        .records())
                .extracting("minimumLengthMm", "maximumLengthMm")
                .containsExactly(tuple(1016.0, 1520.0), tuple(1016.0, null));
    }

    @Test
    void aSlotWhoseMinimumIsOverItsMaximumIsRefused() {
        assertThatThrownBy(() -> Reads.of(
                        Kind.HARVEST, "year,harvested,minimum_length_mm,maximum_length_mm\n2019,40,1680,1170\n"))
                .hasMessageContaining("minimum length is not under the maximum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Slot (in)", "Min fork length (in)", "min_fl_cm", "Minimum length (FL in)", "Size limit"})
    void aLimitThatCannotBeReadAsATotalLengthIsAskedAbout(String header) {
        assertThat(asked(Kind.HARVEST, "year,harvested," + header + "\n2019,40,40\n"))
                .containsExactly("unused-legal-size");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count,of,age | 7,juveniles,1 | JUVENILES | 1
            count,age    | 7,YOY         | JUVENILES | 0
            count,stage  | 7,age-2       | JUVENILES | 2
            YOY index    | 7             | JUVENILES | 0
            Age-1 CPUE   | 7             | JUVENILES | 1
            count,of     | 7,juveniles   | JUVENILES |
            count,of,age | 7,adults,3    | ADULTS    |
            """)
    void anIndexOfYoungFishHasItsAge(String headers, String cells, Counts.Of of, Integer age) {
        assertThat(Reads.of(Kind.COUNTS, "year," + headers + "\n2019," + cells + "\n")
                        .first())
                .isEqualTo(new Counts.Count(2019, 7, null, null, of, Counts.Scale.INDEX, age));
    }

    @Test
    void oneTrawlMayCountSeveralAges() {
        assertThat(Reads.of(Kind.COUNTS, "year,count,age\n2019,7,0\n2019,3,1\n").records())
                .extracting("age")
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @CsvSource({"20, true", "19, false"})
    void forkLengthsNeedTwentyDifferentFishWithBoth(int fish, boolean converted) {
        ForkLengths lengths = new ForkLengths();
        Reads.captures(IntStream.range(0, 40)
                        .mapToObj(row -> "2019,T" + row % fish + ",900,1000\n")
                        .collect(Collectors.joining("", "year,tag,fork_length_mm,total_length_mm\n2019,X1,900,\n", "")))
                .records()
                .forEach(lengths::add);
        assertThat(lengths.alone()).isOne();
        assertThat(lengths.canBeConverted()).isEqualTo(converted);
    }
}
