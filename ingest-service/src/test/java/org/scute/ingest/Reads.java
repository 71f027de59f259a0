package org.scute.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scute.events.Genotypes;
import org.scute.events.Kind;
import org.scute.ingest.cell.Species;
import org.scute.ingest.export.Exports;
import org.scute.ingest.export.Part;
import org.scute.ingest.export.Surroundings;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.reading.Question;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.ingest.records.CaptureRecord;
import org.scute.numerics.Refusal;

/** Reads bytes as a file of some kind, on a fixed day. Options are written as a query, without escapes. */
record Reads<R>(Report report, List<R> records) {
    static final LocalDate TODAY = LocalDate.of(2026, 6, 15);

    static Reads<CaptureRecord> captures(String text, String... options) {
        return of(FileKind.CAPTURES, text.getBytes(UTF_8), options);
    }

    static Reads<Genotypes.Fish> baseline(String text, String... options) {
        return of(FileKind.BASELINE, text.getBytes(UTF_8), options);
    }

    static Reads<?> of(Kind kind, String text, String... options) {
        return of(FileKind.of(kind), text.getBytes(UTF_8), options);
    }

    static <R> Reads<R> of(FileKind<R, ?> kind, byte[] bytes, String... options) {
        return of(kind, bytes, new Tally(parse(options)), options);
    }

    /** What a dry run would ask, whether it refuses the file or not. */
    static List<Question> questions(Kind kind, byte[] bytes, String... options) {
        Tally tally = new Tally(parse(options));
        try {
            of(FileKind.of(kind), bytes, tally, options);
        } catch (Refusal refused) {
            assertThat(refused.code()).as(refused.getMessage()).isEqualTo("open-questions");
        } catch (BadRows refused) {
            assertThat(refused.faults()).isNotEmpty();
        }
        return tally.questions().all();
    }

    private static ReadOptions parse(String... options) {
        return ReadOptions.parse(Stream.of(options)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (one, other) -> one + "," + other)));
    }

    private static <R> Reads<R> of(FileKind<R, ?> kind, byte[] bytes, Tally tally, String... options) {
        try {
            Path file = Files.write(Files.createTempFile("read", ""), bytes);
            try {
                List<R> records = new ArrayList<>();
                return new Reads<>(
                        kind.read(
                                new Source(file, parse(options), Species.DEFAULT, TODAY),
                                tally,
                                (row, record) -> records.add(record)),
                        records);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    R first() {
        return records.get(0);
    }

    String warnings() {
        return String.join("\n", report.warnings());
    }

    byte[] export(FileKind<R, ?> kind, String format) throws IOException {
        return export(kind, List.of(this), format, new Surroundings("population/river", null, List.of(), Map.of()));
    }

    static <R> byte[] export(FileKind<R, ?> kind, List<Reads<R>> files, String format, Surroundings around)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Exports.of(
                        "river",
                        kind,
                        files.stream()
                                .map(file -> new Part<>(
                                        UUID.randomUUID().toString(), "agency", file.report, false, file.records))
                                .toList(),
                        format,
                        around)
                .body()
                .write(out);
        return out.toByteArray();
    }
}
