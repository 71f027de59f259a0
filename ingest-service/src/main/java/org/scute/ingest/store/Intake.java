package org.scute.ingest.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.cell.Species;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.Report;
import org.scute.ingest.reading.Source;
import org.scute.ingest.reading.Tally;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.work.Cause;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Reads a file and, if it is sound, stores it with its records and its events in one transaction. */
@Singleton
public class Intake {
    private static final int RECORDS_SHOWN = 1000;

    private final Sql sql;
    private final Outbox outbox;
    private final Register register;
    private final Submissions submissions;
    private final Contents contents;
    private final Sightings sightings;
    private final Veils veils;
    private final CrossChecks crossChecks;

    Intake(
            Sql sql,
            Outbox outbox,
            Register register,
            Submissions submissions,
            Contents contents,
            Sightings sightings,
            Veils veils,
            CrossChecks crossChecks) {
        this.crossChecks = crossChecks;
        this.sql = sql;
        this.outbox = outbox;
        this.register = register;
        this.submissions = submissions;
        this.contents = contents;
        this.sightings = sightings;
        this.veils = veils;
    }

    /** @param created false where the same file was already live */
    public record Receipt(Submission submission, boolean created) {}

    /**
     * What a dry run found.
     *
     * @param questions those that the file can do without an answer to
     */
    public record Trial(Report report, List<Object> records, List<Problem.OpenQuestion> questions) {
        public Trial(Report report, List<Object> records) {
            this(report, records, List.of());
        }
    }

    public Trial dryRun(Sending sending) throws IOException {
        return dryRun(asOwner(sending), FileKind.of(sending.kind()));
    }

    public Receipt submit(Sending sending) throws IOException {
        return submit(sending, null);
    }

    /** @param embargoUntil null keeps the embargo of the file that this one repeats or replaces */
    public Receipt submit(Sending sending, @Nullable LocalDate embargoUntil) throws IOException {
        Optional<Submission> repeat =
                sending.replaces() == null && embargoUntil == null ? submissions.liveRepeat(sending) : Optional.empty();
        return repeat.isPresent()
                ? new Receipt(repeat.get(), false)
                : submit(asOwner(sending), embargoUntil, FileKind.of(sending.kind()));
    }

    /** A file stays its agency's when an admin mends it. */
    private Sending asOwner(Sending sent) {
        Caller owner = sent.replaces() == null
                ? sent.sender()
                : new Caller(
                        submissions.owned(sent.replaces(), sent.sender()).agency,
                        sent.sender().role());
        return new Sending(
                owner,
                sent.kind(),
                sent.destination(),
                sent.baseline(),
                sent.options(),
                sent.replaces(),
                sent.filename(),
                sent.upload());
    }

    private <R> Trial dryRun(Sending sending, FileKind<R, ?> kind) throws IOException {
        try (Spool<R> spool = new Spool<>(kind.type())) {
            Tally tally = new Tally(sending.options());
            Report report = Asking.read(kind, source(sending), tally, spool);
            int shown = report.recordsShown(RECORDS_SHOWN);
            List<Object> first = new ArrayList<>();
            for (Iterator<R> records = Contents.flatten(spool.batches()); records.hasNext() && first.size() < shown; ) {
                first.add(records.next());
            }
            return new Trial(
                    sql.transact(() -> {
                        Submission replaced =
                                sending.replaces() == null ? null : replaceable(sending, sending.replaces());
                        return submissions
                                .liveRepeat(sending)
                                .map(repeat -> report.withWarnings(List.of("This file is already stored, as "
                                        + repeat.id + ". Sending it again makes no second copy.")))
                                .orElseGet(() -> {
                                    try {
                                        return admitted(sending, kind, spool, report, replaced);
                                    } catch (Refusal clash) {
                                        // The reading is sound, and is what a dry run is asked for.
                                        return report.withWarnings(
                                                List.of("It would be refused here. " + clash.reason()));
                                    }
                                });
                    }),
                    first,
                    Asking.open(tally));
        }
    }

    private <R, E> Receipt submit(Sending sending, @Nullable LocalDate embargoUntil, FileKind<R, E> kind)
            throws IOException {
        Source source = source(sending);
        try (Spool<R> spool = new Spool<>(kind.type())) {
            Report report = Asking.read(kind, source, new Tally(sending.options()), spool);
            String id = UUID.randomUUID().toString();
            AtomicReference<Receipt> receipt = new AtomicReference<>();
            Cause.during(
                    id,
                    () -> sql.transact(() -> {
                        Receipt stored = store(id, sending, source, kind, spool, report);
                        if (embargoUntil != null) {
                            submissions.embargo(stored.submission().id, sending.sender(), embargoUntil);
                        }
                        receipt.set(stored);
                    }));
            return requireNonNull(receipt.get());
        }
    }

    private <R, E> Receipt store(
            String id, Sending sending, Source source, FileKind<R, E> kind, Spool<R> spool, Report report) {
        sql.lock("fingerprint " + sending.fingerprints().get(0));
        Submission repeat = submissions.liveRepeat(sending).orElse(null);
        Submission replaced = null;
        if (sending.replaces() != null) {
            sql.lock("submission " + sending.replaces());
            boolean done = repeat != null
                    && (repeat.id.equals(sending.replaces())
                            || repeat.id.equals(submissions.get(sending.replaces()).replacedBy));
            replaced = done ? null : replaceable(sending, sending.replaces());
        }
        Submission submission = repeat;
        if (submission == null) {
            submission = describe(id, sending, source);
            submission.embargoUntil = replaced == null ? null : replaced.embargoUntil;
            submission.byAdmin = replaced == null ? sending.sender().role() == Role.ADMIN : replaced.byAdmin;
            submission.report = Json.text(admitted(sending, kind, spool, report, replaced));
            submission.persist();
            contents.keepOriginal(submission, sending.upload().file());
            keepAndPublish(submission, kind, spool, report);
            register.bringIntoBeing(sending.destination());
            Optional.ofNullable(sending.baseline()).map(Destination::baseline).ifPresent(register::bringIntoBeing);
            Log.infof(
                    "Accepted %d records for %s",
                    report.accepted(), sending.destination().key());
        }
        if (replaced != null) {
            submissions.end(replaced, submission.id);
        }
        submissions.publishHoldings(
                replaced == null
                        ? List.of(sending.destination())
                        : List.of(sending.destination(), replaced.destination()));
        return new Receipt(submission, repeat == null);
    }

    private <R> Report admitted(
            Sending sending, FileKind<R, ?> kind, Spool<R> spool, Report report, @Nullable Submission replaced) {
        crossChecks.requireRoom(sending, spool, report, replaced);
        if (report.loci() != null) {
            sql.lock("genotypes");
            crossChecks.requireGenotypesFit(sending, report.loci(), spool, replaced);
        }
        return checked(
                report.withWarnings(twice(sending, replaced)),
                sending.sender(),
                sending.destination(),
                kind,
                spool,
                replaced);
    }

    /** The report, with what the other live files say against this one. */
    <R> Report checked(
            Report report,
            Caller sender,
            Destination to,
            FileKind<R, ?> kind,
            Spool<R> spool,
            @Nullable Submission replaced) {
        // A warning that a fish shrinks, or was sent twice for one day, would give an embargoed capture away.
        List<Long> unseen = Stream.concat(Stream.ofNullable(replaced), submissions.keptFrom(sender).stream())
                .map(file -> file.number)
                .toList();
        return report.withWarnings(sightings.check(spool.batches(), kind, unseen))
                .withWarnings(crossChecks.check(
                        to,
                        kind,
                        spool,
                        report,
                        kind.description().holdsPlaces()
                                ? unseen
                                : Stream.ofNullable(replaced)
                                        .map(file -> file.number)
                                        .toList()));
    }

    /** Follows {@link #checked} in one transaction. */
    <R, E> void keepAndPublish(Submission submission, FileKind<R, E> kind, Spool<R> spool, Report report) {
        contents.keepRecords(submission, spool);
        sightings.keep(submission);
        publish(submission, kind, Contents.flatten(spool.batches()), report);
    }

    <R, E> void publish(Submission submission, FileKind<R, E> kind, Iterator<R> records, Report report) {
        Veil veil = veils.forEvents(submission);
        List<String> loci = veil.loci(requireNonNullElse(report.loci(), List.of()));
        outbox.publish(
                kind.topic(),
                submission.id,
                Contents.mapped(records, record -> kind.leaving(record, veil)),
                rows -> kind.chunker().chunk(submission.destination(), loci, rows));
    }

    private Source source(Sending sending) {
        Destination to = sending.destination();
        String species = to.type() == Destination.Type.POPULATION
                ? register.population(to.id()).settings().species()
                : null;
        return new Source(
                sending.upload().file(),
                sending.options(),
                requireNonNullElse(species, Species.DEFAULT),
                LocalDate.now(ZoneOffset.UTC));
    }

    private Submission replaceable(Sending sending, String id) {
        Submission old = submissions.owned(id, sending.sender());
        Require.field(
                old.kind == sending.kind(), "replaces", "names a file of another kind. Withdraw that one instead.");
        if (old.state != Submission.State.LIVE) {
            throw new ProblemException(
                    409,
                    "replaces names a submission that is no longer live. Name "
                            + (old.replacedBy == null
                                    ? "a live one, or leave replaces out."
                                    : "the one that replaced it, " + old.replacedBy + "."));
        }
        return old;
    }

    private List<String> twice(Sending sending, @Nullable Submission replaced) {
        if (sending.kind() == Kind.RETURNS) {
            return List.of(); // A return counts once, however often it is sent.
        }
        return sql.list(
                "select id from submission where destination_type = ? and destination_id = ? and state = 'LIVE' and sha256 = ? and id <> ?",
                row -> "The same bytes are already live here as " + row.getString(1)
                        + ", from another agency or with other options. Unless they were read from another sheet, their rows now count twice: withdraw one.",
                sending.destination().type().name(),
                sending.destination().id(),
                sending.upload().sha256(),
                replaced == null ? "" : replaced.id);
    }

    private static Submission describe(String id, Sending sending, Source source) {
        Submission submission = new Submission();
        submission.id = id;
        submission.agency = sending.sender().agency();
        submission.reviewedBy = Review.READER;
        submission.kind = sending.kind();
        submission.destinationType = sending.destination().type();
        submission.destinationId = sending.destination().id();
        submission.baseline = sending.baseline();
        submission.filename = sending.filename();
        submission.bytes = sending.upload().bytes();
        submission.sha256 = sending.upload().sha256();
        submission.fingerprint = sending.fingerprints().get(0);
        submission.options = new String(Json.bytes(sending.options()), UTF_8);
        submission.species = source.species();
        submission.state = Submission.State.LIVE;
        submission.receivedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return submission;
    }
}
