package org.scute.projection.runs;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.RunFits;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.forecast.Input;

/**
 * A run's headline figures, which are null until it is done.
 *
 * @param progress from 0 to 1 while it is being sampled. A run that follows new data keeps its last figures meanwhile
 * @param reason why it was refused
 * @param quota in fish a year
 * @param failedChecks their codes
 */
public record RunSummary(
        State state,
        @Nullable Double progress,
        @Nullable String reason,
        List<String> submissions,
        @Nullable Estimate adults,
        @Nullable Estimate lambda,
        @Nullable Double quota,
        @Nullable Boolean checksPassed,
        List<String> failedChecks) {
    public static final RunSummary WAITING =
            new RunSummary(State.WAITING, null, null, List.of(), null, null, null, null, List.of());

    public enum State {
        WAITING,
        DONE,
        REFUSED
    }

    public static RunSummary of(Forecast forecast) {
        Input adults = forecast.inputs().adults();
        Fit fit = forecast.fit();
        return new RunSummary(
                State.DONE,
                null,
                null,
                forecast.submissions(),
                new Estimate(adults.estimate(), adults.se(), adults.lower(), adults.upper()),
                forecast.lambda(),
                forecast.quota() == null ? null : forecast.quota().fishPerYear(),
                fit == null ? null : fit.checks().passed(),
                Stream.ofNullable(fit == null ? null : fit.checks().results())
                        .flatMap(List::stream)
                        .filter(check -> !check.passed())
                        .map(Fit.Check::code)
                        .toList());
    }

    public static RunSummary done(List<String> submissions) {
        return new RunSummary(State.DONE, null, null, submissions, null, null, null, null, List.of());
    }

    public static RunSummary refused(String reason) {
        return new RunSummary(State.REFUSED, null, reason, List.of(), null, null, null, null, List.of());
    }

    public RunSummary at(double share) {
        return new RunSummary(state, share, reason, submissions, adults, lambda, quota, checksPassed, failedChecks);
    }

    /** @throws Refusal where the records allowed no fit */
    public static VitalRates ratesOf(RunFits.Variant variant) {
        VitalRates rates = variant.rates();
        if (rates == null) {
            throw Refusal.unusable(requireNonNullElse(variant.reason(), "Nothing is fitted."));
        }
        return rates;
    }
}
