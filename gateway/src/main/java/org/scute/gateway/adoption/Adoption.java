package org.scute.gateway.adoption;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.gateway.access.Identity;
import org.scute.gateway.access.Tokens;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.inner.Rule;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** Gathers all that an assessment keeps, and stores it. */
@Singleton
public class Adoption {
    private static final int LONGEST_NOTE = 2000;

    private final Sql sql;
    private final Gate gate;
    private final Tokens tokens;
    private final Projections projections;
    private final Assessments assessments;
    private final AdoptionReports reports;

    Adoption(
            Sql sql,
            Gate gate,
            Tokens tokens,
            Projections projections,
            Assessments assessments,
            AdoptionReports reports) {
        this.sql = sql;
        this.gate = gate;
        this.tokens = tokens;
        this.projections = projections;
        this.assessments = assessments;
        this.reports = reports;
    }

    /**
     * @param version of the forecast; or else {@code run}
     * @param note why it is adopted, such as the panel's decision
     */
    public record AdoptionRequest(
            @Nullable Integer version, @Nullable String run, String note) {}

    /** @param created false where the same request had been granted already */
    public record Outcome(Adopted adopted, boolean created) {}

    /** @param reviewed on the ETag of the forecast that was read, since a run changes with new data */
    public Outcome adopt(Identity who, String population, AdoptionRequest request, Preconditions reviewed) {
        who.require(Role.ADMIN);
        Require.field(
                !request.note().isBlank() && request.note().length() <= LONGEST_NOTE,
                "note",
                "is needed, in at most 2,000 characters. Say who approved this assessment, or why.");
        String run = request.run();
        Integer version = request.version();
        Require.field(
                (version == null) != (run == null),
                "version",
                "or run is needed, but not both. Name the one to adopt.");
        gate.pass(who, Call.get("/api/v1/populations/" + Call.encode(population)))
                .successBytes();
        Projections.RunDefinition definition = run == null
                ? null
                : projections
                        .definition(population, run)
                        .orElseThrow(
                                () -> Refusal.invalid("run", "names none of this population's runs. Check the name."));
        Projections.Basis basis = run != null
                ? projections.run(population, run)
                : projections.version(population, Require.atLeast("version", requireNonNull(version), 1));
        reviewed.check(basis.forecast());
        Outlook outlook = Outlook.of(basis.forecast());
        Quota quota = outlook.quota();
        if (quota == null) {
            throw Refusal.invalid(
                    "version", "was made before Scute gave quotas, so it has no years to adopt. Choose a later one.");
        }
        JsonNode sensitivity = sensitivity(population, outlook, run != null).orElse(null);
        List<Assessment.AssessedFile> files = outlook.submissions().stream()
                .map(id -> gate.pass(who, Call.get(Rule.SUBMISSIONS + "/" + Call.encode(id)))
                        .read(Assessment.AssessedFile.class))
                .toList();
        String draws = basis.fitted() == null ? null : Draws.csv(basis.fitted());
        Adopted.Adopter by = new Adopted.Adopter(who.agency(), who.credential(), tokens.nameOf(who.credential()));
        while (true) {
            Optional<Adopted> last = assessments.inForce(population).map(InForce::adopted);
            if (last.isPresent()
                    && last.get().note().equals(request.note())
                    && assessments.holds(last.get(), basis.forecast(), sensitivity)) {
                return new Outcome(last.get(), false);
            }
            Outlook.Start adults = outlook.inputs().adults();
            Adopted adopted = new Adopted(
                    last.map(Adopted::id).orElse(0) + 1,
                    population,
                    Instant.now().truncatedTo(ChronoUnit.MILLIS),
                    by,
                    request.note(),
                    version,
                    run,
                    outlook.startYear(),
                    adults.value(),
                    adults.source(),
                    outlook.lambda(),
                    outlook.direction(),
                    quota);
            String report = reports.draw(
                    who,
                    adopted,
                    basis.forecast(),
                    sensitivity == null ? null : Json.mapper().convertValue(sensitivity, Sensitivity.class));
            // Its report bears its number, so both are made again where another admin has just taken that one.
            if (keep(adopted, definition, basis, files, sensitivity, report, draws)) {
                return new Outcome(adopted, true);
            }
        }
    }

    /** Whether an adoption of this forecast would keep a sensitivity with it. */
    public boolean keepsSensitivity(String population, JsonNode forecast, boolean isRun) {
        return sensitivity(population, Outlook.of(forecast), isRun).isPresent();
    }

    /** Today's set, if it starts from the adopted version. A run's is that of the headline, on the same files. */
    private Optional<JsonNode> sensitivity(String population, Outlook adopted, boolean isRun) {
        Optional<Outlook> start = isRun
                ? Projections.ifAny(projections.result(population, "forecast")).map(Outlook::of)
                : Optional.of(adopted);
        return start.flatMap(of -> Projections.ifAny(projections.result(population, "sensitivity"))
                .filter(json -> Json.mapper()
                        .convertValue(json, Sensitivity.class)
                        .isOf(
                                adopted.submissions(),
                                of.inputs().adults().estimate(),
                                of.lambda().estimate(),
                                of.quota())));
    }

    private boolean keep(
            Adopted adopted,
            Projections.@Nullable RunDefinition run,
            Projections.Basis basis,
            List<Assessment.AssessedFile> files,
            @Nullable JsonNode sensitivity,
            String report,
            @Nullable String draws) {
        return sql.transact(() -> {
            sql.lock("assessments of " + adopted.population());
            return sql.update(
                                    "insert into assessment values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing",
                                    adopted.population(),
                                    adopted.id(),
                                    Json.text(adopted),
                                    run == null ? null : Json.text(run),
                                    Json.text(basis.settings()),
                                    Json.text(files),
                                    Json.text(basis.forecast()),
                                    sensitivity == null ? null : Json.text(sensitivity),
                                    report,
                                    draws)
                            > 0
                    && sql.update(
                                    "insert into assessment_watch (population, number) values (?, ?) on conflict (population) do update set number = excluded.number, due = now(), reasons = null",
                                    adopted.population(),
                                    adopted.id())
                            > 0;
        });
    }
}
