package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.privacy.Aliases;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Report;
import org.scute.kit.json.Json;

/** All of these detections are simulated. */
class DetectionsTest {
    private static final String HEADER = "transmitter,time,receiver\n";
    private static final LocalDate DAY = LocalDate.of(2021, 5, 14);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date and Time (UTC),Receiver,Transmitter,Station Name,Latitude,Longitude|2021-05-14 10:0%s:00,VR2W-1,A69-9001-7,Dam,+46.5,-84.25",
                "animal_id,detection_timestamp_utc,station_no,transmitter_codespace,transmitter_id,deploy_lat,deploy_long,receiver_sn,release_latitude,utc_release_date_time,station|3,2021-05-14 10:0%s:00,2,A69-9001,7,46.5,-84.25,1,40,2020-01-01 00:00:00,Dam",
                "commonName,dateLastModified,station,receiver,tagName,codeSpace,dateCollectedUTC,decimalLongitude,decimalLatitude|lake sturgeon,2022-01-01,Dam,1,A69-9001-7,A69-9001,2021-05-14 10:0%s:00,-84.25,46.5",
                "Timestamp,Receiver,CodeSpace,Signal,Standard.name,lat,lon|2021-05-14T10:0%s:00Z,1,A69-9001,7,Dam,46.5,-84.25",
                "Date,Time (EST),Station,Transmitter,lat,lon|5/13/2021,9:0%s PM,Dam,A69-9001-7,46.5,-84.25",
                "Date,Station,Transmitter,lat,lon|2021-05-14 10:0%s,Dam,A69-9001-7,46.5,-84.25"
            })
    void everyExportGivesTheSameDay(String header, String row) {
        assertThat(Reads.of(Kind.DETECTIONS, header + "\n" + row.formatted(1) + "\n" + row.formatted(4) + "\n")
                        .records())
                .extracting("transmitter", "date", "station", "latitude", "longitude", "detections")
                .containsExactly(tuple("A69-9001-7", DAY, "Dam", 46.5, -84.25, 2L));
    }

    @Test
    void aDetectionNeedsASecondAtItsReceiverWithinAnHour() {
        Reads<?> read = Reads.of(Kind.DETECTIONS, HEADER + """
        T1,2021-05-14 23:00:00,A
        T2,2021-05-14 10:00:00,A
        T2,2021-05-14 11:00:01,A
        T2,2021-05-14 10:01:00,B
        T2,2021-05-14 10:01:00,B
        T1,2021-05-15,A
        """);
        assertThat(read.records())
                .extracting("transmitter", "date")
                .containsExactly(tuple("T1", DAY), tuple("T1", DAY.plusDays(1)));
        assertThat(read.report().reduced().leftOut())
                .extracting("reason", "rows")
                .containsExactly(tuple("false-detections", 3L), tuple("dead-or-shed", 0L), tuple("repeats", 1L));
    }

    @Test
    void daysWithoutTimesAreNotScreened() {
        Reads<?> read = Reads.of(Kind.DETECTIONS, "Month,Day,Year,Receiver,Transmitter\n5,14,2021,11,48368\n");
        assertThat(read.records()).extracting("transmitter", "date").containsExactly(tuple("48368", DAY));
        assertThat(read.warnings()).contains("cannot be screened");
    }

    @Test
    void aTransmitterThatLiesStillForGoodIsLeftOut() {
        Reads<?> read = Reads.of(
                Kind.DETECTIONS,
                HEADER
                        + stay("DIED1", "A", 0, 5, 1)
                        + stay("DIED1", "B", 10, 90, 1)
                        + stay("SHED1", "A", 0, 40, 3)
                        + stay("WINTERED1", "A", 0, 150, 1)
                        + stay("WINTERED1", "B", 151, 1, 1)
                        + stay("VISITS1", "A", 0, 40, 4)
                        + stay("BRIEF1", "A", 0, 89, 1));
        assertThat(read.records().stream()
                        .collect(Collectors.groupingBy(
                                day -> json(day).path("transmitter").asText(), Collectors.counting())))
                .isEqualTo(Map.of("DIED1", 6L, "WINTERED1", 151L, "VISITS1", 40L, "BRIEF1", 89L));
        assertThat(read.report().reduced().leftOut()).contains(new Report.LeftOut("dead-or-shed", 2 * (89 + 40)));
        assertThat(read.warnings()).contains("DIED1, SHED1");
    }

    @Property(seed = "31", tries = 100)
    void rowsInAnyOrderGiveWhatComparingEveryPairDoes(@ForAll long seed) {
        record Ping(int transmitter, int receiver, int second) {}
        Random random = new Random(seed);
        List<Ping> pings = Stream.generate(
                        () -> new Ping(random.nextInt(3), random.nextInt(3), 600 * random.nextInt(500)))
                .limit(150)
                .toList();
        Map<String, Long> expected = pings.stream()
                .distinct()
                .filter(ping -> pings.stream()
                        .anyMatch(other -> !other.equals(ping)
                                && other.transmitter == ping.transmitter
                                && other.receiver == ping.receiver
                                && Math.abs(other.second - ping.second) <= 3600))
                .collect(Collectors.groupingBy(
                        ping -> "T" + ping.transmitter + DAY.plusDays(ping.second / 86_400) + "R" + ping.receiver,
                        Collectors.counting()));

        Reads<?> read = Reads.of(
                Kind.DETECTIONS,
                pings.stream()
                        .map(ping -> "T" + ping.transmitter + ","
                                + DAY.atStartOfDay().plusSeconds(ping.second) + ",R" + ping.receiver + "\n")
                        .collect(Collectors.joining("", HEADER, "")));

        assertThat(read.records().stream()
                        .map(DetectionsTest::json)
                        .collect(Collectors.toMap(
                                day -> day.path("transmitter").asText()
                                        + day.path("date").asText()
                                        + day.path("station").asText(),
                                day -> day.path("detections").asLong())))
                .isEqualTo(expected);
        assertThat(read.report().reduced().leftOut().stream()
                                .mapToLong(Report.LeftOut::rows)
                                .sum()
                        + expected.values().stream().mapToLong(Long::longValue).sum())
                .isEqualTo(read.report().rows());
    }

    @Test
    void stationsNeverLeaveTheirAgency() {
        for (Veil.Audience audience : Veil.Audience.values()) {
            List<JsonNode> days =
                    leaving(FileKind.of(Kind.DETECTIONS), new Veil(new Aliases("secret"), ReadOptions.NONE, audience));
            assertThat(days.toString())
                    .doesNotContainIgnoringCase("dam")
                    .doesNotContain("46.5", "84.2")
                    .contains("A69-9001-7");
            assertThat(days)
                    .extracting(day -> day.path("station").asText())
                    .hasSize(2)
                    .containsOnly(days.get(0).path("station").asText());
        }
    }

    private static <R> List<JsonNode> leaving(FileKind<R, ?> kind, Veil veil) {
        return Reads.of(
                        kind,
                        "transmitter,date,station,lat,lon\nA69-9001-7,2021-05-14,Dam,46.5,-84.2\nA69-9001-7,2021-05-15,DAM,46.5,-84.2\n"
                                .getBytes(UTF_8))
                .records()
                .stream()
                .map(day -> json(kind.leaving(day, veil)))
                .toList();
    }

    private static JsonNode json(Object record) {
        return Json.mapper().valueToTree(record);
    }

    private static String stay(String transmitter, String receiver, int from, int days, int every) {
        return IntStream.range(0, days)
                .mapToObj(day -> "%1$s,%2$s 10:00:00,%3$s\n%1$s,%2$s 10:02:00,%3$s\n"
                        .formatted(transmitter, DAY.plusDays(from + (long) day * every), receiver))
                .collect(Collectors.joining());
    }
}
