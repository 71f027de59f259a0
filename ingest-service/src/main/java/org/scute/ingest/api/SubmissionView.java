package org.scute.ingest.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.reading.Report;
import org.scute.ingest.store.Intake;
import org.scute.ingest.store.Sending;
import org.scute.ingest.store.Submission;
import org.scute.ingest.store.Veils;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Problem;

/**
 * A submission, or what a dry run found.
 *
 * @param id null in a dry run, like the state and the time
 * @param sha256 of the bytes, for the owner; others get a keyed digest, against which no guess at the file can be tried
 * @param options as they were used, a profile's too; for the owner alone
 * @param embargoUntil the first day on which other agencies may see its records
 * @param records in a dry run, the first 1,000
 * @param questions in a dry run, those whose answers would give a better reading
 */
public record SubmissionView(
        @Nullable String id,
        Kind kind,
        String agency,
        @Nullable String population,
        @Nullable String area,
        @Nullable String baseline,
        Submission.@Nullable State state,
        @Nullable String replacedBy,
        @Nullable Instant receivedAt,
        @Nullable Instant endedAt,
        @Nullable String filename,
        long bytes,
        String sha256,
        @Nullable ReadOptions options,
        @JsonUnwrapped Report report,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Object> records,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Problem.OpenQuestion> questions,
        @Nullable LocalDate embargoUntil) {
    /** @deprecated It has no {@code embargoUntil}. */
    @Deprecated
    public SubmissionView(
            @Nullable String id,
            Kind kind,
            String agency,
            @Nullable String population,
            @Nullable String area,
            @Nullable String baseline,
            Submission.@Nullable State state,
            @Nullable String replacedBy,
            @Nullable Instant receivedAt,
            @Nullable Instant endedAt,
            @Nullable String filename,
            long bytes,
            String sha256,
            @Nullable ReadOptions options,
            Report report,
            @Nullable List<Object> records,
            @Nullable List<Problem.OpenQuestion> questions) {
        this(
                id,
                kind,
                agency,
                population,
                area,
                baseline,
                state,
                replacedBy,
                receivedAt,
                endedAt,
                filename,
                bytes,
                sha256,
                options,
                report,
                records,
                questions,
                null);
    }

    /** @deprecated It has no {@code questions}. */
    @Deprecated
    public SubmissionView(
            @Nullable String id,
            Kind kind,
            String agency,
            @Nullable String population,
            @Nullable String area,
            @Nullable String baseline,
            Submission.@Nullable State state,
            @Nullable String replacedBy,
            @Nullable Instant receivedAt,
            @Nullable Instant endedAt,
            @Nullable String filename,
            long bytes,
            String sha256,
            @Nullable ReadOptions options,
            Report report,
            @Nullable List<Object> records) {
        this(
                id,
                kind,
                agency,
                population,
                area,
                baseline,
                state,
                replacedBy,
                receivedAt,
                endedAt,
                filename,
                bytes,
                sha256,
                options,
                report,
                records,
                null,
                null);
    }

    static SubmissionView of(Submission stored, Caller caller, Veils veils) {
        boolean own = caller.owns(stored.agency);
        Destination to = stored.destination();
        return new SubmissionView(
                stored.id,
                stored.kind,
                stored.agency,
                idOf(to, Destination.Type.POPULATION),
                idOf(to, Destination.Type.AREA),
                baselineOf(to, stored.baseline),
                stored.state,
                stored.replacedBy,
                stored.receivedAt,
                stored.endedAt,
                own ? stored.filename : null,
                stored.bytes,
                own ? stored.sha256 : veils.aliases().digest(stored.sha256),
                own ? stored.options() : null,
                veils.report(stored, caller).withWarnings(own ? told(stored.embargoUntil) : List.of()),
                null,
                null,
                stored.embargoUntil);
    }

    static SubmissionView of(Sending sending, @Nullable LocalDate embargoUntil, Intake.Trial trial) {
        Destination to = sending.destination();
        return new SubmissionView(
                null,
                sending.kind(),
                sending.sender().agency(),
                idOf(to, Destination.Type.POPULATION),
                idOf(to, Destination.Type.AREA),
                baselineOf(to, sending.baseline()),
                null,
                null,
                null,
                null,
                sending.filename(),
                sending.upload().bytes(),
                sending.upload().sha256(),
                sending.options(),
                trial.report().withWarnings(told(embargoUntil)),
                trial.records(),
                trial.questions(),
                embargoUntil);
    }

    private static List<String> told(@Nullable LocalDate embargoUntil) {
        return embargoUntil == null
                ? List.of()
                : List.of(
                        "Other agencies see none of these records before " + embargoUntil
                                + ". Results rest on them all the same, and everyone sees those, with their yearly counts and totals.");
    }

    private static @Nullable String idOf(Destination to, Destination.Type type) {
        return to.type() == type ? to.id() : null;
    }

    private static @Nullable String baselineOf(Destination to, @Nullable String ofMixture) {
        return to.type() == Destination.Type.BASELINE ? to.id() : ofMixture;
    }
}
