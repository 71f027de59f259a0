package org.scute.genetics.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.scute.events.Allocation;
import org.scute.events.Area;
import org.scute.events.Topics;
import org.scute.genetics.area.AreaShares;
import org.scute.genetics.mixture.StockShare;
import org.scute.genetics.recruitment.RecruitmentTrend;
import org.scute.genetics.report.Heading;
import org.scute.genetics.report.MixtureReport;
import org.scute.genetics.report.MixtureSummary;
import org.scute.genetics.report.Outcome;
import org.scute.kit.outbox.Outbox;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.result.Results;

/** Puts an area's stored parts together, and sends its allocation on to demography. */
@Singleton
class MixtureReportJob implements RefreshJob {
    /** The kind under which the allocation last sent is kept. */
    private static final String SENT = "allocation";

    private final Register register;
    private final Parts parts;
    private final Reports reports;
    private final Results results;
    private final Outbox outbox;
    private final SlowParts.Trend trendJob;

    MixtureReportJob(
            Register register, Parts parts, Reports reports, Results results, Outbox outbox, SlowParts.Trend trendJob) {
        this.register = register;
        this.parts = parts;
        this.reports = reports;
        this.results = results;
        this.outbox = outbox;
        this.trendJob = trendJob;
    }

    @Override
    public String name() {
        return Reports.MIXTURE;
    }

    @Override
    public Runnable refresh(String area) {
        Parts.Stored<AreaShares> stored = parts.read(Part.SHARES, area).orElse(null);
        if (stored == null) {
            return NOTHING_YET;
        }
        Area.AreaSettings settings = register.area(area);
        AreaShares shares = stored.outcome().result();
        if (shares == null) {
            var summary = new MixtureSummary(
                    area,
                    settings.name(),
                    settings.parent(),
                    null,
                    0,
                    List.of(),
                    stored.outcome().reason());
            return () -> {
                reports.refuse(name(), area, Reports.NoResult.of(stored));
                results.store(Reports.SUMMARY, area, List.of(), summary);
                send(new Allocation(area, List.of(), List.of(), List.of()));
            };
        }
        Outcome<RecruitmentTrend.TrendResult> trend = parts.matching(trendJob, area, stored);
        Set<String> registered = shares.overall().populations().stream()
                .map(StockShare::name)
                .filter(register::hasPopulation)
                .collect(Collectors.toSet());
        MixtureReport report = MixtureReport.of(
                new Heading(area, settings.name(), stored.submissions()),
                new MixtureReport.Family(settings.parent(), register.children(area)),
                shares,
                trend,
                registered);
        Allocation allocation = shares.allocation(
                area,
                stored.submissions(),
                registered,
                Optional.ofNullable(trend.result())
                        .filter(result -> result.converged() && result.meanTrendIdentified())
                        .map(RecruitmentTrend.TrendResult::populations)
                        .orElse(List.of()));
        // In a rebuild, an allocation sent before its trend is back would give each forecast two needless versions.
        boolean awaitsTrend = trend.equals(Outcome.pending())
                && results.json(SENT, area).isEmpty()
                && outbox.hasPublished(Topics.ALLOCATIONS, area);
        return () -> {
            reports.store(name(), area, stored.submissions(), report);
            results.store(
                    Reports.SUMMARY,
                    area,
                    List.of(),
                    new MixtureSummary(
                            area,
                            report.name(),
                            report.parent(),
                            report.baseline(),
                            report.sampleSize(),
                            report.populations(),
                            null));
            if (!awaitsTrend) {
                send(allocation);
            }
        };
    }

    private void send(Allocation allocation) {
        String area = allocation.area();
        if (results.store(SENT, area, List.of(), allocation)) {
            outbox.publish(
                    Topics.ALLOCATIONS,
                    area,
                    allocation.rows().iterator(),
                    rows -> new Allocation(area, allocation.submissions(), allocation.shares(), rows));
        }
    }
}
