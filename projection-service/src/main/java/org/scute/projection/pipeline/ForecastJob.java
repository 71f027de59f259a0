package org.scute.projection.pipeline;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.scute.events.ForecastIssued;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.db.Sha256;
import org.scute.kit.db.Sql;
import org.scute.kit.json.Json;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.refresh.RefreshQueue;
import org.scute.kit.refresh.Subject;
import org.scute.kit.result.Forgotten;
import org.scute.kit.result.Results;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.ForecastChanges;
import org.scute.projection.forecast.Forecaster;
import org.scute.projection.forecast.Input;
import org.scute.projection.forecast.TrackRecord;

/** Issues a new version of a population's forecast, unless it would be the same as the last. */
@Singleton
class ForecastJob implements RefreshJob {
    static final String NAME = "forecast";

    private final Sql sql;
    private final ReceivedRates received;
    private final Outbox outbox;
    private final Results results;
    private final RefreshQueue queue;
    private final StoredDraws draws;
    private final ForecastHistory history;
    private final String softwareVersion;

    ForecastJob(
            Sql sql,
            ReceivedRates received,
            Outbox outbox,
            Results results,
            RefreshQueue queue,
            StoredDraws draws,
            ForecastHistory history,
            @ConfigProperty(name = "quarkus.application.version") String softwareVersion) {
        this.sql = sql;
        this.received = received;
        this.outbox = outbox;
        this.results = results;
        this.queue = queue;
        this.draws = draws;
        this.history = history;
        this.softwareVersion = softwareVersion;
    }

    @Override
    public String name() {
        return NAME;
    }

    /** A population whose headline target needs the viability analysis holds up only one of them. */
    @Override
    public int threads() {
        return 2;
    }

    @Override
    public Runnable refresh(String population) {
        VitalRates rates = received.whole(population).orElse(null);
        if (rates == null) {
            return NOTHING_YET;
        }
        try {
            Forecast forecast = Forecaster.withoutSlowParts(rates);
            String json = Json.text(forecast);
            return () -> issue(rates, forecast, json);
        } catch (Refusal refusal) {
            return () -> refuse(population, refusal.reason());
        }
    }

    private void issue(VitalRates rates, Forecast forecast, String json) {
        String population = forecast.population();
        lock(population);
        boolean wasRefused = ForecastRefusal.deleteById(population);
        ForecastVersion last = ForecastVersion.latest(population).orElse(null);
        String fingerprint = Sha256.of(json);
        if (last != null && !wasRefused && last.fingerprint.equals(fingerprint)) {
            return;
        }
        int version = last == null ? 1 : last.version + 1;
        ForecastChanges changes = last == null
                ? null
                : ForecastChanges.between(last.contents(), new ForecastChanges.Version(version, rates, forecast));
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        var issued = new ForecastVersion(
                ForecastSummary.of(version, now, softwareVersion, forecast, changes),
                draws.setAside(rates),
                json,
                fingerprint,
                changes);
        List<Finding> later = history.laterFindings(rates);
        issued.amend(later);
        issued.persist();
        String id = ForecastVersion.idOf(population, version);
        outbox.publish(Topics.FORECASTS, id, event(version, now, forecast.completed(later, forecast.fit())));
        results.announce(NAME, population, forecast.submissions());
        if (Forecaster.hasSlowParts(rates.population().settings())) {
            queue.markStale(List.of(new Subject(ViabilityTargetJob.NAME, id)));
        }
    }

    /** Gives the latest version the findings of its track record, in the caller's transaction. It stays the same version. */
    void amend(TrackRecord found) {
        lock(found.population());
        ForecastVersion last = ForecastVersion.latest(found.population()).orElse(null);
        if (last != null && found.isOf(last.rates()) && last.amend(found.findings())) {
            announceLatest(found.population());
        }
    }

    /** The history stays, but its latest events may never have been read. */
    void announceAgain(@Observes Forgotten rebuild) {
        for (String population :
                sql.list("select distinct population from forecast_version", row -> row.getString(1))) {
            sql.transact(() -> announceLatest(population));
        }
    }

    private void announceLatest(String population) {
        lock(population);
        ForecastVersion last = ForecastVersion.latest(population).orElseThrow();
        if (ForecastRefusal.findById(population) == null) {
            Forecast forecast = last.contents().forecast();
            outbox.publish(Topics.FORECASTS, last.id, event(last.version, last.issuedAt, forecast));
            results.announce(NAME, population, forecast.submissions());
        } else {
            results.announceRefusal(NAME, population, last.version);
        }
    }

    /** Keeps an old version from being announced after a new one. */
    private void lock(String population) {
        sql.lock("forecast of " + population);
    }

    private void refuse(String population, String reason) {
        lock(population);
        ForecastRefusal known = ForecastRefusal.findById(population);
        if (known == null) {
            new ForecastRefusal(population, reason).persist();
        } else if (known.reason.equals(reason)) {
            return;
        } else {
            known.reason = reason;
        }
        results.announceRefusal(
                NAME,
                population,
                ForecastVersion.latest(population).map(last -> last.version).orElse(0));
    }

    private static ForecastIssued event(int version, Instant issuedAt, Forecast forecast) {
        Input adults = forecast.inputs().adults();
        return new ForecastIssued(
                forecast.population(),
                forecast.name(),
                version,
                issuedAt,
                forecast.submissions(),
                forecast.model(),
                forecast.lambda(),
                new Estimate(adults.estimate(), adults.se(), adults.lower(), adults.upper()),
                Json.name(adults.source()),
                forecast.target(),
                forecast.startYear(),
                forecast.yearsToRecovery(),
                forecast.warnings(),
                forecast.findings(),
                forecast.trendSource(),
                forecast.probabilityOfDecline(),
                forecast.safeHarvest(),
                forecast.direction(),
                forecast.mendFirst(),
                forecast.fit() == null ? null : forecast.fit().lastSurvey(),
                forecast.quota());
    }
}
