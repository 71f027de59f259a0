package org.scute.genetics.pipeline;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scute.genetics.area.AreaShares;
import org.scute.genetics.report.BaselineOverview;
import org.scute.genetics.report.Outcome;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.refresh.RefreshQueue;
import org.scute.kit.refresh.Subject;
import org.scute.kit.slow.InputsMissing;
import org.scute.kit.slow.SlowAnalysis;
import org.scute.kit.slow.SlowRequests;
import org.scute.kit.slow.SlowResults;
import org.scute.numerics.Seed;

/** The jobs of the quick parts. Each starts its report and the slow parts; each slow part starts the report again. */
@Singleton
class PartJobs {
    private final Register register;
    private final GenotypeRecords records;
    private final Parts parts;
    private final SlowResults slowResults;
    private final RefreshQueue queue;

    PartJobs(Register register, GenotypeRecords records, Parts parts, SlowResults slowResults, RefreshQueue queue) {
        this.register = register;
        this.records = records;
        this.parts = parts;
        this.slowResults = slowResults;
        this.queue = queue;
    }

    @Produces
    @Singleton
    RefreshJob overview(SlowParts.Tests tests, SlowParts.Accuracy accuracy, SlowParts.Sizes sizes) {
        return new PartJob<BaselineFiles, BaselineOverview>(
                Part.OVERVIEW,
                register::baselineFiles,
                files -> BaselineOverview.of(records.baseline(files), Seed.forSubject(files.id())),
                List.of(tests, accuracy, sizes),
                Reports.BASELINE);
    }

    @Produces
    @Singleton
    RefreshJob shares(SlowParts.Trend trend) {
        return new PartJob<AreaFiles, AreaShares>(
                Part.SHARES,
                register::areaFiles,
                files -> AreaShares.of(
                        records.mixture(files),
                        records.harvests(files),
                        files.baseline().id(),
                        files.rules(),
                        Seed.forSubject(files.area())),
                List.of(trend),
                Reports.MIXTURE);
    }

    private final class PartJob<F extends LiveFiles, T> implements RefreshJob {
        private final Part<T> part;
        private final Function<String, F> filesOf;
        private final Function<F, T> compute;
        private final List<SlowAnalysis<F, ?>> slowParts;
        private final String reportJob;

        PartJob(
                Part<T> part,
                Function<String, F> filesOf,
                Function<F, T> compute,
                List<SlowAnalysis<F, ?>> slowParts,
                String reportJob) {
            this.part = part;
            this.filesOf = filesOf;
            this.compute = compute;
            this.slowParts = slowParts;
            this.reportJob = reportJob;
        }

        @Override
        public String name() {
            return part.name();
        }

        @Override
        public Runnable refresh(String id) {
            F files = filesOf.apply(id);
            String inputs = slowResults.stampOf(files);
            if (parts.isCurrent(part, id, inputs)) {
                return passOn(id, files);
            }
            Optional<String> lack = files.lack();
            if (lack.isEmpty() && !records.arrived(files)) {
                return NOTHING_YET;
            }
            try {
                Outcome<T> outcome =
                        lack.isPresent() ? new Outcome<>(null, lack.get()) : Outcome.of(() -> compute.apply(files));
                Runnable passOn = passOn(id, files);
                return () -> {
                    parts.store(part, id, new Parts.Stored<>(inputs, files.submissions(), lack.isPresent(), outcome));
                    passOn.run();
                };
            } catch (InputsMissing e) {
                return NOTHING_YET;
            }
        }

        /** The report is marked last, so that all jobs take their locks in one order. */
        private Runnable passOn(String id, F files) {
            var report = new Subject(reportJob, id);
            SlowRequests slow = slowResults.requestsOf(report);
            if (files.lack().isEmpty()) {
                slowParts.forEach(analysis -> slow.ask(analysis, files));
            }
            return () -> {
                slow.start();
                queue.markStale(List.of(report));
            };
        }
    }
}
