package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import org.scute.demography.assessment.FurtherAnalyses;
import org.scute.kit.refresh.Precedence;
import org.scute.kit.result.Results;
import org.scute.kit.slow.SlowJob;

/** Runs the analyses on which no forecast depends, once the forecast is under way. */
@Singleton
public class FurtherAnalysesJob extends SlowJob {
    /** The name of the job, and the kind of its results. */
    public static final String KIND = "further-analyses";

    private final FieldRecords records;
    private final Results results;
    private final Precedence precedence;

    FurtherAnalysesJob(FieldRecords records, Results results, Precedence precedence) {
        this.precedence = precedence;
        this.records = records;
        this.results = results;
    }

    @Override
    public String name() {
        return KIND;
    }

    @Override
    public boolean patient() {
        return true;
    }

    @Override
    protected int cores() {
        return 1;
    }

    @Override
    protected Runnable refreshSlowly(String id) {
        precedence.giveWay();
        return records.fieldData(id)
                .map(FurtherAnalyses::of)
                .<Runnable>map(found -> () -> results.store(KIND, id, found.submissions(), found))
                .orElse(NOTHING_YET);
    }
}
