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
    /** A refresh that has failed so often is set aside: it is still tried now and then, but nothing waits for it. */
    public static final int SET_ASIDE_AT = 4;

    /** Begins the failure of a refresh that was not refused. What follows is for an operator. */
    public static final String FAULT = "A fault: ";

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
                    on conflict (job, subject) do update set marks = stale.marks + 1, failures = 0, failure = null,
                        cause = coalesce(excluded.cause, stale.cause),
                        not_before = case when stale.lease is null then now() else stale.not_before end""", subject.job(), subject.id(), Cause.current());
        }
        sql.afterCommit(() -> due.stream()
                .map(Subject::job)
                .distinct()
                .forEach(job -> workers.getOrDefault(job, List.of()).forEach(Worker::wake)));
    }

    /** Whether a refresh of the subject is waiting or under way. */
    public boolean isStale(Subject subject) {
        return sql.first("select 1 from stale where job = ? and subject = ?", row -> true, subject.job(), subject.id())
                .isPresent();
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

    /** Returns whether the refresh is still wanted: the worker has its lease, and no new mark has come. */
    boolean renew(Claim claim) {
        return sql.first(
                        "update stale set not_before = now() + make_interval(secs => ?) where job = ? and subject = ? and lease = ? returning marks",
                        row -> row.getLong(1) == claim.marks(),
                        LEASE.toSeconds(),
                        claim.subject().job(),
                        claim.subject().id(),
                        claim.lease())
                .orElse(false);
    }

    /** Stores the outcome, unless the lease has passed to another worker. */
    void finish(Claim claim, Runnable store) {
        sql.transact(() -> {
            if (release(claim)) {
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
        putBack(claim, failure, "failures + 1", "2 ^ least(failures, 9)");
    }

    /** The same inputs would be refused again, so it is set aside at once. A daily try lets a new release have its say. */
    void refuse(Claim claim, String reason) {
        putBack(claim, reason, Integer.toString(SET_ASIDE_AT), "86400");
    }

    /** Inputs that have changed meanwhile get a fresh try. */
    private void putBack(Claim claim, String failure, String failures, String seconds) {
        sql.update(
                """
                update stale set lease = null, failures = %s, failure = ?, not_before = now() + make_interval(secs => %s)
                where job = ? and subject = ? and lease = ? and marks = ?""".formatted(failures, seconds),
                failure.replace('\0', ' '),
                claim.subject().job(),
                claim.subject().id(),
                claim.lease(),
                claim.marks());
        release(claim);
    }

    /** Returns whether the lease was still this worker's. */
    private boolean release(Claim claim) {
        return sql.update(
                        "update stale set lease = null, not_before = now(), failures = 0, failure = null where job = ? and subject = ? and lease = ?",
                        claim.subject().job(),
                        claim.subject().id(),
                        claim.lease())
                == 1;
    }
}
