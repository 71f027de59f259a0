package org.scute.kit.status;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.scute.kit.db.Sql;
import org.scute.kit.inbox.Unread;
import org.scute.kit.refresh.RefreshQueue;
import org.scute.kit.work.Troubles;

/** Measures the backlog, and tells work that is stuck from work that only waits its turn. */
@Singleton
public class Backlogs {
    private static final Duration LONGEST_FAULT = Duration.ofSeconds(10);
    private static final Duration LONGEST_STANDSTILL = Duration.ofSeconds(60);
    private static final Duration LONGEST_STEP = Duration.ofMinutes(30);

    private final Sql sql;
    private final RefreshQueue queue;
    private final Unread unread;
    private final Troubles troubles;

    Backlogs(Sql sql, RefreshQueue queue, Unread unread, Troubles troubles) {
        this.queue = queue;
        this.sql = sql;
        this.unread = unread;
        this.troubles = troubles;
    }

    public Backlog current() {
        Unread.Lag lag = unread.lag();
        List<Backlog.Failing> failing = sql.list(
                "select job, subject, failures, failure from stale where failures > 0 order by failures desc, since limit 100",
                Backlogs::failing);
        return sql.first(
                        """
                        select (select count(*) from outbox), count(*), coalesce(extract(epoch from now() - min(since)), 0),
                            (select count(*) from dead_letter),
                            (select coalesce(extract(epoch from now() - min(written_at)), 0) from outbox),
                            (select count(*) from dead_letter where position('"ce_cause"'::bytea in headers) > 0)
                        from stale where failures < ? and (failures > 0 or job <> all (string_to_array(?, ',')))""",
                        row -> new Backlog(
                                row.getLong(1),
                                row.getLong(2),
                                row.getDouble(3),
                                row.getLong(4),
                                failing,
                                lag.events(),
                                lag.oldest().toMillis() / 1000.0,
                                row.getDouble(5),
                                stuck(lag, row.getLong(6))),
                        RefreshQueue.SET_ASIDE_AT,
                        String.join(",", queue.patientJobs()))
                .orElseThrow();
    }

    /** The results of one population, area or baseline that are set aside. A subject is its id, alone or among other parts. */
    public List<Backlog.Failing> setAside(String id) {
        return sql.list(
                "select job, subject, failures, failure from stale where failures >= ? and ? in (split_part(subject, '/', 1), split_part(subject, ':', 2)) order by job",
                Backlogs::failing,
                RefreshQueue.SET_ASIDE_AT,
                id);
    }

    private static Backlog.Failing failing(ResultSet row) throws SQLException {
        return new Backlog.Failing(row.getString(1), row.getString(2), row.getInt(3), row.getString(4));
    }

    private List<String> stuck(Unread.Lag lag, long lettersOfFiles) {
        List<String> stuck = new ArrayList<>(troubles.lasting(LONGEST_FAULT));
        stuck.addAll(troubles.hanging(LONGEST_STEP));
        if (lag.standstill().compareTo(LONGEST_STANDSTILL) > 0) {
            stuck.add("has read none of the events that wait for it for "
                    + lag.standstill().toSeconds() + " s");
        }
        if (lettersOfFiles > 0) {
            stuck.add("has set aside events of accepted files as dead letters: replay or discard them");
        }
        return stuck;
    }
}
