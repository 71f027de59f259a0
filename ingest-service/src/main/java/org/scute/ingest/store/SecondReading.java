package org.scute.ingest.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.reading.Limits;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.RowFault;
import org.scute.ingest.reading.Sink;
import org.scute.ingest.reading.Source;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;

/**
 * A stored original as this release reads it.
 *
 * @param report null where the stored records must stand, as this release would refuse the file or some rows of it
 * @param doubt what the owner should know of that
 */
record SecondReading(@Nullable Report report, @Nullable String doubt) {
    private static final String OPENING =
            "This file was accepted by an earlier release, and its records stand as they were. ";
    private static final String REMEDY = " To settle it, send the file again in place of this one, with replaces.";

    static <R> SecondReading of(Submission stored, FileKind<R, ?> kind, Contents contents, Sink<R> sink)
            throws IOException {
        Path file = Files.createTempFile("original", "");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                contents.copyOriginal(stored, out);
            }
            Report report = kind.read(
                    new Source(
                            file,
                            stored.options(),
                            stored.species,
                            LocalDate.ofInstant(stored.receivedAt, ZoneOffset.UTC)),
                    sink);
            Set<Long> before =
                    stored.report().skipped().stream().map(RowFault::row).collect(Collectors.toSet());
            Optional<RowFault> newlyBad = report.skipped().stream()
                    .filter(fault -> !before.contains(fault.row()))
                    .findFirst();
            boolean allListed = stored.report().skipped().size() < Limits.FAULTS_LISTED;
            if (report.skippedRows() > stored.report().skippedRows() || (allListed && newlyBad.isPresent())) {
                return doubted("More of its rows would now be left out."
                        + newlyBad.map(SecondReading::worded).orElse(""));
            }
            return new SecondReading(report, null);
        } catch (BadRows refused) {
            return doubted("It would now be refused." + worded(refused.faults().get(0)));
        } catch (Refusal refused) {
            return doubted("It would now be refused. " + refused.reason());
        } finally {
            Files.delete(file);
        }
    }

    /** For a file that is still accepted, but gives other records than those that are stored. */
    static String differs(long row) {
        return OPENING + "It would now be read differently" + (row > 0 ? ", first at row " + row : "")
                + ". A dry run shows how, and an admin's rebuild applies it.";
    }

    /** Puts a doubt among the file's warnings, in place of any earlier one. */
    static void tell(Submission stored, String doubt) {
        Report old = stored.report();
        stored.report = Json.text(old.withOnlyWarnings(
                Stream.concat(old.warnings().stream().filter(warning -> !warning.startsWith(OPENING)), Stream.of(doubt))
                        .toList()));
    }

    private static SecondReading doubted(String why) {
        return new SecondReading(null, OPENING + why + REMEDY);
    }

    private static String worded(RowFault fault) {
        return " Row " + fault.row() + ": " + fault.message();
    }
}
