package org.scute.ingest.store;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.events.Kind;
import org.scute.ingest.kinds.FileKind;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.work.Chore;

/** After an upgrade, goes once through the live files that an earlier reader took. Their records stay as they are,
 * and their owners are told what this reader doubts. */
@Singleton
class Review extends Chore {
    /** Goes up with each release that reads or publishes files differently. */
    static final int READER = 4;

    /** The first that let out only what is known to be safe. */
    private static final int FIRST_DISCREET = 1;

    private final Sql sql;
    private final Submissions submissions;
    private final Contents contents;
    private final Intake intake;

    Review(Sql sql, Submissions submissions, Contents contents, Intake intake) {
        super("review", Duration.ofHours(1));
        this.sql = sql;
        this.submissions = submissions;
        this.contents = contents;
        this.intake = intake;
    }

    @Override
    protected boolean step() {
        Optional<String> next = sql.first(
                "select id from submission where state = 'LIVE' and reviewed_by < ? order by number limit 1",
                row -> row.getString(1),
                READER);
        next.map(submissions::get).ifPresent(stored -> review(stored, FileKind.of(stored.kind)));
        return next.isPresent();
    }

    private <R> void review(Submission stored, FileKind<R, ?> kind) {
        String doubt = doubt(stored, kind);
        sql.transact(() -> {
            sql.lock("submission " + stored.id);
            Submission submission = submissions.get(stored.id);
            if (submission.reviewedBy < FIRST_DISCREET) {
                publishAgain(submission, kind);
            }
            // A rebuild in the meantime has had the last word.
            if (doubt != null && submission.reviewedBy < READER && submission.report.equals(stored.report)) {
                SecondReading.tell(submission, doubt);
            }
            submission.reviewedBy = READER;
        });
    }

    private <R> @Nullable String doubt(Submission stored, FileKind<R, ?> kind) {
        Iterator<R> old = contents.records(stored, kind.type(), 0);
        long[] firstDifference = {0};
        try {
            SecondReading reading = SecondReading.of(stored, kind, contents, (row, record) -> {
                if (firstDifference[0] == 0
                        && !(old.hasNext() && Arrays.equals(Json.bytes(old.next()), Json.bytes(record)))) {
                    firstDifference[0] = row;
                }
            });
            return reading.doubt() == null && (firstDifference[0] > 0 || old.hasNext())
                    ? SecondReading.differs(firstDifference[0])
                    : reading.doubt();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The other services still hold the names that the earlier release let out. */
    private <R> void publishAgain(Submission submission, FileKind<R, ?> kind) {
        intake.publish(submission, kind, contents.records(submission, kind.type(), 0), submission.report());
        if (submission.kind == Kind.SUBSTRATE) {
            submissions.publishHoldings(List.of(submission.destination()));
        }
    }
}
