package org.scute.demography.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.scute.demography.assessment.Assessment;
import org.scute.demography.assessment.Assessor;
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

    /** Each slow analysis brings another refresh as it answers. These hold up to 100,000 captures in all. */
    private final Cache<String, Assessor> recent = Caffeine.newBuilder()
            .maximumWeight(100_000)
            .<String, Assessor>weigher((id, one) -> 1000 + one.data().captures().size())
            .softValues()
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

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
        Assessor assessor = Optional.ofNullable(recent.getIfPresent(id))
                .filter(earlier -> earlier.data().equals(data.get()))
                .orElseGet(() -> new Assessor(data.get()));
        Assessment assessment = assessor.with(analyses.askedThrough(slow));
        recent.put(id, assessor);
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
