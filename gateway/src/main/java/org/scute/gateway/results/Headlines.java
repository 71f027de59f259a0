package org.scute.gateway.results;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Page;
import org.scute.kit.json.Json;

/** The headline of each population's latest forecast, so that an overview costs one query. */
@Singleton
public class Headlines {
    private final Sql sql;

    Headlines(Sql sql) {
        this.sql = sql;
    }

    /** Returns false where this very version is kept already, as when a rebuild or a later finding announces it again. */
    public boolean keep(ForecastIssued forecast) {
        boolean known = sql.first(
                        "select 1 from headline where population = ? and version = ?",
                        row -> true,
                        forecast.population(),
                        forecast.version())
                .isPresent();
        sql.update("""
                insert into headline values (?, ?, ?)
                on conflict (population) do update set version = excluded.version, body = excluded.body
                where headline.version < excluded.version
                   or (headline.version = excluded.version and headline.body is not null)""", forecast.population(), forecast.version(), Json.text(forecast));
        return !known;
    }

    /** For a population whose settings no longer allow a forecast. */
    public void drop(String population, int lastVersion) {
        sql.update("""
                insert into headline values (?, ?, null)
                on conflict (population) do update set version = excluded.version, body = null
                where headline.version <= excluded.version""", population, lastVersion);
    }

    /** Empty where the population has no forecast. */
    Optional<ForecastIssued> of(String population) {
        return sql.first(
                "select body from headline where body is not null and population = ?",
                row -> Json.read(row.getString(1), ForecastIssued.class),
                population);
    }

    /** By population. */
    public Page<ForecastIssued> page(@Nullable String after, int size) {
        return Page.of(
                sql.list(
                        "select body from headline where body is not null and population > ? order by population limit ?",
                        row -> Json.read(row.getString(1), ForecastIssued.class),
                        requireNonNullElse(after, ""),
                        size + 1),
                size,
                ForecastIssued::population);
    }
}
