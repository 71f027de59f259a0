package org.scute.kit.refresh;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.kit.db.Sql;
import org.scute.kit.work.Cause;
import org.scute.kit.work.Worker;

/**
 * The stale subjects. A worker holds one by a short lease, which it renews while it computes, so the work of a dead
 * instance passes to another. Marks are counted: one made during a refresh leaves the subject stale.
 */
@Singleton
public class RefreshQueue {
    static final Duration LEASE = Duration.ofSeconds(10);

    private final Sql sql;
    private final Map<String, List<Worker>> workers = new ConcurrentHashMap<>();
    private final Instance<RefreshJob> jobs;

    RefreshQueue(Sql sql, Instance<RefreshJob> jobs) {
        this.sql = sql;
        this.jobs = jobs;
    }

    record Claim(
            Subject subject,
            UUID lease,
            long marks,
            @Nullable String cause) {}

    /** Marks subjects in the caller's transaction, and wakes their workers once it commits. */
    public void markStale(Collection<Subject> subjects) {
        Set<String> known = lanes().stream().map(RefreshJob::name).collect(Collectors.toSet());
        // A fixed order of locks, so that two transactions cannot deadlock.
        List<Subject> due = subjects.stream()
                .filter(subject -> known.contains(subject.job()))
                .distinct()
                .sorted(Comparator.comparing(Subject::label))
                .toList();
        for (Subject subject : due) {
            sql.update("""
                    insert into stale (job, subject, cause) values (?, ?, ?)
                    on conflict (job, subject) do update set marks = stale.marks + 1, cause = coalesce(excluded.cause, stale.cause),
                        not_before = case when stale.lease is null then now() else stale.not_before end""", subject.job(), subject.id(), Cause.current());
        }
        sql.afterCommit(() -> due.stream()
                .map(Subject::job)
                .distinct()
                .forEach(job -> workers.getOrDefault(job, List.of()).forEach(Worker::wake)));
    }

    /** Whether a refresh of the subject is waiting or under way. */
    public boolean isStale(Subject subject) {
        return marks(subject).isPresent();
    }

    /** A long refresh takes this before it reads its inputs, and runs it now and then. It throws {@link Overtaken} after a new mark. */
    public Runnable watch(Subject subject) {
        Optional<Long> atFirst = marks(subject);
        return () -> {
            if (!marks(subject).equals(atFirst)) {
                throw new Overtaken();
            }
        };
    }

    private Optional<Long> marks(Subject subject) {
        return sql.first(
                "select marks from stale where job = ? and subject = ?",
                row -> row.getLong(1),
                subject.job(),
                subject.id());
    }

    /** The names of the jobs that are {@link RefreshJob#patient}. */
    public List<String> patientJobs() {
        return lanes().stream()
                .filter(RefreshJob::patient)
                .map(RefreshJob::name)
                .toList();
    }

    List<RefreshJob> lanes() {
        return jobs.stream().flatMap(job -> job.lanes().stream()).toList();
    }

    void wakeOnMarks(String job, List<Worker> its) {
        workers.put(job, its);
    }

    /**
     * Takes the oldest subject that a file or a setting made stale, or else the oldest of all, so that those pass a rebuild.
     *
     * @param waited how long the subject must have been stale
     * @param onlyCaused whether to leave a rebuild's subjects
     */
    Optional<Claim> claim(RefreshJob job, Duration waited, boolean onlyCaused) {
        // Of a patient job's subjects, the one that somebody is about to look at is the newest.
        String order = job.patient() ? "desc" : "asc";
        UUID lease = UUID.randomUUID();
        return sql.first(
                """
                update stale set lease = ?, not_before = now() + make_interval(secs => ?)
                where (job, subject) = (select job, subject from stale where job = ? and not_before <= now()
                                            and since <= now() - make_interval(secs => ?) and (cause is not null or not ?)
                                        order by cause is null, since %s limit 1 for update skip locked)
                returning subject, marks, cause""".formatted(order),
                row -> new Claim(new Subject(job.name(), row.getString(1)), lease, row.getLong(2), row.getString(3)),
                lease,
                LEASE.toSeconds(),
                job.name(),
                waited.toSeconds(),
                onlyCaused);
    }

    void renew(Claim claim) {
        change(claim, "update stale set not_before = now() + make_interval(secs => " + LEASE.toSeconds() + ")");
    }

    /** Stores the outcome, unless the lease has passed to another worker. */
    void finish(Claim claim, Runnable store) {
        sql.transact(() -> {
            if (change(claim, "update stale set lease = null, not_before = now(), failures = 0, failure = null") == 1) {
                sql.update(
                        "delete from stale where job = ? and subject = ? and marks = ?",
                        claim.subject().job(),
                        claim.subject().id(),
                        claim.marks());
                store.run();
            }
        });
    }

    /** Tries again after a wait that doubles, up to about eight minutes. */
    void fail(Claim claim, String failure) {
        sql.update("""
                update stale set lease = null, failures = failures + 1, failure = ?,
                    not_before = now() + make_interval(secs => 2 ^ least(failures, 9))
                where job = ? and subject = ? and lease = ?""", failure, claim.subject().job(), claim.subject().id(), claim.lease());
    }

    private int change(Claim claim, String update) {
        return sql.update(
                update + " where job = ? and subject = ? and lease = ?",
                claim.subject().job(),
                claim.subject().id(),
                claim.lease());
    }
}
