package org.scute.ingest.store;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.kit.db.Sql;
import org.scute.kit.work.Worker;

/** After an upgrade, goes once through the live files that an earlier reader took. Their records stay as they are. */
@Singleton
class Review {
    /** Goes up with each release that reads or publishes files differently. */
    static final int READER = 1;

    private final Sql sql;
    private final Submissions submissions;
    private final Contents contents;
    private final Intake intake;
    private final Worker worker = new Worker("review", Duration.ofHours(1), this::reviewNext);

    Review(Sql sql, Submissions submissions, Contents contents, Intake intake) {
        this.sql = sql;
        this.submissions = submissions;
        this.contents = contents;
        this.intake = intake;
    }

    void start(@Observes StartupEvent started) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent stopping) {
        worker.stop();
    }

    private boolean reviewNext() {
        Optional<String> next = sql.first(
                "select id from submission where state = 'LIVE' and reviewed_by < ? order by number limit 1",
                row -> row.getString(1),
                READER);
        next.ifPresent(id -> sql.transact(() -> {
            sql.lock("submission " + id);
            Submission submission = submissions.get(id);
            if (submission.reviewedBy < READER) {
                submission.reviewedBy = READER;
                publishAgain(submission, FileKind.of(submission.kind));
            }
        }));
        return next.isPresent();
    }

    /** The other services still hold the names that the earlier release let out. */
    private <R> void publishAgain(Submission submission, FileKind<R, ?> kind) {
        intake.publish(submission, kind, contents.records(submission, kind.type(), 0), submission.report());
        if (submission.kind == Kind.SUBSTRATE) {
            submissions.publishHoldings(List.of(submission.destination()));
        }
    }
}
