package org.scute.demography.pipeline;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scute.events.Fit;
import org.scute.events.FitSeries;
import org.scute.events.FittedRiver;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.db.Sha256;
import org.scute.kit.db.Sql;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.inbox.RunsOnFile;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.refresh.RefreshQueue;
import org.scute.kit.refresh.Subject;
import org.scute.kit.result.Forgetting;

/** Sends a population's vital rates on to its forecast, when they differ from those last sent, and then starts the work that can wait. */
@Singleton
class VitalRatesPublisher {
    private final Sql sql;
    private final Outbox outbox;
    private final Inbox inbox;

    private final RefreshQueue queue;

    VitalRatesPublisher(Sql sql, Outbox outbox, RefreshQueue queue, Inbox inbox) {
        this.inbox = inbox;
        this.queue = queue;
        this.sql = sql;
        this.outbox = outbox;
    }

    void forget(@Observes Forgetting rebuild) {
        sql.update("delete from vital_rates");
    }

    /** Runs in the caller's transaction. */
    void publishIfChanged(VitalRates rates) {
        String population = rates.population().id();
        int changed = sql.update("""
                insert into vital_rates values (?, ?)
                on conflict (population) do update set body = excluded.body where vital_rates.body <> excluded.body""", population, Json.text(rates));
        if (changed == 1) {
            publish(population, rates);
            queue.markStale(Stream.concat(
                            Stream.of(
                                    new Subject(PeelsJob.NAME, population),
                                    new Subject(FurtherAnalysesJob.KIND, population)),
                            RunsOnFile.of(population, inbox).stream().map(RunJobs::subject))
                    .toList());
        }
    }

    /** The fit's series grow with the records, so they travel apart where one event cannot hold them. */
    private void publish(String population, VitalRates rates) {
        FittedRiver river = rates.fitted();
        if (river == null || Json.bytes(rates).length <= Outbox.CHUNK_BYTES) {
            outbox.publish(Topics.VITAL_RATES, population, rates);
            return;
        }
        List<Fit.Series> series = river.fit().series();
        String digest = Sha256.of(Json.text(series));
        outbox.publish(
                Topics.FIT_SERIES, population, series.iterator(), rows -> new FitSeries(population, digest, rows));
        outbox.publish(Topics.VITAL_RATES, population, rates.withSeriesApart(digest));
    }

    Optional<VitalRates> lastSent(String population) {
        return sql.first(
                "select body from vital_rates where population = ?",
                row -> Json.read(row.getString(1), VitalRates.class),
                population);
    }
}
