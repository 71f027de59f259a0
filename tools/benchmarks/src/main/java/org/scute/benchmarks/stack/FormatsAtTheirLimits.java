package org.scute.benchmarks.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.scute.events.Kind;
import org.scute.ingest.cell.Species;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.Source;

/** Writes a simulated file of each format at its limit, and reads it in a process with a heap of 512 MB. */
public final class FormatsAtTheirLimits {
    private static final int ROWS = 2_000_000;

    private FormatsAtTheirLimits() {}

    @FunctionalInterface
    private interface Maker {
        void write(OutputStream out) throws IOException;
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length > 0) {
            read(arguments[0], Path.of(arguments[1]));
            return;
        }
        measure("xls", FormatsAtTheirLimits::excel97);
        measure("xlsx", FormatsAtTheirLimits::isoDatesAndMergedCells);
        measure("dbf", FormatsAtTheirLimits::dBase);
        measure("inp", FormatsAtTheirLimits::histories);
        measure("vcf", FormatsAtTheirLimits::variants);
    }

    private static void measure(String format, Maker maker) throws IOException, InterruptedException {
        Path file = Files.createTempFile("limit", "." + format);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                maker.write(out);
            }
            int exit = new ProcessBuilder(
                            ProcessHandle.current().info().command().orElseThrow(),
                            "-Xmx512m",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            FormatsAtTheirLimits.class.getName(),
                            format,
                            file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
            if (exit != 0) {
                throw new IllegalStateException("The " + format + " file was not read.");
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void read(String format, Path file) throws IOException {
        long started = System.nanoTime();
        Report report = FileKind.of(format.equals("vcf") ? Kind.MIXTURE : Kind.CAPTURES)
                .read(
                        new Source(
                                file,
                                ReadOptions.parse(Map.of("sheet", "all", "firstYear", "2000")),
                                Species.DEFAULT,
                                LocalDate.of(2026, 1, 1)),
                        (row, record) -> {});
        Bench.print(
                "%s, %d MB: %,d records in %.1f s (%.1f s of processor time)",
                report.format(),
                Files.size(file) >> 20,
                report.accepted(),
                Bench.secondsSince(started),
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0);
    }

    /** Just under both of its limits: 64 MB, and a million different texts. */
    private static void excel97(OutputStream out) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            for (int page = 0; page < 14; page++) {
                var sheet = book.createSheet();
                var header = sheet.createRow(0);
                header.createCell(0).setCellValue("year");
                header.createCell(1).setCellValue("tag");
                for (int at = 1; at < 65_536; at++) {
                    var row = sheet.createRow(at);
                    row.createCell(0).setCellValue(2020);
                    row.createCell(1).setCellValue("FL" + (1_000_000_000 + page * 65_536 + at));
                }
            }
            book.write(out);
        }
    }

    /** 200 MB unpacked, with no styles. */
    private static void isoDatesAndMergedCells(OutputStream out) throws IOException {
        int rows = 1_048_575;
        ZipOutputStream zip = new ZipOutputStream(out);
        Writer text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
        for (Map.Entry<String, String> part : Map.of(
                        "[Content_Types].xml", "<Types/>",
                        "xl/workbook.xml",
                                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets><sheet name=\"Fish\" sheetId=\"1\" r:id=\"s\"/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                                "<Relationships><Relationship Id=\"s\" Target=\"sheet.xml\"/></Relationships>")
                .entrySet()) {
            zip.putNextEntry(new ZipEntry(part.getKey()));
            zip.write(part.getValue().getBytes(UTF_8));
        }
        zip.putNextEntry(new ZipEntry("xl/sheet.xml"));
        String cell = "<c t=\"inlineStr\"><is><t>%s</t></is></c>";
        text.write("<worksheet><sheetData><row r=\"1\">" + cell.repeat(4).formatted("date", "tag", "TL (mm)", "site")
                + "</row>");
        for (int row = 2; row <= rows; row++) {
            text.write("<row r=\"" + row + "\"><c t=\"d\"><v>2021-05-14T00:00:00</v></c>"
                    + cell.replace("%s", "999." + (100_000_000_000L + row)) + "<c><v>" + (600 + row % 900) + "</v></c>"
                    + (row % 2 == 0 ? cell.replace("%s", "Upper rapids, east bank") : "") + "</row>");
        }
        text.write("</sheetData><mergeCells>");
        for (int row = 2; row < rows; row += 2) {
            text.write("<mergeCell ref=\"D" + row + ":D" + (row + 1) + "\"/>");
        }
        text.write("</mergeCells></worksheet>");
        text.flush();
        zip.finish();
    }

    /** Two million records, and 200 MB. */
    private static void dBase(OutputStream out) throws IOException {
        List<String> names = List.of("DATE", "TAG", "TL_MM", "NOTES");
        byte[] widths = {8, 16, 4, 75};
        ByteBuffer header = ByteBuffer.allocate(33 + 32 * names.size()).order(ByteOrder.LITTLE_ENDIAN);
        header.put(new byte[] {3, 121, 1, 1})
                .putInt(ROWS)
                .putShort((short) header.capacity())
                .putShort((short) 104);
        for (int i = 0; i < names.size(); i++) {
            header.put(32 + 32 * i, names.get(i).getBytes(UTF_8))
                    .put(43 + 32 * i, (byte) "DCNC".charAt(i))
                    .put(48 + 32 * i, widths[i]);
        }
        out.write(header.put(header.capacity() - 1, (byte) '\r').array());
        for (int row = 0; row < ROWS; row++) {
            out.write((" 20210514999." + (100_000_000_000L + row) + (1000 + row % 900) + "simulated" + " ".repeat(66))
                    .getBytes(UTF_8));
        }
    }

    /** Two million captures. */
    private static void histories(OutputStream out) throws IOException {
        for (int fish = 0; fish < ROWS / 2; fish++) {
            out.write(("0".repeat(fish % 19) + "11" + "0".repeat(18 - fish % 19) + " 1;\n").getBytes(UTF_8));
        }
    }

    /** 10,000 loci of 5,000 fish, which is nearly 200 MB. */
    private static void variants(OutputStream out) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> calls = List.of("\t0/0", "\t0/1", "\t1/1", "\t./.");
        out.write(IntStream.range(0, 5000)
                .mapToObj(fish -> "\tF" + fish)
                .collect(Collectors.joining(
                        "", "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT", "\n"))
                .getBytes(UTF_8));
        for (int locus = 1; locus <= 10_000; locus++) {
            out.write(random.ints(5000, 0, 4)
                    .mapToObj(calls::get)
                    .collect(Collectors.joining("", "1\t" + locus + "\t.\tA\tG\t.\tPASS\t.\tGT", "\n"))
                    .getBytes(UTF_8));
        }
    }
}
