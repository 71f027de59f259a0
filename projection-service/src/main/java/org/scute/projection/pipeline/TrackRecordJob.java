package org.scute.projection.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import org.scute.events.Peels;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.db.Sql;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.json.Json;
import org.scute.kit.result.Results;
import org.scute.kit.slow.SlowJob;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.TrackRecord;

/** Keeps each fitted population's track record, and adds what it finds to the forecast. */
@Singleton
public class TrackRecordJob extends SlowJob {
    static final String NAME = "track-record";

    /** The kind of result that says why there is no track record. */
    private static final String REFUSAL = "track-record-refusal";

    /** Only the newest so many of the versions that can be judged are listed. */
    private static final int MOST_VERSIONS = 100;

    private final Inbox inbox;
    private final Results results;
    private final Sql sql;
    private final ForecastJob forecasts;

    TrackRecordJob(Inbox inbox, Results results, Sql sql, ForecastJob forecasts) {
        this.forecasts = forecasts;
        this.inbox = inbox;
        this.results = results;
        this.sql = sql;
    }

    record Refused(List<String> submissions, String reason) {}

    /** As JSON. */
    public String current(String population) {
        VitalRates rates =
                inbox.latest(Topics.VITAL_RATES, population).orElseThrow(() -> Results.notComputed(NAME, population));
        Require.that(
                rates.fitted() != null,
                "Nothing is fitted, so there is no track record. Send captures of tagged fish, with their lengths, from several seasons, or yearly counts.");
        Require.that(
                rates.population().settings().allowsFit(),
                "The forecast does not use the fit, so there is no track record. Remove lambda and model from the settings.");
        return results.served(NAME, population)
                .orElseThrow(() -> results.read(REFUSAL, population, Refused.class)
                        .filter(refused -> refused.submissions.equals(rates.submissions()))
                        .<RuntimeException>map(
                                refused -> Refusal.unusable("There is no track record. " + refused.reason))
                        .orElseGet(() -> Results.notComputed(NAME, population)));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    protected boolean givesWay() {
        return true;
    }

    @Override
    protected int cores() {
        return 1;
    }

    @Override
    protected Runnable refreshSlowly(String population) {
        List<Peels> chunks = inbox.chunks(Topics.PEELS, population);
        if (chunks.isEmpty()) {
            return NOTHING_YET;
        }
        var adults = chunks.get(0).adults();
        try {
            TrackRecord found = TrackRecord.of(
                    chunks,
                    issuedBefore(population, adults.get(adults.size() - 1).year()));
            return () -> {
                results.remove(REFUSAL, population);
                results.store(NAME, population, found.submissions(), found);
                forecasts.amend(found);
            };
        } catch (Refusal refusal) {
            return () -> {
                results.remove(NAME, population);
                results.store(
                        REFUSAL,
                        population,
                        List.of(),
                        new Refused(chunks.get(0).submissions(), refusal.reason()));
            };
        }
    }

    private List<TrackRecord.Stored> issuedBefore(String population, int season) {
        List<ForecastSummary> earlier = sql
                .list(
                        "select summary from forecast_version where population = ? order by version",
                        row -> Json.read(row.getString(1), ForecastSummary.class),
                        population)
                .stream()
                .filter(summary -> summary.startYear() < season)
                .toList();
        return earlier.stream()
                .skip(Math.max(0, earlier.size() - MOST_VERSIONS))
                .map(summary -> new TrackRecord.Stored(
                        summary.version(),
                        summary.issuedAt(),
                        summary.trendSource(),
                        sql.first(
                                        "select forecast from forecast_version where id = ?",
                                        row -> Json.read(row.getString(1), Forecast.class)
                                                .adults(),
                                        ForecastVersion.idOf(population, summary.version()))
                                .orElseThrow()))
                .toList();
    }
}
