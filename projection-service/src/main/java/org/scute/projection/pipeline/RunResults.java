package org.scute.projection.pipeline;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.scute.events.Run;
import org.scute.events.RunFits;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.http.ProblemException;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.inbox.RunsOnFile;
import org.scute.kit.json.Json;
import org.scute.kit.refresh.Subject;
import org.scute.kit.result.Results;
import org.scute.kit.slow.SlowJob;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.Forecaster;
import org.scute.projection.runs.RunSummary;
import org.scute.projection.runs.Sensitivity;

/** Runs each run's fit forward, and keeps the outcome. Only that of a run's present settings is ever served. */
@Singleton
public class RunResults extends SlowJob {
    /** The job, and the kind of a run's whole result. */
    private static final String NAME = "run";

    private static final String SUMMARY = "run-summary";

    private final Inbox inbox;
    private final Results results;

    RunResults(Inbox inbox, Results results) {
        this.inbox = inbox;
        this.results = results;
    }

    /** @param settings those that it lays over the population's */
    public record ListedRun(
            String name,
            String agency,
            Run.Method method,

            @Schema(type = SchemaType.OBJECT, implementation = Object.class)
            JsonNode settings,

            @JsonUnwrapped RunSummary summary) {}

    record Stored(Run run, RunSummary summary) {}

    static Subject subject(Run run) {
        return new Subject(NAME, run.key());
    }

    /** By name. */
    public List<ListedRun> list(String population) {
        List<Run> runs = RunsOnFile.of(population, inbox);
        if (runs.isEmpty() && !inbox.has(Topics.VITAL_RATES, population)) {
            throw Results.notComputed("forecast", population);
        }
        return runs.stream()
                .filter(run -> !run.asksSensitivity())
                .map(run -> new ListedRun(
                        run.name(),
                        run.agency(),
                        run.method(),
                        Json.read(run.settings(), JsonNode.class),
                        summary(run)))
                .toList();
    }

    /** As JSON. */
    public String forecast(String population, String name) {
        return live(Run.keyOf(population, name))
                .filter(run -> !run.asksSensitivity())
                .flatMap(this::whole)
                .orElseThrow(
                        () -> ProblemException.notFound(
                                "This run is not computed yet, or there is none of that name. The population's list of runs says which."));
    }

    /** What a run's forecast was made from. It is refused while a newer fit is on its way to taking that forecast's place. */
    public VitalRates inputs(String population, String name, String forecast) {
        return inbox.chunks(Topics.RUN_FITS, Run.keyOf(population, name)).stream()
                .flatMap(chunk -> chunk.rows().stream())
                .flatMap(variant -> Stream.ofNullable(variant.rates()))
                .filter(rates -> Json.text(Forecaster.withoutSlowParts(rates)).equals(forecast))
                .findFirst()
                .orElseThrow(
                        () -> new ProblemException(409, "This run is being computed again. Wait for its new figures."));
    }

    /** As JSON. */
    public String sensitivity(String population) {
        return live(Run.keyOf(population, Run.SENSITIVITY))
                .map(run -> whole(run).orElseGet(() -> Json.text(Sensitivity.UNDER_WAY)))
                .orElseThrow(() -> ProblemException.notFound(
                        "No sensitivity has been asked for. A POST to this address makes it."));
    }

    private Optional<String> whole(Run run) {
        RunSummary summary = summary(run);
        return switch (summary.state()) {
            case WAITING -> Optional.empty();
            case DONE -> results.served(NAME, run.key());
            case REFUSED -> throw Refusal.unusable(requireNonNull(summary.reason()));
        };
    }

    private Optional<Run> live(String key) {
        return inbox.latest(Topics.RUNS, key).filter(run -> !run.removed());
    }

    private RunSummary summary(Run run) {
        return results.read(SUMMARY, run.key(), Stored.class)
                .filter(stored -> stored.run.equals(run))
                .map(Stored::summary)
                .orElse(RunSummary.WAITING);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean patient() {
        return true;
    }

    @Override
    protected Runnable refreshSlowly(String key) {
        Run run = live(key).orElse(null);
        if (run == null) {
            return () -> List.of(NAME, SUMMARY).forEach(kind -> results.remove(kind, key));
        }
        List<RunFits> chunks = inbox.chunks(Topics.RUN_FITS, key);
        if (chunks.isEmpty() || !chunks.get(0).run().equals(run)) {
            return NOTHING_YET;
        }
        Double progress = chunks.get(0).progress();
        if (progress != null) {
            return () -> keep(run, summary(run).at(progress));
        }
        List<RunFits.Variant> variants =
                chunks.stream().flatMap(chunk -> chunk.rows().stream()).toList();
        try {
            if (run.asksSensitivity()) {
                Sensitivity found = Sensitivity.of(variants);
                return () -> keep(run, RunSummary.done(found.submissions()), found);
            }
            Forecast forecast = Forecaster.withoutSlowParts(RunSummary.ratesOf(variants.get(0)));
            return () -> keep(run, RunSummary.of(forecast), forecast);
        } catch (Refusal refusal) {
            return () -> keep(run, RunSummary.refused(refusal.reason()));
        }
    }

    private void keep(Run run, RunSummary summary, Object whole) {
        results.store(NAME, run.key(), summary.submissions(), whole);
        keep(run, summary);
    }

    private void keep(Run run, RunSummary summary) {
        results.store(SUMMARY, run.key(), List.of(), new Stored(run, summary));
    }
}
