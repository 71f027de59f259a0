package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scute.events.Capture;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.records.CaptureRecord;
import org.scute.numerics.Refusal;

/** Workbooks written out by hand, part by part, so that no library's habits hide in them. */
class WorkbookTest {
    private static final String MAIN =
            "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\" xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"";
    private static final String HEADER = row(1, text("date"), text("tag"), text("TL (m)"));
    private static final String DATE = "<c s=\"1\"><v>%s</v></c>";

    @Test
    void dateCellsFormulasAndNumericTagsAreRead() throws IOException {
        List<CaptureRecord> fish = read(workbook(
                        "",
                        HEADER
                                + row(
                                        2,
                                        DATE.formatted(44330),
                                        "<c><v>9.85121023666249E+14</v></c>",
                                        "<c><f>1234/1000</f><v>1.234</v></c>")
                                + row(
                                        3,
                                        DATE.formatted(44331),
                                        "<c><v>985.12102366624998</v></c>",
                                        "<c><v>0.90000000000000002</v></c>")
                                + row(4, text("2021-05-16"), "<c s=\"2\"><v>123456789</v></c>")))
                .records();
        assertThat(fish)
                .extracting(each -> each.date() + " " + each.tags() + " " + each.totalLengthMm())
                .containsExactly(
                        "2021-05-14 [985.121023666249] 1234.0",
                        "2021-05-15 [985.121023666250] 900.0",
                        "2021-05-16 [0123456789] null");
    }

    // The two systems are 1,462 days apart.
    @ParameterizedTest
    @ValueSource(strings = {"1", "true"})
    void the1904DateSystemIsRead(String flag) throws IOException {
        assertThat(read(workbook(
                                "date1904=\"" + flag + "\"",
                                HEADER + row(2, DATE.formatted(44330 - 1462)) + row(3, "<c><v>42868</v></c>")))
                        .records())
                .extracting(CaptureRecord::date)
                .containsOnly(LocalDate.of(2021, 5, 14));
    }

    @Test
    void aFaultNamesTheRowThatTheSpreadsheetShows() throws IOException {
        byte[] file = workbook(
                "", HEADER + row(9, DATE.formatted(44330), "<c><v>985121000000000</v></c>", "<c><f>A1</f></c>"));
        assertThat(catchThrowableOfType(BadRows.class, () -> read(file)).faults())
                .extracting(fault -> fault.row() + " " + fault.column())
                .containsExactly("9 tag", "9 TL (m)");
    }

    @Test
    void aSheetOfNotesIsPassedOverButTwoTablesNeedAChoice() throws IOException {
        String table = HEADER + row(2, DATE.formatted(44330));
        assertThat(read(workbook("", row(1, text("Notes")), table)).warnings()).contains("\"Sheet2\"");
        byte[] two = workbook("", table, HEADER + row(2, DATE.formatted(44331)));
        assertThatThrownBy(() -> read(two)).hasMessageContaining("Give sheet one of");
        assertThat(read(two, "sheet=sheet2").first().date()).isEqualTo("2021-05-15");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int megabytes = 0; megabytes <= 200; megabytes++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(catchThrowableOfType(Refusal.class, () -> read(bytes.toByteArray()))
                        .pastLimit())
                .isTrue();
    }

    @Test
    void aWorkbookThatIsCutShortIsRefused() throws IOException {
        byte[] whole = workbook("", HEADER + row(2, DATE.formatted(44330)));
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2))).hasMessageContaining("cut short");
    }

    @Test
    void anEntityCannotBringAFileIn(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("own.txt"), "A1");
        byte[] file = workbook(
                "",
                "<!DOCTYPE worksheet [<!ENTITY own SYSTEM \"" + own.toUri() + "\">]>" + HEADER
                        + row(2, DATE.formatted(44330), text("&own;")));
        assertThatThrownBy(() -> read(file)).isInstanceOf(Refusal.class).hasMessageContaining("damaged");
    }

    private static Reads<CaptureRecord> read(byte[] file, String... options) {
        return Reads.of(FileKind.CAPTURES, file, options);
    }

    private static String text(String value) {
        return "<c t=\"inlineStr\"><is><t>" + value + "</t></is></c>";
    }

    private static String row(int number, String... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> cells[i].replaceFirst("<c", "<c r=\"" + (char) ('A' + i) + number + "\""))
                .collect(Collectors.joining("", "<row r=\"" + number + "\">", "</row>"));
    }

    /** A bar in a sheet sets what follows its rows apart from them. */
    private static byte[] workbook(String properties, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int n = 1; n <= sheets.length; n++) {
            names.append("<sheet name=\"Sheet%1$d\" sheetId=\"%1$d\" r:id=\"s%1$d\"/>".formatted(n));
            links.append("<Relationship Id=\"s%1$d\" Target=\"worksheets/sheet%1$d.xml\"/>".formatted(n));
            int rows = sheets[n - 1].indexOf("<row");
            parts.put(
                    "xl/worksheets/sheet" + n + ".xml",
                    sheets[n - 1].substring(0, rows) + "<worksheet " + MAIN + "><sheetData>"
                            + (sheets[n - 1].substring(rows) + "|")
                                    .replaceFirst("\\|", "</sheetData>")
                                    .replace("|", "") + "</worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook " + MAIN + "><workbookPr " + properties + "/><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet " + MAIN
                        + "><numFmts><numFmt numFmtId=\"164\" formatCode=\"0000000000\"/></numFmts><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/><xf numFmtId=\"164\"/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void isoDateCellsAndAWorkbookWithNoStylesAreRead() throws IOException {
        byte[] file =
                workbook("", HEADER + row(2, "<c s=\"1\" t=\"d\"><v>2023-03-15T00:00:00</v></c>", text("t=\"d\" 1")));

        assertThat(read(file).first().date()).isEqualTo("2023-03-15");
        assertThat(read(without(file, "xl/styles.xml")).first().tags()).containsExactly("T=\"D\" 1");
        assertThat(read(without(workbook("", HEADER + row(2, "<c><v>44330</v></c>")), "xl/styles.xml"))
                        .first()
                        .date())
                .isEqualTo("2021-05-14");
    }

    @Test
    void mergedCellsRepeatDownwardsButNeverACount() throws IOException {
        String rows = row(2, "<c><v>2021</v></c>", text("dead")) + row(3, "<c><v>2022</v></c>")
                + row(4, "<c><v>2023</v></c>") + "|<mergeCells><mergeCell ref=\"B2:B3\"/></mergeCells>";

        assertThat(read(workbook("", row(1, text("year"), text("fate")) + rows)).records())
                .extracting(CaptureRecord::fate)
                .containsExactly(Capture.Fate.DEAD, Capture.Fate.DEAD, Capture.Fate.RELEASED);
        byte[] stocking = workbook("", row(1, text("year"), text("stocked")) + rows.replace("dead", "500"));
        assertThatThrownBy(() -> Reads.of(FileKind.of(Kind.STOCKING), stocking))
                .hasMessageContaining("Row 3: The cell is merged");
    }

    @Test
    void everySheetIsReadUnderItsOwnHeader() throws IOException {
        String first = HEADER + row(2, DATE.formatted(44330), text("A1"), "<c><v>1.2</v></c>");
        String header = row(1, text("TL (cm)"), text("date"));

        assertThat(read(
                                workbook(
                                        "",
                                        first,
                                        row(1, text("Notes")),
                                        header + row(2, "<c><v>95</v></c>", DATE.formatted(44331))),
                                "sheet=all")
                        .records())
                .extracting(CaptureRecord::totalLengthMm)
                .containsExactly(1200.0, 950.0);
        byte[] bad = workbook("", first, header + row(2, "<c><v>950</v></c>", DATE.formatted(44331)));
        assertThatThrownBy(() -> read(bad, "sheet=1,2"))
                .hasMessageContaining("Row 2: Sheet \"Sheet2\": A total length");
    }

    private static byte[] without(byte[] workbook, String part) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.getName().equals(part)) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.transferTo(out);
                }
            }
        }
        return bytes.toByteArray();
    }
}
