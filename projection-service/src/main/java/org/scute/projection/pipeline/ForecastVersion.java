package org.scute.projection.pipeline;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.ForecastChanges;

/** One issued forecast, with the vital rates that it was made from. Their draws are in {@link StoredDraws}. */
@Entity
public class ForecastVersion extends PanacheEntityBase {
    @Id
    String id;

    String population;
    int version;
    Instant issuedAt;
    String softwareVersion;
    String fingerprint;
    String inputs;
    String forecast;
    String summary;

    @Nullable
    String changes;

    protected ForecastVersion() {}

    ForecastVersion(
            ForecastSummary summary,
            VitalRates rates,
            String forecast,
            String fingerprint,
            @Nullable ForecastChanges changes) {
        this.population = rates.population().id();
        this.version = summary.version();
        this.id = idOf(population, version);
        this.issuedAt = summary.issuedAt();
        this.softwareVersion = summary.softwareVersion();
        this.fingerprint = fingerprint;
        this.inputs = Json.text(rates);
        this.forecast = forecast;
        this.summary = Json.text(summary);
        this.changes = changes == null ? null : Json.text(changes);
    }

    static String idOf(String population, int version) {
        return population + "/" + version;
    }

    static Optional<ForecastVersion> latest(String population) {
        return ForecastVersion.<ForecastVersion>find("population = ?1 order by version desc", population)
                .firstResultOptional();
    }

    ForecastChanges.Version contents() {
        return new ForecastChanges.Version(
                version, Json.read(inputs, VitalRates.class), Json.read(forecast, Forecast.class));
    }

    /** An {@link IssuedForecast}, from the stored text as it stands: most requests are for this, and parsing is slow. */
    String issuedJson() {
        return "{\"version\":%s,\"issuedAt\":%s,\"softwareVersion\":%s,"
                        .formatted(version, Json.text(issuedAt), Json.text(softwareVersion))
                + forecast.substring(1, forecast.length() - 1) + ",\"changes\":" + changes + "}";
    }
}
