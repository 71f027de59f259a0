package org.scute.projection.pipeline;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import org.scute.events.VitalRates;
import org.scute.kit.db.Sha256;
import org.scute.kit.json.Json;
import org.scute.kit.result.Results;
import org.scute.kit.slow.SlowJob;
import org.scute.projection.forecast.Forecaster;

/** Fills in the viability target of a forecast that was issued without waiting for it. Its subject is population/version. */
@Singleton
class ViabilityTargetJob extends SlowJob {
    static final String NAME = "viability-target";

    private final Results results;
    private final StoredDraws draws;

    ViabilityTargetJob(Results results, StoredDraws draws) {
        this.draws = draws;
        this.results = results;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    protected Runnable refreshSlowly(String id) {
        ForecastVersion stored =
                QuarkusTransaction.requiringNew().call(() -> ForecastVersion.<ForecastVersion>findById(id));
        if (stored == null) {
            return NOTHING_YET;
        }
        VitalRates rates = draws.restore(stored.rates());
        // After an upgrade the figures could differ, and those of an issued version never change.
        if (!Sha256.of(Json.text(Forecaster.withoutSlowParts(rates))).equals(stored.fingerprint)) {
            return NOTHING_YET;
        }
        String whole = Json.text(Forecaster.forecast(rates));
        return () -> {
            ForecastVersion.<ForecastVersion>findByIdOptional(id).ifPresent(version -> version.forecast = whole);
            if (ForecastRefusal.findById(stored.population) == null
                    && ForecastVersion.latest(stored.population)
                            .filter(last -> last.id.equals(id))
                            .isPresent()) {
                results.announce(ForecastJob.NAME, stored.population, rates.submissions());
            }
        };
    }
}
