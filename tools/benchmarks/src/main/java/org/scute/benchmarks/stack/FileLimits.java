package org.scute.benchmarks.stack;

import static org.scute.benchmarks.stack.PastLimit.lines;
import static org.scute.benchmarks.stack.PastLimit.list;
import static org.scute.benchmarks.stack.PastLimit.megabytes;
import static org.scute.benchmarks.stack.PastLimit.posting;
import static org.scute.benchmarks.stack.PastLimit.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.scute.benchmarks.stack.PastLimit.Body;

/** Simulated files that are past a limit. */
final class FileLimits {
    static final String POPULATION = "limits";

    private static final String CAPTURES = "captures&population=" + POPULATION;
    private static final String BASELINE = "baseline&baseline=limits";
    private static final String SUBSTRATE = "substrate&population=" + POPULATION;
    private static final String DETECTIONS = "detections&population=" + POPULATION;

    private FileLimits() {}

    static Stream<PastLimit> all() {
        return Stream.of(ofFormats(), ofKinds(), ofAPopulation()).flatMap(some -> some);
    }

    private static Stream<PastLimit> ofFormats() {
        return Stream.of(
                file("A file", "201 MB", 413, "200 MB", CAPTURES, megabytes(201)),
                file("A file", "1 GB, unpacked", 413, "200 MB", CAPTURES, out -> zip(out, 1, megabytes(1000))),
                file(
                        "A file",
                        "2,000,001 rows",
                        413,
                        "2,000,000 rows",
                        CAPTURES,
                        lines("year", 2_000_001, n -> "2020")),
                file(
                        "A file",
                        "a row of 50 MB",
                        413,
                        "1048576",
                        CAPTURES,
                        lines("year,notes", 1, n -> "2020," + "x".repeat(50 << 20))),
                file("A file", "a million columns", 413, "20100", CAPTURES, text(() -> "year" + ",".repeat(1_000_000))),
                file("A workbook", "101 sheets", 413, "sheets", CAPTURES, FileLimits::manySheets),
                file("A workbook", "10,001 parts", 413, "parts", CAPTURES, out -> zip(out, 10_001, megabytes(0))),
                file("Excel 97", "65 MB", 413, "64 MB", CAPTURES, FileLimits::largeExcel97),
                file(
                        "MARK's histories",
                        "301 occasions",
                        413,
                        "occasions",
                        CAPTURES + "&firstYear=1850",
                        text(() -> "1".repeat(301) + " 1;\n")),
                file(
                        "MARK's histories",
                        "3 million captures",
                        413,
                        "limit",
                        CAPTURES + "&firstYear=2000",
                        text(() -> "111 1000000;\n")),
                file(
                        "VCF",
                        "10,000 loci of 5,001 fish",
                        413,
                        "50000000",
                        "mixture&baseline=limits&area=limits",
                        variants()));
    }

    private static Stream<PastLimit> ofKinds() {
        String heard = "date,transmitter,receiver";
        String polygon =
                "{'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'properties': {'substrate': 'sand'}, 'geometry': {'type': 'Polygon', 'coordinates': [[%s]]}}]}";
        return Stream.of(
                file(
                        "Detections",
                        "65,537 transmitters",
                        413,
                        "65536",
                        DETECTIONS,
                        lines(heard, 65_537, n -> "2020-05-01,A69-9001-" + (n + 1) + ",R1")),
                file(
                        "Detections",
                        "32,769 receivers",
                        413,
                        "32768",
                        DETECTIONS,
                        lines(heard, 32_769, n -> "2020-05-01,A69-9001-1,R" + n)),
                file(
                        "Genotypes",
                        "10,001 loci",
                        413,
                        "loci",
                        BASELINE,
                        text(() -> "t\n" + list(10_001, n -> "L" + n) + "\nPop\na," + " 0101".repeat(10_001))),
                file(
                        "Net sets",
                        "51 covariates",
                        413,
                        "covariates",
                        "sets&population=" + POPULATION,
                        text(() -> "set_id,date," + list(51, n -> "c" + n) + "\nA,2020-05-01" + ",1".repeat(51))),
                file("A map", "21 MB", 413, "20 MB", SUBSTRATE, megabytes(21)),
                file(
                        "A map",
                        "10,001 points",
                        422,
                        "10000 points",
                        SUBSTRATE,
                        text(() -> polygon.formatted(list(10_001, n -> "[" + n % 10_000 + "," + n % 2 + "]")))),
                file("A row", "a name of 201", 422, "200", CAPTURES, text(() -> "year,site\n2020," + "x".repeat(201))),
                file(
                        "A row",
                        "a note of 2,001",
                        422,
                        "2000",
                        CAPTURES,
                        text(() -> "year,notes\n2020," + "x".repeat(2001))),
                file("An answer", "a million bad rows", 422, "never", CAPTURES, lines("date", 1_000_000, n -> "never")),
                file(
                        "Settings",
                        "an option of 4,001",
                        413,
                        "4000",
                        CAPTURES + "&columns=" + "x".repeat(4001),
                        text(() -> "year\n2020")));
    }

    private static Stream<PastLimit> ofAPopulation() {
        return Stream.of(
                file(
                        "Counts and stocking",
                        "201 series",
                        413,
                        "series",
                        "counts&population=" + POPULATION,
                        lines("series,year,count", 201, n -> "Reach " + n + ",2020,50")),
                file(
                        "Counts and stocking",
                        "6,001 releases",
                        413,
                        "6000",
                        "stocking&population=" + POPULATION,
                        lines("year,stocked,mean_length_mm", 6001, n -> "2020," + (n + 1) + ",160")));
    }

    private static PastLimit file(String row, String name, int status, String words, String kind, Body body) {
        return new PastLimit(row, name, status, words, posting("/submissions?kind=" + kind, body));
    }

    private static void zip(OutputStream out, int parts, Body each) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (int part = 1; part <= parts; part++) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet" + part + ".xml"));
            each.write(zip);
        }
        zip.finish();
    }

    private static void manySheets(OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "Simulated", "1.0")) {
            for (int sheet = 0; sheet <= 100; sheet++) {
                book.newWorksheet("s" + sheet).value(0, 0, "year");
            }
        }
    }

    private static void largeExcel97(OutputStream out) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet();
            book.write(out);
        }
        megabytes(65).write(out);
    }

    private static Body variants() {
        String calls = "\t0/1".repeat(5001);
        return lines(
                "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t"
                        + list(5001, n -> "F" + n).replace(',', '\t'),
                10_000,
                n -> "1\t" + (n + 1) + "\t.\tA\tG\t.\tPASS\t.\tGT" + calls);
    }
}
