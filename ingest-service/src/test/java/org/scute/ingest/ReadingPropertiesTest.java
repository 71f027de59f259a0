package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadRows;
import org.scute.numerics.Refusal;

/** Simulated tables in random dialects, and valid files with random damage. */
class ReadingPropertiesTest {
    @Property(seed = "7", tries = 300)
    void aTableSavedAnyOrdinaryWayGivesItsRecords(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = pick(random, ",", ";", "\t", "|");
        boolean comma = random.nextBoolean();
        boolean centimetres = random.nextBoolean();
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                pick(random, "yyyy-MM-dd", "d/M/yyyy", "M/d/yy", "dd.MM.yyyy", "dd-MMM-yyyy", "MMMM d, yyyy"),
                Locale.US);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
        Collections.shuffle(order, random);
        Function<List<String>, String> line = cells -> order.stream()
                .map(cells::get)
                .map(cell -> cell.contains(separator) || cell.contains("\"") || random.nextInt(5) == 0
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : pick(random, "", " ") + cell)
                .collect(Collectors.joining(separator));

        List<String> lines = new ArrayList<>(random.nextBoolean() ? List.of("Relevé du printemps", "") : List.of());
        lines.add(line.apply(List.of(
                pick(random, "date", "Capture Date", "DATE"),
                pick(random, "tag", "PIT #", "Pit Tag"),
                pick(random, "TL (%s)", "total_length_%s", "Total Length [%s]").formatted(centimetres ? "cm" : "mm"),
                pick(random, "weight_kg", "Mass (KG)"),
                pick(random, "site", "Location"))));
        List<String> expected = new ArrayList<>();
        for (int row = 0, rows = 1 + random.nextInt(12); row < rows; row++) {
            LocalDate date = LocalDate.of(
                    1990 + random.nextInt(35),
                    1 + random.nextInt(12),
                    row == 0 ? 13 + random.nextInt(15) : 1 + random.nextInt(28));
            long serial = random.nextLong(1L << 36, 1L << 37);
            int lengthMm = 200 + random.nextInt(1800);
            BigDecimal weight = random.nextInt(4) == 0 ? null : BigDecimal.valueOf(1000 + random.nextInt(90_000), 3);
            String site = pick(random, "Rivière", "Bay, north", "the \"pool\"", "a;b");
            UnaryOperator<String> number = text -> comma ? text.replace('.', ',') : text;
            lines.add(line.apply(List.of(
                    dates.format(date),
                    pick(random, "3D9.%010X", "3d9.%010x", "985.%012d", "985%012d")
                            .formatted(serial),
                    number.apply(
                            BigDecimal.valueOf(lengthMm, centimetres ? 1 : 0).toPlainString()),
                    weight == null ? pick(random, "", "NA", ".") : number.apply(weight.toPlainString()),
                    site)));
            lines.addAll(random.nextInt(6) == 0 ? List.of(separator.repeat(random.nextInt(5))) : List.of());
            expected.add("%s [985.%012d] %s %s %s"
                    .formatted(date, serial, (double) lengthMm, weight == null ? null : weight.doubleValue(), site));
        }
        String end = pick(random, "\n", "\r\n", "\r");
        Charset charset = Charset.forName(pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        String text = (charset.name().startsWith("UTF") ? pick(random, "", "\uFEFF") : "")
                + String.join(end, lines)
                + pick(random, "", end);

        assertThat(Reads.of(FileKind.CAPTURES, text.getBytes(charset)).records())
                .as(text)
                .extracting(fish -> "%s %s %s %s %s"
                        .formatted(fish.date(), fish.tags(), fish.totalLengthMm(), fish.weightKg(), fish.site()))
                .isEqualTo(expected);
    }

    @Property(seed = "11", tries = 1500)
    void aDamagedFileGivesRecordsOrANamedError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String captures =
                "Date,PIT,TL (cm),weight_kg,sex,species\n5/14/2021,3D9.1C2D929849,123.4,\"1,5\",f,LAS\n14-May-21,985121023666249,90 cm,,m,\n";
        Sample sample = pick(
                random,
                new Sample(Kind.CAPTURES, captures),
                new Sample(Kind.BASELINE, GenotypeTest.GENEPOP),
                new Sample(Kind.BASELINE, GenotypeTest.FSTAT),
                new Sample(Kind.BASELINE, GenotypeTest.STRUCTURE),
                new Sample(Kind.MIXTURE, GenotypeTest.STRUCTURE),
                new Sample(Kind.MIXTURE, GenotypeTest.TABLE),
                new Sample(Kind.MIXTURE, FormatsTest.VCF),
                new Sample(Kind.CAPTURES, "/* Occasions: 2018 2019 2020 2021 */\n" + FormatsTest.MARK),
                new Sample(Kind.HARVEST, "year,harvested,sex,checked,tagged\n2018,40,f,30,2\n"),
                new Sample(Kind.COUNTS, "year,count,lower,upper,of,scale\n2018,40.5,30,52,spawners,census\n"),
                new Sample(
                        Kind.DETECTIONS,
                        "time,receiver,codespace,signal,lat,lon\n2021-05-14 03:38:00,R,A69-1601,7,46,-84\n2021-05-14 03:39:00,R,A69-1601,7,46,-84\n"),
                new Sample(
                        Kind.RETURNS, "Recap date,Tag #,Kept?,Reward,Angler\n5/14/2021,ST1,Y,$100,A\n2019,ST2,,20,B\n"),
                new Sample(Kind.STOCKING, "YEAR,MONTH,DAY,NO_STOCKED\n2018,5,9,1035\n"),
                new Sample(Kind.SETS, "set_id,date,hours,depth\nA,2021-05-14,2,4.5\n"),
                new Sample(Kind.TELEMETRY, "fish,date,time,x,y\nA,2021-05-14,03:38:00+01:00,1,2\n"),
                new Sample(
                        Kind.SUBSTRATE,
                        "{\"features\":[{\"properties\":{\"substrate\":\"sand\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,0]]]}}]}"));
        byte[] file = sample.text().equals(captures) && random.nextBoolean()
                ? damagedInside(Reads.captures(captures).export(FileKind.CAPTURES, "xlsx"), random)
                : damaged(sample.text().getBytes(UTF_8), random);
        assertRecordsOrANamedError(sample.kind(), file, random);
    }

    @Property(seed = "17", tries = 1500)
    void aDamagedBinaryFileGivesRecordsOrANamedError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = random.nextBoolean()
                ? OlderFormats.excel97(
                        List.of(List.of("date", "tag", "TL (mm)"), List.of(LocalDate.of(2021, 5, 14), "F1", 912.5)),
                        book -> {})
                : OlderFormats.dBase(
                        List.of("DATE D 8", "TAG C 6", "TL_MM N 5"),
                        List.of("20210514,F1,912", "*20210515,F2,", "20210516,,1240"));
        // Bytes change in place, as one that is put in or taken out spoils all that follows.
        for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
            file[random.nextInt(file.length)] = (byte) (int) pick(random, 0, 1, 127, 255, random.nextInt(256));
        }
        assertRecordsOrANamedError(Kind.CAPTURES, random.nextInt(10) == 0 ? damaged(file, random) : file, random);
    }

    private static void assertRecordsOrANamedError(Kind kind, byte[] file, Random random) {
        String skip = "skipBadRows=" + random.nextBoolean();
        Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            try {
                Reads<?> read = Reads.of(FileKind.of(kind), file, skip);
                if (kind == Kind.DETECTIONS) {
                    assertThat(read.records())
                            .hasSize((int) read.report().reduced().records());
                    return;
                }
                assertThat(read.records()).isNotEmpty();
                assertThat(kind == Kind.SUBSTRATE
                                || read.records().size() == read.report().accepted())
                        .isTrue();
            } catch (Refusal | BadRows named) {
                assertThat(named.getMessage()).contains(". ");
            }
        });
    }

    private record Sample(Kind kind, String text) {}

    private static byte[] damaged(byte[] whole, Random random) {
        StringBuilder bytes = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !bytes.isEmpty(); edits--) {
            int at = random.nextInt(bytes.length());
            String with = pick(
                    random,
                    "",
                    "",
                    "\"",
                    ",",
                    "\n",
                    " ",
                    "/",
                    "0",
                    "99999999999",
                    "-",
                    ".",
                    "\0",
                    "Pop\n",
                    String.valueOf((char) random.nextInt(256)));
            bytes.replace(at, random.nextInt(12) == 0 ? bytes.length() : at + random.nextInt(4), with);
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Damages the archive itself, or one of the parts within it. */
    private static byte[] damagedInside(byte[] workbook, Random random) throws IOException {
        String part = pick(random, "archive", "sheet1", "sheet1", "workbook", "styles");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Path file = Files.write(Files.createTempFile("workbook", ""), workbook);
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] content = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().contains(part) ? damaged(content, random) : content);
            }
        }
        Files.delete(file);
        return part.equals("archive") ? damaged(workbook, random) : bytes.toByteArray();
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
