package org.scute.river.fit;

import java.util.ArrayList;
import java.util.List;
import org.scute.events.Fit;
import org.scute.numerics.Finding;
import org.scute.river.records.Records;

/** What a reader should know of a fit, with its failed checks first. */
final class FitFindings {
    private FitFindings() {}

    static List<Finding> of(Model model, Fit fit, List<Fit.Check> checks, List<CountCheck> counts) {
        Records records = model.records;
        List<Finding> findings = new ArrayList<>();
        checks.stream()
                .filter(check -> !check.passed())
                .forEach(check -> findings.add(Finding.serious(check.code(), check.message())));
        findings.addAll(records.findings());
        findings.addAll(PriorCheck.ofThoseSet(model));
        counts.stream().flatMap(CountCheck::wildCounts).limit(5).forEach(findings::add);
        if (fit.checks().passed() && fit.checks().widening() > 1) {
            findings.add(Finding.caution(
                    "fit-poor",
                    Words.of(
                            "The marked share of the catch strays from the fit by more than chance allows, so the limits are widened by %.0f%%.",
                            Math.ceil(100 * (fit.checks().widening() - 1)))));
        }
        if (Boolean.TRUE.equals(fit.spawningRun()) && records.settings().spawningRun() == null) {
            findings.add(
                    Finding.note(
                            "spawning-run",
                            "Fish are seldom met two years running, so the survey is taken as a spawning run, which misses the adults that have yet to spawn. Set spawningRun if that is wrong."));
        }
        return List.copyOf(findings);
    }
}
