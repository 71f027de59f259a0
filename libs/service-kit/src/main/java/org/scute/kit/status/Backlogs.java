package org.scute.kit.status;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.scute.kit.db.Sql;
import org.scute.kit.refresh.RefreshQueue;

/** Measures the backlog, on request and for the metrics. */
@Singleton
public class Backlogs {
    private final Sql sql;

    private final RefreshQueue queue;

    Backlogs(Sql sql, RefreshQueue queue) {
        this.queue = queue;
        this.sql = sql;
    }

    void register(@Observes StartupEvent event, MeterRegistry metrics) {
        Gauge.builder("scute.outbox.depth", () -> current().unsentEvents()).register(metrics);
        Gauge.builder("scute.refresh.queue.depth", () -> current().staleResults())
                .register(metrics);
        Gauge.builder("scute.stale.age.seconds", () -> current().oldestStaleSeconds())
                .register(metrics);
        Gauge.builder("scute.dead.letters", () -> current().deadLetters()).register(metrics);
    }

    public Backlog current() {
        List<Backlog.Failing> failing = sql.list(
                "select job, subject, failures, failure from stale where failures > 0 order by since limit 20",
                row -> new Backlog.Failing(row.getString(1), row.getString(2), row.getInt(3), row.getString(4)));
        return sql.first(
                        """
                        select (select count(*) from outbox), count(*), coalesce(extract(epoch from now() - min(since)), 0),
                            (select count(*) from dead_letter)
                        from stale where failures > 0 or job <> all (string_to_array(?, ','))""",
                        row -> new Backlog(row.getLong(1), row.getLong(2), row.getDouble(3), row.getLong(4), failing),
                        String.join(",", queue.patientJobs()))
                .orElseThrow();
    }
}
