package org.scute.kit.slow;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.scute.kit.db.Sha256;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.refresh.RefreshQueue;
import org.scute.kit.refresh.Subject;
import org.scute.kit.result.Forgetting;

/**
 * The answers of every {@link SlowAnalysis}. The last few of each subject are kept, so withdrawing a file brings the
 * earlier answer back at once.
 */
@Singleton
public class SlowResults {
    static final int KEPT = 8;

    private final Sql sql;
    private final RefreshQueue queue;
    private final String version;

    /** One analysis of one subject, on one input given as JSON. */
    record Task(Subject subject, String digest, String input, boolean large) {}

    /** @param answered whether the owner has its answer already */
    record Request(Task task, boolean answered) {}

    private record Queued(Subject subject, String digest) {}

    SlowResults(Sql sql, RefreshQueue queue, @ConfigProperty(name = "quarkus.application.version") String version) {
        this.sql = sql;
        this.queue = queue;
        this.version = version;
    }

    /** @param owner the result that rests on the answers. It is marked stale as each settles, and lends them its id */
    public SlowRequests requestsOf(Subject owner) {
        return new SlowRequests(this, owner);
    }

    /** The text whose digest identifies an input. It holds the software's version, as another may give other numbers. */
    public String stampOf(Object input) {
        return stamp(Json.text(input));
    }

    /** Looks an answer up without asking for it, by the {@link #stampOf} its input. */
    public <R> Answer<R> find(SlowAnalysis<?, R> analysis, String id, String stamp) {
        return answer(new Subject(analysis.name(), id), Sha256.of(stamp), analysis.resultType());
    }

    void forget(@Observes Forgetting rebuild) {
        sql.update("delete from slow_result");
    }

    /** The name of the job that computes an analysis' large inputs, or its others. */
    static String lane(String analysis, boolean large) {
        return large ? analysis + "-large" : analysis;
    }

    Task task(Subject subject, Object input, boolean large) {
        String json = Json.text(input);
        return new Task(subject, Sha256.of(stamp(json)), json, large);
    }

    <R> Answer<R> answer(Subject subject, String digest, Class<R> type) {
        return sql.first(
                        "select result, reason from slow_result where subject = ? and digest = ?",
                        row -> {
                            String result = row.getString(1);
                            return new Answer<R>(result == null ? null : Json.read(result, type), row.getString(2));
                        },
                        subject.label(),
                        digest)
                .orElseGet(Answer::pending);
    }

    /**
     * Makes these the owner's current tasks. One that was current and pending already is in the queue, and will tell the owner.
     * One that settled after the owner looked is marked, and its job then only tells the owner. So is one that is dropped
     * unsettled, so that a fault of its own leaves the backlog at once.
     */
    void want(Subject owner, List<Request> requests) {
        sql.transact(() -> {
            Set<Queued> dropped = new HashSet<>(sql.list(
                    """
                    with released as (update slow_result set owner = null where owner = ? returning subject, large, digest, input)
                    select subject, large, digest from released where input is not null""",
                    row -> new Queued(inLane(Subject.parse(row.getString(1)), row.getBoolean(2)), row.getString(3)),
                    owner.label()));
            List<Subject> due = new ArrayList<>();
            for (Request request : requests) {
                Task task = request.task();
                var queued = new Queued(inLane(task.subject(), task.large()), task.digest());
                boolean pending = makeCurrent(owner, task);
                if (!(dropped.remove(queued) && queue.isStale(queued.subject)) && (pending || !request.answered())) {
                    due.add(queued.subject);
                }
            }
            dropped.forEach(one -> due.add(one.subject));
            queue.markStale(due);
        });
    }

    /** The subject's current task, if it is in this lane and has no answer yet. */
    Optional<Task> pending(Subject subject, boolean large) {
        return sql.first(
                "select digest, input from slow_result where subject = ? and large = ? and owner is not null and input is not null",
                row -> new Task(subject, row.getString(1), row.getString(2), large),
                subject.label(),
                large);
    }

    void settle(Task task, @Nullable String result, @Nullable String reason) {
        sql.update(
                "update slow_result set input = null, result = ?, reason = ? where subject = ? and digest = ?",
                result,
                reason,
                task.subject().label(),
                task.digest());
    }

    /** Marks the owner stale, if the answer that it now wants is there. */
    void tellOwner(Subject subject) {
        List<Subject> owners = sql.list(
                "select owner from slow_result where subject = ? and owner is not null and input is null",
                row -> Subject.parse(row.getString(1)),
                subject.label());
        sql.transact(() -> queue.markStale(owners));
    }

    /** Returns whether it is pending. An input may be megabytes long, so it is sent only where its row is new. */
    private boolean makeCurrent(Subject owner, Task task) {
        String subject = task.subject().label();
        Optional<Boolean> pending =
                sql.first("""
                update slow_result set owner = ?, large = ?, wanted = default where subject = ? and digest = ?
                returning input is not null""", row -> row.getBoolean(1), owner.label(), task.large(), subject, task.digest());
        if (pending.isEmpty()) {
            sql.update(
                    "insert into slow_result (subject, digest, owner, large, input) values (?, ?, ?, ?, ?)",
                    subject,
                    task.digest(),
                    owner.label(),
                    task.large(),
                    task.input());
            sql.update("""
                    delete from slow_result where subject = ? and digest not in
                        (select digest from slow_result where subject = ? order by wanted desc limit ?)""", subject, subject, KEPT);
        }
        return pending.orElse(true);
    }

    private String stamp(String json) {
        return version + json;
    }

    private static Subject inLane(Subject subject, boolean large) {
        return new Subject(lane(subject.job(), large), subject.id());
    }
}
