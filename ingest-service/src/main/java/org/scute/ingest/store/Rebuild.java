package org.scute.ingest.store;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.scute.events.Destination;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.reading.Report;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

/** Reads every live original again, and publishes everything anew. */
@Singleton
public class Rebuild {
    private final Sql sql;
    private final Register register;
    private final Runs runs;
    private final Submissions submissions;
    private final Contents contents;
    private final Sightings sightings;
    private final Intake intake;

    Rebuild(
            Sql sql,
            Register register,
            Runs runs,
            Submissions submissions,
            Contents contents,
            Sightings sightings,
            Intake intake) {
        this.sql = sql;
        this.register = register;
        this.runs = runs;
        this.submissions = submissions;
        this.contents = contents;
        this.sightings = sightings;
        this.intake = intake;
    }

    /** @param keptAsStored the files that this release would refuse, or take fewer rows of; the records that were accepted from them stand */
    public record Rebuilt(int files, List<String> keptAsStored) {}

    public Rebuilt run() throws IOException {
        List<String> live =
                sql.list("select id from submission where state = 'LIVE' order by number", row -> row.getString(1));
        List<String> kept = new ArrayList<>();
        for (String id : live) {
            Submission submission = submissions.get(id);
            if (!readAgain(submission, FileKind.of(submission.kind))) {
                kept.add(id);
            }
        }
        register.republish();
        runs.republish();
        for (Destination to : sql.list(
                "select distinct destination_type, destination_id from submission",
                row -> new Destination(Destination.Type.valueOf(row.getString(1)), row.getString(2)))) {
            submissions.publishHoldings(List.of(to));
        }
        return new Rebuilt(live.size(), kept);
    }

    private <R, E> boolean readAgain(Submission before, FileKind<R, E> kind) throws IOException {
        try (Spool<R> spool = new Spool<>(kind.type())) {
            SecondReading reading = SecondReading.of(before, kind, contents, spool);
            Report report = reading.report();
            sql.transact(() -> {
                sql.lock("submission " + before.id);
                Submission submission = submissions.get(before.id);
                if (submission.state != Submission.State.LIVE) {
                    return;
                }
                if (report == null) {
                    SecondReading.tell(submission, requireNonNull(reading.doubt()));
                    intake.publish(submission, kind, contents.records(submission, kind.type(), 0), submission.report());
                } else {
                    submission.report = Json.text(intake.checked(
                            report,
                            new Caller(submission.agency, Role.SUBMITTER),
                            submission.destination(),
                            kind,
                            spool,
                            submission));
                    sightings.forget(submission);
                    intake.keepAndPublish(submission, kind, spool, report);
                }
            });
            return report != null;
        }
    }
}
