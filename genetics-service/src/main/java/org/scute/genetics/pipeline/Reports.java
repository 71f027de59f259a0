package org.scute.genetics.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.area.AreaShares;
import org.scute.genetics.assignment.SelfAssignment;
import org.scute.genetics.diversity.GeneticDiversity;
import org.scute.genetics.report.BaselineOverview;
import org.scute.genetics.report.MixtureSummary;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.kit.result.Results;
import org.scute.numerics.Refusal;

/** The results that users read, or the reason why there is none. */
@Singleton
public class Reports {
    static final String BASELINE = "baseline";
    static final String MIXTURE = "mixture";
    static final String SUMMARY = "mixture-summary";
    private static final String REFUSAL = "-refusal";

    private final Results results;
    private final Parts parts;
    private final SlowParts.Tests tests;

    Reports(Results results, Parts parts, SlowParts.Tests tests) {
        this.results = results;
        this.parts = parts;
        this.tests = tests;
    }

    record NoResult(int status, String reason, List<String> submissions) {
        static NoResult of(Parts.Stored<?> part) {
            return new NoResult(
                    part.lacking() ? 404 : 422, requireNonNull(part.outcome().reason()), part.submissions());
        }

        ProblemException problem() {
            return new ProblemException(status, reason);
        }
    }

    public String baseline(String id) {
        return json(BASELINE, id);
    }

    public String mixture(String area) {
        return json(MIXTURE, area);
    }

    public Page<MixtureSummary> mixtures(@Nullable String after, int size) {
        List<MixtureSummary> found = parts.subjects(SUMMARY, requireNonNullElse(after, ""), size + 1).stream()
                .flatMap(area -> results.read(SUMMARY, area, MixtureSummary.class).stream())
                .toList();
        return Page.of(found, size, MixtureSummary::area);
    }

    public AreaShares shares(String area) {
        return result(stored(Part.SHARES, MIXTURE, area));
    }

    public SelfAssignment.SelfAssignmentResult selfAssignment(String baseline) {
        var outcome = result(stored(Part.OVERVIEW, BASELINE, baseline)).selfAssignment();
        return Optional.ofNullable(outcome.result())
                .orElseThrow(() -> Refusal.unusable(requireNonNull(outcome.reason())));
    }

    public GeneticDiversity.DiversityResult diversity(String baseline) {
        Parts.Stored<BaselineOverview> overview = stored(Part.OVERVIEW, BASELINE, baseline);
        return requireNonNullElse(
                parts.matching(tests, baseline, overview).result(),
                result(overview).diversity());
    }

    /** Runs in the caller's transaction, as the next does. */
    void store(String kind, String id, List<String> submissions, Object report) {
        results.remove(kind + REFUSAL, id);
        results.store(kind, id, submissions, report);
    }

    void refuse(String kind, String id, NoResult why) {
        results.remove(kind, id);
        if (results.store(kind + REFUSAL, id, List.of(), why)) {
            results.announce(kind, id, why.submissions());
        }
    }

    private String json(String kind, String id) {
        return results.served(kind, id)
                .orElseThrow(() -> results.read(kind + REFUSAL, id, NoResult.class)
                        .map(NoResult::problem)
                        .orElseGet(() -> Results.notComputed(kind, id)));
    }

    private <T> Parts.Stored<T> stored(Part<T> part, String kind, String id) {
        return parts.read(part, id).orElseThrow(() -> Results.notComputed(kind, id));
    }

    private static <T> T result(Parts.Stored<T> part) {
        return Optional.ofNullable(part.outcome().result())
                .orElseThrow(() -> NoResult.of(part).problem());
    }
}
