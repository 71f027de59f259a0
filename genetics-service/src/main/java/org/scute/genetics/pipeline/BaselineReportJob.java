package org.scute.genetics.pipeline;

import jakarta.inject.Singleton;
import org.scute.genetics.report.BaselineOverview;
import org.scute.genetics.report.BaselineReport;
import org.scute.genetics.report.Heading;
import org.scute.kit.refresh.RefreshJob;

/** Puts a baseline's stored parts together. */
@Singleton
class BaselineReportJob implements RefreshJob {
    private final Register register;
    private final Parts parts;
    private final Reports reports;
    private final SlowParts.Tests tests;
    private final SlowParts.Accuracy accuracy;
    private final SlowParts.Sizes sizes;

    BaselineReportJob(
            Register register,
            Parts parts,
            Reports reports,
            SlowParts.Tests tests,
            SlowParts.Accuracy accuracy,
            SlowParts.Sizes sizes) {
        this.register = register;
        this.parts = parts;
        this.reports = reports;
        this.tests = tests;
        this.accuracy = accuracy;
        this.sizes = sizes;
    }

    @Override
    public String name() {
        return Reports.BASELINE;
    }

    @Override
    public Runnable refresh(String id) {
        Parts.Stored<BaselineOverview> stored = parts.read(Part.OVERVIEW, id).orElse(null);
        if (stored == null) {
            return NOTHING_YET;
        }
        BaselineOverview overview = stored.outcome().result();
        if (overview == null) {
            return () -> reports.refuse(name(), id, Reports.NoResult.of(stored));
        }
        BaselineReport report = BaselineReport.of(
                        new Heading(id, register.baseline(id).name(), stored.submissions()),
                        overview,
                        parts.matching(tests, id, stored),
                        parts.matching(accuracy, id, stored),
                        register::hasPopulation)
                .with(parts.matching(sizes, id, stored));
        return () -> reports.store(name(), id, stored.submissions(), report);
    }
}
