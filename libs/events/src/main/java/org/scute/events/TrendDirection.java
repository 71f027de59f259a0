package org.scute.events;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Finding;

/** Which way a population is going. This is the one rule, for new forecasts and for those stored without a direction. */
public enum TrendDirection {
    /** The chance of fewer adults in 20 years is 10% or less. */
    GROWING,
    /** That chance is 90% or more. */
    DECLINING,
    /** It lies between. */
    UNCLEAR,
    /** The trend is not fitted, or the fit failed a check. Its growth rate and chance of decline are then no answers. */
    UNKNOWN;

    /** Before checks had results, a failed one was a serious finding with one of these codes. */
    private static final Set<String> EARLIER_CHECKS =
            Set.of("fit-not-converged", "fit-ambiguous", "fit-poor", "sources-disagree", "harvest-exceeds-stock");

    /**
     * @param decline the chance of fewer adults in 20 years
     * @param mendFirst as {@link #mendFirst} gives it
     */
    public static TrendDirection of(@Nullable Double decline, List<String> mendFirst) {
        if (decline == null || !mendFirst.isEmpty()) {
            return UNKNOWN;
        }
        return decline >= 0.9 ? DECLINING : decline <= 0.1 ? GROWING : UNCLEAR;
    }

    /** What keeps a forecast from having a direction, each with its remedy. Empty where nothing does. */
    public static List<String> mendFirst(
            @Nullable TrendSource source, Fit.@Nullable Checks checks, @Nullable List<Finding> findings) {
        if (source == TrendSource.SETTING) {
            return List.of(
                    "The trend is set, not measured. Remove lambda from the settings, so that it can be fitted.");
        }
        if (source != TrendSource.FITTED) {
            // The captures may be there already, with lengths that could not be used.
            Stream<String> forks = requireNonNullElse(findings, List.<Finding>of()).stream()
                    .filter(each -> each.code().equals("fork-lengths-left-out"))
                    .map(Finding::message);
            return Stream.concat(
                            forks,
                            Stream.of(
                                    "The trend is assumed, not measured. Send captures of tagged fish from several seasons, or yearly counts."))
                    .toList();
        }
        List<String> failures = Finding.messages(failedChecks(checks, requireNonNullElse(findings, List.of())));
        return failures.isEmpty() && checks != null && !checks.passed()
                ? List.of("The fit failed its checks. The findings say what to look for.")
                : failures;
    }

    /** The finding of each check that a fit failed. */
    public static List<Finding> failedChecks(Fit.@Nullable Checks checks, List<Finding> findings) {
        List<Fit.Check> results = checks == null ? null : checks.results();
        if (results == null) {
            return findings.stream()
                    .filter(each -> each.severity() == Finding.Severity.SERIOUS && EARLIER_CHECKS.contains(each.code()))
                    .toList();
        }
        return results.stream()
                .filter(each -> !each.passed())
                .map(each -> Finding.serious(each.code(), each.message()))
                .toList();
    }
}
