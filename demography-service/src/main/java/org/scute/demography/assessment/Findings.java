package org.scute.demography.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.scute.numerics.Finding;

/** Collects the reasons and findings of one assessment, so that one estimate's refusal leaves the others standing. */
final class Findings {
    private final List<NotEstimated> notEstimated = new ArrayList<>();
    private final List<String> pending = new ArrayList<>();
    private final List<Finding> found = new ArrayList<>();

    /** Empty, with the reason noted, where the estimator refuses. */
    <T> Optional<T> attempt(String estimate, Supplier<T> estimator) {
        return take(estimate, Outcome.of(estimator));
    }

    <T> Optional<T> take(String estimate, Outcome<T> outcome) {
        if (outcome.reason() != null) {
            skip(estimate, outcome.reason());
        } else if (outcome.result() == null) {
            pending.add(estimate);
        }
        return Optional.ofNullable(outcome.result());
    }

    Findings copy() {
        var copy = new Findings();
        copy.notEstimated.addAll(notEstimated);
        copy.pending.addAll(pending);
        copy.found.addAll(found);
        return copy;
    }

    void skip(String estimate, String reason) {
        notEstimated.add(new NotEstimated(estimate, reason));
    }

    void caution(String code, String message) {
        add(Finding.caution(code, message));
    }

    void note(String code, String message) {
        add(Finding.note(code, message));
    }

    void add(Finding finding) {
        found.add(finding);
    }

    void addAll(List<Finding> several) {
        found.addAll(several);
    }

    List<NotEstimated> notEstimated() {
        return List.copyOf(notEstimated);
    }

    List<String> pending() {
        return List.copyOf(pending);
    }

    /** Worst first. */
    List<Finding> list() {
        return Finding.worstFirst(found);
    }
}
