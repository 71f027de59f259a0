package org.scute.demography.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scute.demography.assessment.Assessment;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.assessment.SlowAnalyses;
import org.scute.demography.assessment.Variation;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverFit;
import org.scute.events.FittedRiver;
import org.scute.events.PopulationSettings;
import org.scute.events.Run;
import org.scute.events.RunFits;
import org.scute.events.RunFits.Variant;
import org.scute.events.Topics;
import org.scute.events.VitalRates;
import org.scute.kit.db.Sql;
import org.scute.kit.inbox.Inbox;
import org.scute.kit.json.Json;
import org.scute.kit.json.MergePatch;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.refresh.Precedence;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.refresh.Subject;
import org.scute.kit.slow.SlowJob;
import org.scute.numerics.Finding;
import org.scute.numerics.Seed;

/**
 * Sends projection the fits of a population's runs. Quick runs, sampled runs and sensitivities each have a lane, and all give
 * way to forecasts. One whose settings or records change stops, and starts again.
 */
@Singleton
class RunJobs {
    private static final String QUICK = "run";
    private static final String SAMPLED = "sampled-run";
    private static final String SENSITIVITY = "sensitivity";

    /** Progress is told each time that so much more is done. */
    private static final double STEP = 0.1;

    private static final String NOT_FITTED =
            "Nothing is fitted. Send captures of tagged fish, with their lengths, from several seasons, or yearly counts.";

    private final FieldRecords records;
    private final VitalRatesPublisher publisher;
    private final Inbox inbox;
    private final Outbox outbox;

    private final Precedence precedence;
    private final Sql sql;

    RunJobs(
            FieldRecords records,
            VitalRatesPublisher publisher,
            Inbox inbox,
            Outbox outbox,
            Precedence precedence,
            Sql sql) {

        this.records = records;
        this.publisher = publisher;
        this.inbox = inbox;
        this.outbox = outbox;

        this.precedence = precedence;
        this.sql = sql;
    }

    static Subject subject(Run run) {
        return new Subject(
                run.asksSensitivity() ? SENSITIVITY : run.method() == Run.Method.SAMPLED ? SAMPLED : QUICK, run.key());
    }

    @Produces
    @Singleton
    RefreshJob quick() {
        return new Lane(QUICK);
    }

    @Produces
    @Singleton
    RefreshJob sampled() {
        return new Lane(SAMPLED);
    }

    @Produces
    @Singleton
    RefreshJob sensitivity() {
        return new Lane(SENSITIVITY);
    }

    private final class Lane extends SlowJob {
        private final String name;

        Lane(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean patient() {
            return true;
        }

        /** Where the records have moved on since the last vital rates, the next ones start this again. */
        @Override
        protected Runnable refreshSlowly(String key) {
            var subject = new Subject(name, key);

            Run run = inbox.latest(Topics.RUNS, key)
                    .filter(found -> subject(found).equals(subject))
                    .orElse(null);
            if (run == null) {
                return NOTHING_YET;
            }
            if (run.removed()) {
                return () -> publish(run, List.of());
            }
            Optional<VitalRates> own = publisher.lastSent(run.population());
            return own.flatMap(records::behind)
                    .map(data -> new Work(run, data).variants(own.orElseThrow()))
                    .<Runnable>map(variants -> () -> publish(run, variants))
                    .orElse(NOTHING_YET);
        }
    }

    private void publish(Run run, List<Variant> variants) {
        outbox.publish(Topics.RUN_FITS, run.key(), variants.iterator(), rows -> new RunFits(run, null, rows));
    }

    /** One run, on today's records. */
    private final class Work {
        private final Run run;
        private final FieldData data;

        private final Seed seed;
        private double told = -1;

        Work(Run run, FieldData data) {
            this.run = run;
            this.data = data;

            seed = Seed.forSubject(run.population());
        }

        List<Variant> variants(VitalRates own) {
            if (run.asksSensitivity()) {
                return sensitivity(own);
            }
            boolean sampled = run.method() == Run.Method.SAMPLED;
            VitalRates rates = assess(
                    Json.read(run.settings(), JsonNode.class),
                    evidence ->
                            sampled ? RiverFit.sampled(evidence, seed, this::progress) : RiverFit.of(evidence, seed));
            boolean published = !rates.population().settings().allowsFit() || own.fitted() == null;
            return List.of(
                    published && !sampled
                            ? new Variant(run.name(), withinAnEvent(rates), null)
                            : fitted(run.name(), withinAnEvent(rates)));
        }

        private List<Variant> sensitivity(VitalRates own) {
            FittedRiver river = own.fitted();
            List<Variant> variants = new ArrayList<>(List.of(fitted("As assessed", own.withSeries(List.of()))));
            List<Variation> set = river == null ? List.of() : Variation.usualSet(data, river.fit());
            for (Variation one : set) {
                progress((variants.size() - 1.0) / set.size());
                var options = new RiverFit.Options(one.priorWidening(), RiverFit.Options.USUAL.iterations());
                VitalRates rates = assess(
                        Json.mapper().valueToTree(one.assumed()), evidence -> RiverFit.of(evidence, options, seed));
                variants.add(fitted(one.name(), rates.withSeries(List.of())));
            }
            return variants;
        }

        private VitalRates assess(JsonNode changes, Function<Evidence, RiverFit> fitting) {
            JsonNode laid =
                    MergePatch.apply(Json.mapper().valueToTree(data.population().settings()), changes);
            return Assessment.of(
                            data.under(Json.mapper().convertValue(laid, PopulationSettings.class)),
                            SlowAnalyses.fittingBy((population, evidence) -> fitting.apply(evidence)))
                    .vitalRates();
        }

        private void progress(double share) {

            if (Math.abs(share - told) >= STEP) {
                told = share;
                sql.transact(() -> outbox.publish(Topics.RUN_FITS, run.key(), new RunFits(run, share, List.of())));
            }
            precedence.giveWay();
        }
    }

    /** The published models would use the very records that were left out, so they do not stand in for a fit. */
    private static Variant fitted(String name, VitalRates rates) {
        return rates.fitted() != null
                ? new Variant(name, rates, null)
                : new Variant(
                        name,
                        null,
                        Stream.ofNullable(rates.findings())
                                .flatMap(List::stream)
                                .filter(finding -> finding.code().equals("not-fitted"))
                                .map(Finding::message)
                                .findFirst()
                                .orElse(NOT_FITTED));
    }

    /** A run shows its series of counts beside the fit, unless they are too many for one event. */
    private static VitalRates withinAnEvent(VitalRates rates) {
        return Json.bytes(rates).length < Outbox.CHUNK_BYTES - 4096 ? rates : rates.withSeries(List.of());
    }
}
