package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Capture;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.Question;
import org.scute.ingest.records.CaptureRecord;

/** Excel 97, dBase, MARK and VCF. All the fish are simulated. */
class FormatsTest {
    static final String MARK = "/* made\nup */\n1010 1;\n/* 985121000000101 */ 0110\n -1; 1001 2;\n";
    static final String VCF = """
            ##fileformat=VCFv4.2
            #CHROM POS ID REF ALT QUAL FILTER INFO FORMAT Fox_1 Fox_2 Wolf_1
            1 50 snp1 G A . PASS . GT:DP 0/1:9 0|0:7 ./.:0
            1 90 . C T,CA . . . GT 1/1 2|1 0/.
            1 95 low C T . q10 . GT 1/1 0/1 0/0
            MT 7 mt C T . PASS . GT 1 0 .
            """.replace(' ', '\t');

    @Property(seed = "13", tries = 40)
    void excel97AndDBaseGiveWhatCsvGives(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<List<Object>> rows = new ArrayList<>(List.of(List.of("DATE", "PIT", "TL_CM", "SITE")));
        for (int count = 1 + random.nextInt(70); count > 0; count--) {
            rows.add(List.of(
                    LocalDate.of(1990, 1, 1).plusDays(random.nextInt(12_000)),
                    985_000_000_000_000L + random.nextLong(1L << 36, 1L << 37),
                    BigDecimal.valueOf(200 + random.nextInt(1800), 1),
                    List.of("Rivière", "", "Bay 7").get(random.nextInt(3))));
        }
        List<String> lines = rows.stream()
                .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
                .toList();
        List<CaptureRecord> expected =
                Reads.captures(String.join("\n", lines) + "\n").records();

        assertThat(Reads.of(FileKind.CAPTURES, OlderFormats.excel97(rows, book -> {}))
                        .records())
                .isEqualTo(expected)
                .hasSize(rows.size() - 1);
        assertThat(Reads.of(
                                FileKind.CAPTURES,
                                OlderFormats.dBase(
                                        List.of("DATE D 8", "PIT N 15", "TL_CM N 6", "SITE C 9"),
                                        lines.stream()
                                                .skip(1)
                                                .map(line -> line.replace("-", ""))
                                                .toList()))
                        .records())
                .isEqualTo(expected);
    }

    @Test
    void excel97HasSpansMergedCellsAndFormulas() throws IOException {
        byte[] file = OlderFormats.excel97(
                List.of(
                        List.of("set_id", "date", "Soak time", "caught"),
                        List.of("A", LocalDate.of(2021, 5, 14), Duration.ofMinutes(1590), 0),
                        Arrays.asList("", null, Duration.ofMinutes(45), 0)),
                book -> {
                    book.getSheetAt(0).addMergedRegion(new CellRangeAddress(1, 2, 1, 1));
                    book.getSheetAt(0).getRow(2).getCell(0).setCellFormula("A2&\"2\"");
                    book.getSheetAt(0).getRow(2).getCell(3).setCellFormula("1+2");
                    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
                });

        assertThat(Reads.of(FileKind.of(Kind.SETS), file).records())
                .extracting("setId", "date", "hours", "caught")
                .containsExactly(
                        tuple("A", LocalDate.of(2021, 5, 14), 26.5, 0),
                        tuple("A2", LocalDate.of(2021, 5, 14), 0.75, 3));
        assertThatThrownBy(() -> Reads.of(FileKind.of(Kind.SETS), Arrays.copyOf(file, file.length / 2)))
                .hasMessageContaining("cut short");
    }

    @Test
    void fishNetFixesItsYearsUnitsAndCodes() {
        byte[] file = OlderFormats.dBase(
                List.of("PRJ_CD C 12", "SAM C 3", "SPC C 3", "TLEN N 5", "RWT N 6", "SEX C 1", "FATE C 1", "TAGID C 6"),
                List.of(
                        "LHA_IA98_001,7,031,910,4100,2,K,F123",
                        "*LHA_IA98_001,7,031,999,4100,2,K,",
                        "LHA_IA98_001,7,334,410,700,1,K,"));
        Reads<CaptureRecord> read = Reads.of(FileKind.CAPTURES, file);

        assertThat(read.records())
                .extracting("year", "setId", "totalLengthMm", "weightKg", "sex", "fate", "tags")
                .containsExactly(tuple(
                        1998, "LHA_IA98_001-7", 910.0, 4.1, Capture.Sex.FEMALE, Capture.Fate.DEAD, List.of("F123")));
        assertThat(read.report().otherSpecies()).isEqualTo(1);
    }

    @Test
    void aDBaseFileIsNeverReadLeniently() {
        byte[] file = OlderFormats.dBase(List.of("DATE D 8"), List.of("20210228", "20210231"));

        assertThatThrownBy(() -> Reads.of(FileKind.CAPTURES, file))
                .hasMessageContaining("Row 3")
                .hasMessageContaining("not a date that exists");
        assertThatThrownBy(() -> Reads.of(FileKind.CAPTURES, Arrays.copyOf(file, file.length - 10)))
                .hasMessageContaining("cut short");
        file[4] = 1;
        assertThatThrownBy(() -> Reads.of(FileKind.CAPTURES, file)).hasMessageContaining("records that it declares");
    }

    @Test
    void marksHistoriesBecomeCaptures() {
        List<CaptureRecord> fish = Reads.captures(MARK, "firstYear=2018").records();

        assertThat(fish)
                .extracting(CaptureRecord::year)
                .containsExactly(2018, 2020, 2019, 2020, 2018, 2021, 2018, 2021);
        assertThat(fish.stream().map(CaptureRecord::tags).distinct()).hasSize(4);
        assertThat(fish)
                .filteredOn(each -> each.fate() == Capture.Fate.DEAD)
                .extracting("year", "tags")
                .containsExactly(tuple(2020, List.of("985.121000000101")));
        assertThat(Reads.captures("11 1;\n", "firstYear=2018").first().tags())
                .isNotEqualTo(fish.get(0).tags());
        assertThat(Reads.captures("11 0 2 45;\n", "years=2011,2015", "groups=2").records())
                .extracting(CaptureRecord::year)
                .containsExactly(2011, 2015, 2011, 2015);
        assertThat(Reads.questions(Kind.CAPTURES, "11 0 2 450;\n".getBytes(UTF_8)))
                .extracting(Question::option, Question::likeliest)
                .containsExactly(tuple("firstYear", null), tuple("groups", "2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            11 1;~111 1;   | 2 occasions
            11 1;~00 1;    | must have a capture
            11 1;~10 1     | cut short
            11 1;~10 1.5;  | whole number
            11 9999999;    | 2,000,000 rows
            """)
    void aBadHistoryIsNamed(String file, String words) {
        assertThatThrownBy(() -> Reads.captures(file.replace('~', '\n'), "firstYear=2018"))
                .hasMessageContaining(words);
    }

    @Test
    void vcfGivesBasesAndAsksForPopulations() {
        assertThat(Reads.questions(Kind.BASELINE, VCF.getBytes(UTF_8)))
                .extracting(Question::likeliest)
                .containsExactly("Fox,Wolf");
        Reads<Genotypes.Fish> read = Reads.baseline(VCF, "populations=East,West");

        assertThat(read.report().loci()).containsExactly("snp1", "1_90");
        assertThat(read.records())
                .extracting(fish -> fish.sampleId() + " " + fish.population() + " " + fish.genotype())
                .containsExactly("Fox_1 East [A/G, T/T]", "Fox_2 East [G/G, T/CA]", "Wolf_1 West [null, null]");
        assertThat(read.warnings()).contains("filters", "Haploid", "only one allele");
        assertThatThrownBy(() -> Reads.of(Kind.MIXTURE, VCF.replace("2|1", "0/0/1/1")))
                .hasMessageContaining("ploidy");
        assertThatThrownBy(() -> Reads.of(Kind.MIXTURE, VCF.replace("2|1", "3/1")))
                .hasMessageContaining("Row 4");
        assertThatThrownBy(() -> Reads.captures(VCF)).hasMessageContaining("VCF");
    }
}
