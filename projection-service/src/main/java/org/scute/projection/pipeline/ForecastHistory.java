package org.scute.projection.pipeline;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.json.Json;
import org.scute.kit.result.KeptTexts;
import org.scute.kit.result.Results;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.ForecastChanges;
import org.scute.projection.forecast.TrackRecord;

/** Reads the stored forecasts. */
@Singleton
public class ForecastHistory {
    private final Inbox inbox;
    private final ReceivedRates received;
    private final Sql sql;
    private final Results results;
    private final StoredDraws draws;
    private final KeptTexts kept = new KeptTexts();

    ForecastHistory(Inbox inbox, ReceivedRates received, Sql sql, Results results, StoredDraws draws) {
        this.draws = draws;
        this.results = results;
        this.inbox = inbox;
        this.received = received;
        this.sql = sql;
    }

    /** The newest version as JSON, unless the settings have since ruled a forecast out. */
    public String current(String population) {
        sql.first("select reason from forecast_refusal where population = ?", row -> row.getString(1), population)
                .ifPresent(reason -> {
                    throw Refusal.unusable("The settings of %s allow no forecast. %s".formatted(population, reason));
                });
        return sql.first(
                        "select id, xmin from forecast_version where population = ? order by version desc limit 1",
                        row -> new KeptTexts.Write(row.getString(1), row.getString(2)),
                        population)
                .flatMap(newest -> kept.get(
                        newest,
                        () -> sql.transact(() -> ForecastVersion.<ForecastVersion>findByIdOptional(newest.id())
                                .map(ForecastVersion::issuedJson))))
                .orElseThrow(() -> Results.notComputed(ForecastJob.NAME, population));
    }

    @Transactional
    public String version(String population, int version) {
        return stored(population, version).issuedJson();
    }

    /** What a version was made from, with its draws. */
    @Transactional
    public VitalRates inputs(String population, int version) {
        return draws.restore(stored(population, version).rates());
    }

    /** Where {@code since} has been thinned out, the last version before it stands in. */
    @Transactional
    public ForecastChanges changes(String population, int version, int since) {
        ForecastChanges.Version now = stored(population, version).contents();
        int kept = sql.first(
                        "select version from forecast_version where population = ? and version <= ? order by version desc limit 1",
                        row -> row.getInt(1),
                        population,
                        since)
                .orElse(since);
        return ForecastChanges.between(
                stored(population, since < version ? kept : since).contents(), now);
    }

    /** Newest first. */
    @Transactional
    public Page<ForecastSummary> page(String population, @Nullable String after, int size) {
        int below = (int) Math.min(Integer.MAX_VALUE, Page.numberAfter(after, Integer.MAX_VALUE));
        List<ForecastSummary> found = sql
                .list(
                        "select summary from forecast_version where population = ? and version < ? order by version desc limit ?",
                        row -> Json.read(row.getString(1), ForecastSummary.class),
                        population,
                        below,
                        size + 1)
                .stream()
                .map(summary -> summary.direction() != null
                        ? summary
                        : stored(population, summary.version()).summarised())
                .toList();
        if (found.isEmpty() && !inbox.has(Topics.VITAL_RATES, population)) {
            throw Results.notComputed(ForecastJob.NAME, population);
        }
        return Page.of(found, size, summary -> Integer.toString(summary.version()));
    }

    /** The population's present settings and estimates. */
    public VitalRates vitalRates(String population) {
        return received.whole(population.replace('\0', ' '))
                .orElseThrow(() -> Refusal.unusable(
                        "population names none that has estimates yet. Check the id, or ask again in a moment."));
    }

    /** What the track record of these rates adds to their forecast; nothing until it is worked out. */
    public List<Finding> laterFindings(VitalRates rates) {
        return results.read(TrackRecordJob.NAME, rates.population().id(), TrackRecord.class)
                .filter(found -> found.isOf(rates))
                .map(TrackRecord::findings)
                .orElse(List.of());
    }

    private static ForecastVersion stored(String population, int version) {
        return ForecastVersion.<ForecastVersion>findByIdOptional(ForecastVersion.idOf(population, version))
                .orElseThrow(() -> ProblemException.notFound(
                        "There is no forecast version %s of %s. Its forecasts route lists the versions that are kept."
                                .formatted(version, population)));
    }
}
