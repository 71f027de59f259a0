package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.ingest.export.Exports;
import org.scute.ingest.export.Part;
import org.scute.ingest.export.Surroundings;
import org.scute.ingest.export.Templates;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.records.CaptureRecord;
import org.scute.ingest.settings.Licence;
import org.w3c.dom.NodeList;

class ExportTest {
    private static final String CAPTURES =
            "date,year,tag,tag2,TL (mm),weight_kg,age,sex,fate,site,latitude,longitude,notes\n2021-05-14,,3D9.1C2D929849,F7,1234.5,1.234,24,f,,Rivière,48.44321,-92.276,=1+1\n,2023,F7,,,,,,dead,@here,,,\"a;b, \"\"c\"\"\nd\"\n2022-06-01,,0123456789,,900,,,,,,,,''=x\n";
    private static final Map<Kind, String> FILES = Map.of(
            Kind.CAPTURES,
            CAPTURES,
            Kind.STOCKING,
            "date,year,stocked,mean_length_mm,mark\n2021-09-01,,1000,185.42,LV\n,2030,5,,\n",
            Kind.SETS,
            "set_id,date,hours,caught,Depth (m),substrate\n007,2021-05-14,1.125,0,-4.5,sand\nB,2021-05-15,,,,\n",
            Kind.TELEMETRY,
            "fish,time,x,y,hpe\n-1,2021-05-14 03:38:00.5,-1.125,2,7\n",
            Kind.BASELINE,
            GenotypeTest.TABLE,
            Kind.MIXTURE,
            GenotypeTest.TABLE);

    @ParameterizedTest
    @CsvSource({
        "CAPTURES,csv",
        "CAPTURES,xlsx",
        "STOCKING,csv",
        "STOCKING,xlsx",
        "SETS,csv",
        "SETS,xlsx",
        "TELEMETRY,csv",
        "TELEMETRY,xlsx",
        "BASELINE,csv",
        "BASELINE,xlsx",
        "BASELINE,genepop",
        "MIXTURE,genepop",
        "MIXTURE,rubias"
    })
    void whatIsExportedComesBackTheSame(Kind kind, String format) throws IOException {
        roundTrip(FileKind.of(kind), format);
    }

    @Test
    void textNeverBecomesAFormulaAndNumbersStayNumbers() throws IOException {
        assertThat(new String(Reads.captures(CAPTURES).export(FileKind.CAPTURES, "csv"), UTF_8))
                .contains(",'=1+1", ",'@here", ",-92.276,");
    }

    @Test
    void rubiasGetsItsFourColumnsAndTwoForEachLocus() throws IOException {
        assertThat(new String(Reads.baseline(GenotypeTest.TABLE).export(FileKind.BASELINE, "rubias"), UTF_8).lines())
                .startsWith(
                        "sample_type,repunit,collection,indiv,Loc A,Loc A.1,LocB,LocB.1",
                        "reference,Fox,Fox,a1,108,116,3,4",
                        "reference,Fox,Fox,a2,NA,NA,4,4");
    }

    @Test
    void markGetsOneHistoryForAFishWithTwoTags() throws IOException {
        assertThat(new String(Reads.captures(CAPTURES).export(FileKind.CAPTURES, "inp"), UTF_8).lines())
                .endsWith("/* 0123456789 */ 010 1;", "/* 985.121023666249 */ 101 -1;");
    }

    @Test
    void theDarwinCoreDescriptorMatchesItsTables() throws Exception {
        Map<String, byte[]> files = unzipped(Reads.captures(CAPTURES).export(FileKind.CAPTURES, "dwca"));
        NodeList fields = ((org.w3c.dom.Element) DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(files.get("meta.xml")))
                        .getElementsByTagName("core")
                        .item(0))
                .getElementsByTagName("field");
        String occurrences = new String(files.get("occurrence.csv"), UTF_8);
        assertThat(IntStream.range(0, fields.getLength())
                        .mapToObj(i -> fields.item(i)
                                .getAttributes()
                                .getNamedItem("term")
                                .getNodeValue()
                                .replaceAll(".*/", "")))
                .containsExactly(occurrences.lines().findFirst().orElseThrow().split(","));
        assertThat(occurrences).contains("Acipenser fulvescens", "2021-05-14");
        assertThat(new String(files.get("measurementorfact.csv"), UTF_8))
                .contains(occurrences.lines().toList().get(1).split(",")[0] + ",total length,1234.5,mm");
    }

    @Test
    void darwinCoreIsFitToPublish() throws Exception {
        Reads<CaptureRecord> read = Reads.captures(CAPTURES);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Exports.of(
                        "river",
                        FileKind.CAPTURES,
                        List.of(new Part<>(
                                "s1",
                                "agency",
                                read.report(),
                                true,
                                read.records().stream()
                                        .map(CaptureRecord::forOthers)
                                        .toList())),
                        "dwca",
                        new Surroundings("river", Licence.BY, List.of(), Map.of()))
                .body()
                .write(out);
        Map<String, byte[]> files = unzipped(out.toByteArray());
        List<String> rows =
                new String(files.get("occurrence.csv"), UTF_8).lines().toList();

        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(files.get("eml.xml")))
                        .getElementsByTagName("ulink")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("url")
                        .getNodeValue())
                .isEqualTo("http://creativecommons.org/licenses/by/4.0/legalcode");
        // At 48.4° N, half a cell is 5,560 m by 3,700 m, and its diagonal 6,680 m.
        assertThat(Integer.parseInt(rows.get(1).replaceAll(".*,WGS84,", ""))).isBetween(6680, 6750);
        assertThat(rows.get(2)).contains(",985.121023666249,", ",@here,");
    }

    @Test
    void anOccurrenceKeepsItsIdInACorrectedFile() throws IOException {
        List<String> before = occurrenceIds("date,tag,TL (mm)\n2021-05-14,A1,900\n2021-05-14,,800\n2021-05-14,,700\n");
        List<String> after = occurrenceIds(
                "date,tag,TL (mm)\n2021-05-14,B2,500\n2021-05-14,A1,990\n2021-05-14,,800\n2021-05-14,,770\n");

        assertThat(after).doesNotHaveDuplicates().endsWith(before.toArray(String[]::new));
    }

    @Test
    void markCountsADeathAsTheEstimatesDo() throws IOException {
        String file =
                "date,tag,fate\n2015-05-01,A1,dead\n2016-05-01,A1,\n2016-05-01,A2,dead\n2016-05-02,A2,\n2016-05-01,A3,dead\n2016-05-01,A3,\n";

        assertThat(new String(Reads.captures(file).export(FileKind.CAPTURES, "inp"), UTF_8).lines())
                .endsWith("/* A1 */ 11 1;", "/* A2 */ 01 1;", "/* A3 */ 01 -1;");
    }

    @Test
    void genePopsLastFishBearsItsPopulationsName() throws IOException {
        assertThat(new String(
                        Reads.baseline(GenotypeTest.FSTAT, "populations=Fox,Wolf")
                                .export(FileKind.BASELINE, "genepop"),
                        UTF_8))
                .contains("Fox , 000000 004004\nPop\nWolf , ");
        assertThat(new String(Reads.baseline(GenotypeTest.TABLE).export(FileKind.BASELINE, "genepop"), UTF_8))
                .contains("Pop\na1 , ", "\nFox : a2 , ");
    }

    @Test
    void rubiasGetsScutesGroupsAndTheBaselinesColumns() throws IOException {
        Surroundings around =
                new Surroundings("b", null, List.of(List.of("A", "B"), List.of("C")), Map.of("Upper Fox", "Fox"));
        Reads<Genotypes.Fish> mixture = Reads.of(FileKind.MIXTURE, "id,b,Z,a\nm1,T/T,1/2,A/G\n".getBytes(UTF_8));
        Reads<Genotypes.Fish> baseline = Reads.baseline("id,pop,group,A\na,Upper Fox,,1/2\nb,Fox,west,1/1\n");

        assertThat(new String(Reads.export(FileKind.MIXTURE, List.of(mixture), "rubias", around), UTF_8).lines())
                .containsExactly(
                        "sample_type,repunit,collection,indiv,A,A.1,B,B.1,C,C.1",
                        "mixture,NA,river,m1,A,G,T_,T_,NA,NA");
        assertThat(new String(
                                Reads.export(
                                        FileKind.BASELINE,
                                        List.of(baseline),
                                        "rubias",
                                        new Surroundings("b", null, List.of(), around.pooledAs())),
                                UTF_8)
                        .lines())
                .endsWith("reference,west,Fox,a,1,2", "reference,west,Fox,b,1,1");
    }

    private static List<String> occurrenceIds(String file) throws IOException {
        return new String(
                        unzipped(Reads.captures(file).export(FileKind.CAPTURES, "dwca"))
                                .get("occurrence.csv"),
                        UTF_8)
                .lines()
                .skip(1)
                .map(row -> row.split(",")[0])
                .toList();
    }

    private static Map<String, byte[]> unzipped(byte[] archive) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    @ParameterizedTest
    @CsvSource({
        "CAPTURES,csv",
        "CAPTURES,xlsx",
        "SETS,csv",
        "STOCKING,xlsx",
        "TELEMETRY,csv",
        "BASELINE,csv",
        "MIXTURE,xlsx"
    })
    void aTemplateLacksOnlyItsRows(Kind kind, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Templates.of(kind, format).body().write(out);
        assertThatThrownBy(() -> Reads.of(FileKind.of(kind), out.toByteArray()))
                .hasMessageContaining("no rows of data");
    }

    private static <R> void roundTrip(FileKind<R, ?> kind, String format) throws IOException {
        Reads<R> before = Reads.of(kind, FILES.get(kind.kind()).getBytes(UTF_8));
        Reads<R> after = Reads.of(kind, before.export(kind, format));
        assertThat(after.records()).isEqualTo(before.records());
        assertThat(after.report().loci()).isEqualTo(before.report().loci());
    }
}
