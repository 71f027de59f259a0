package org.scute.demography.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.scute.demography.assessment.Assessment;
import org.scute.demography.assessment.Demography;
import org.scute.demography.assessment.FieldData;
import org.scute.kit.json.Json;
import org.scute.kit.refresh.RefreshJob;
import org.scute.kit.refresh.Subject;
import org.scute.kit.result.Results;
import org.scute.kit.slow.SlowRequests;
import org.scute.kit.slow.SlowResults;

/** Recomputes a population's estimates from its settings and live submissions. */
@Singleton
public class DemographyJob implements RefreshJob {
    /** The name of the job, and the kind of its results. */
    public static final String KIND = "demography";

    private final FieldRecords records;
    private final Results results;
    private final VitalRatesPublisher publisher;
    private final SlowResults slowResults;
    private final StoredAnalyses analyses;

    DemographyJob(
            FieldRecords records,
            Results results,
            VitalRatesPublisher publisher,
            SlowResults slowResults,
            StoredAnalyses analyses) {

        this.records = records;
        this.results = results;
        this.publisher = publisher;
        this.slowResults = slowResults;
        this.analyses = analyses;
    }

    static Subject subject(String population) {
        return new Subject(KIND, population);
    }

    @Override
    public String name() {
        return KIND;
    }

    /** One very large population holds up only one of them. */
    @Override
    public int threads() {
        return 2;
    }

    @Override
    public Runnable refresh(String id) {

        Optional<FieldData> data = records.fieldData(id);
        if (data.isEmpty()) {
            return NOTHING_YET;
        }
        SlowRequests slow = slowResults.requestsOf(subject(id));
        Assessment assessment = Assessment.of(data.get(), analyses.askedThrough(slow));
        return () -> {
            if (!earlierEstimatesStand(assessment.demography())) {
                results.store(KIND, id, assessment.demography().submissions(), assessment.demography());
            }
            if (assessment.settled()) {
                publisher.publishIfChanged(assessment.vitalRates());
            }
            slow.start();
        };
    }

    private boolean earlierEstimatesStand(Demography fresh) {
        return results.read(KIND, fresh.population(), JsonNode.class)
                .filter(EarlierEstimates::areOfThatRelease)
                .filter(stored -> EarlierEstimates.stillStand(stored, Json.read(Json.text(fresh), JsonNode.class)))
                .isPresent();
    }
}
