package org.scute.ingest.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.scute.events.PopulationSettings;
import org.scute.events.Run;
import org.scute.events.Topics;
import org.scute.ingest.settings.AssumptionRules;
import org.scute.ingest.settings.PopulationRules;
import org.scute.kit.db.Sql;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Ids;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Json;
import org.scute.kit.json.MergePatch;
import org.scute.kit.outbox.Outbox;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;

/** The runs that agencies have asked for. Saving or removing one publishes it. */
@Singleton
@Transactional
public class Runs {
    private static final int MOST = 50;

    /** These say which population it is. Its exact place is for admins alone, and a run that moved it would show it. */
    private static final List<String> NOT_ASSUMPTIONS = List.of("name", "latitude", "longitude", "species", "licence");

    private final Sql sql;
    private final Outbox outbox;
    private final Register register;
    private final ObjectMapper strict;

    Runs(Sql sql, Outbox outbox, Register register, ObjectMapper strict) {
        this.sql = sql;
        this.outbox = outbox;
        this.register = register;
        this.strict = strict;
    }

    public record Saved(Run run, boolean created) {}

    /** A run stays its agency's when an admin changes it. */
    public Saved save(String population, String name, Run.Method method, ObjectNode settings, Caller caller) {
        check(population, settings);
        Optional<Run> before = owned(population, Ids.check("run", name, "name"), caller);
        if (before.isEmpty()
                && live(population).stream()
                                .filter(run -> !run.asksSensitivity())
                                .count()
                        >= MOST) {
            throw Refusal.invalid(
                    "name", "would be one run more than the " + MOST + " that a population holds. Remove one first.");
        }
        var run = new Run(
                population, name, before.map(Run::agency).orElse(caller.agency()), method, Json.text(settings), false);
        if (!before.equals(Optional.of(run))) {
            store(run);
        }
        return new Saved(run, before.isEmpty());
    }

    public void remove(String population, String name, Caller caller) {
        Run run = owned(population, Ids.check("run", name, "name"), caller)
                .orElseThrow(() -> ProblemException.notFound("This population has no run named " + name + "."));
        store(new Run(population, name, run.agency(), run.method(), run.settings(), true));
    }

    /** Once it has been asked for, it follows the records. */
    public void askSensitivity(String population, Caller caller) {
        register.population(population);
        if (live(population).stream().noneMatch(Run::asksSensitivity)) {
            store(new Run(population, Run.SENSITIVITY, caller.agency(), Run.Method.QUICK, "{}", false));
        }
    }

    void republish() {
        sql.list(
                        "select body from run order by population, name for update",
                        row -> Json.read(row.getString(1), Run.class))
                .forEach(run -> outbox.publish(Topics.RUNS, run.key(), run));
    }

    private void check(String population, ObjectNode settings) {
        PopulationSettings own = register.population(population).settings();
        NOT_ASSUMPTIONS.forEach(field -> Require.field(
                !settings.has(field),
                "settings." + field,
                "is no assumption, so a run cannot change it. Leave it out."));
        try {
            PopulationSettings laid =
                    strict.treeToValue(MergePatch.apply(strict.valueToTree(own), settings), PopulationSettings.class);
            PopulationRules.check(laid);
            AssumptionRules.checkLeavesASurvey(laid, register.kindsOnFile(population));
        } catch (Refusal refusal) {
            throw refusal.about(refusal.field() == null ? "settings" : "settings." + refusal.field());
        } catch (JsonProcessingException fault) {
            throw new UncheckedIOException(JsonMappingException.wrapWithPath(fault, settings, "settings"));
        }
    }

    private Optional<Run> owned(String population, String name, Caller caller) {
        Optional<Run> found =
                live(population).stream().filter(run -> run.name().equals(name)).findFirst();
        if (found.isPresent() && !caller.owns(found.get().agency())) {
            throw new ProblemException(
                    403, "The run " + name + " is another agency's. Give yours another name, or ask an admin.");
        }
        return found;
    }

    /** Nothing else changes them until the transaction ends. */
    private List<Run> live(String population) {
        sql.lock("runs of " + population);
        return sql.list(
                "select body from run where population = ? and not removed",
                row -> Json.read(row.getString(1), Run.class),
                population);
    }

    private void store(Run run) {
        sql.update("""
                insert into run values (?, ?, ?, ?)
                on conflict (population, name) do update set removed = excluded.removed, body = excluded.body""", run.population(), run.name(), run.removed(), Json.text(run));
        outbox.publish(Topics.RUNS, run.key(), run);
    }
}
