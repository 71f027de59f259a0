package org.scute.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Simulated exports of VUE, of up to ten million rows, through the gateway to ingest and its heap of 512 MB. */
public final class ManyDetections {
    private static final int TRANSMITTERS = 500;
    private static final int RECEIVERS = 80;

    /** Nineteen detections of a passing fish, and one false one. */
    private static final int ROWS_A_VISIT = 20;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

    private ManyDetections() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            Steps.register(bench.api(), "heard", Steps.UNIT_6);
            Path file = bench.folder().resolve("detections.csv");
            for (int rows : List.of(1_000_000, 2_500_000, 5_000_000, 10_000_000)) {
                write(file, rows);
                send(bench, file, rows, true);
            }
            send(bench, file, 10_000_000, false);
        }
    }

    private static void send(Bench bench, Path file, int rows, boolean dryRun) throws IOException {
        long started = System.nanoTime();
        JsonNode answer = bench.api()
                .file("POST", "/submissions?kind=detections&population=heard&dryRun=" + dryRun, file)
                .orFail()
                .json();
        if (answer.path("accepted").asLong() != rows
                || answer.at("/reduced/leftOut/0/rows").asLong() != rows / ROWS_A_VISIT) {
            throw new IllegalStateException("The account is wrong: " + answer.path("reduced"));
        }
        Bench.print(
                "%,d rows (%d MB) %s after %.1f s, as %,d records",
                rows,
                Files.size(file) >> 20,
                dryRun ? "read and reduced" : "durable",
                Bench.secondsSince(started),
                answer.at("/reduced/records").asLong());
    }

    private static void write(Path file, int rows) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "Date and Time (UTC),Receiver,Transmitter,Transmitter Name,Transmitter Serial,Sensor Value,Sensor Unit,Station Name,Latitude,Longitude\n");
            for (int visit = 0; visit < rows / ROWS_A_VISIT; visit++) {
                int receiver = random.nextInt(RECEIVERS);
                int fish = random.nextInt(TRANSMITTERS);
                LocalDateTime start = LocalDateTime.of(2015, 1, 1, 0, 0).plusMinutes(10L * visit);
                for (int ping = 0; ping < ROWS_A_VISIT; ping++) {
                    out.write(TIME.format(start.plusSeconds(29L * ping)) + ",VR2W-" + (100_000 + receiver)
                            + (ping == 0 ? ",A69-1303-" + (1 + visit % 5000) : ",A69-9001-" + (1 + fish))
                            + ",,,,,Simulated " + receiver + ",46." + (10_000 + receiver) + ",-84.25\n");
                }
            }
        }
    }
}
