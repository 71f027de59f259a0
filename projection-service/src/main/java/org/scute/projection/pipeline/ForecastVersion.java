package org.scute.projection.pipeline;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.VitalRates;
import org.scute.kit.json.Json;
import org.scute.numerics.Finding;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.ForecastChanges;

/** One issued forecast, with the vital rates that it was made from. Their draws are in {@link StoredDraws}. */
@Entity
@DynamicUpdate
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

    /** Those of its track record, which is worked out after it is issued. */
    @Nullable
    String laterFindings;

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
        VitalRates rates = rates();
        Forecast stored = Json.read(forecast, Forecast.class);
        Fit fit = stored.fit();
        FittedRiver river = rates.fitted();
        return new ForecastChanges.Version(
                version,
                rates,
                stored.completed(
                        laterFindings == null ? List.of() : List.of(Json.read(laterFindings, Finding[].class)),
                        fit == null || river == null ? fit : fit.withLastSurvey(river.lastSurvey())));
    }

    VitalRates rates() {
        return Json.read(inputs, VitalRates.class);
    }

    /** Returns whether they differ from those that it had. */
    boolean amend(List<Finding> findings) {
        String before = laterFindings;
        laterFindings = findings.isEmpty() ? null : Json.text(findings);
        return !Objects.equals(before, laterFindings);
    }

    /** Its line of the history, made anew. */
    ForecastSummary summarised() {
        return ForecastSummary.of(
                version,
                issuedAt,
                softwareVersion,
                contents().forecast(),
                changes == null ? null : Json.read(changes, ForecastChanges.class));
    }

    /** An {@link IssuedForecast}, from the stored text where that is whole: most requests are for this, and parsing is slow. */
    String issuedJson() {
        String whole = laterFindings == null && forecast.contains("\"quota\":")
                ? forecast
                : Json.text(contents().forecast());
        return "{\"version\":%s,\"issuedAt\":%s,\"softwareVersion\":%s,"
                        .formatted(version, Json.text(issuedAt), Json.text(softwareVersion))
                + whole.substring(1, whole.length() - 1) + ",\"changes\":" + changes + "}";
    }
}
