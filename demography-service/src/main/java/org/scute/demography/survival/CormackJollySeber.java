package org.scute.demography.survival;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Finding;
import org.scute.numerics.Minimiser;
import org.scute.numerics.Require;

/** Annual apparent survival and detection in an open population, by maximum likelihood on the logit scale. */
public final class CormackJollySeber {
    public static final String APPARENT =
            "This is apparent survival: a fish that leaves for good, or loses its tags, counts as dead.";
    public static final String DETECTION_AT_BOUND =
            "A detection estimate lies at a bound, 0 or 1: on some occasion no marked fish was caught, or none missed.";

    private CormackJollySeber() {}

    public enum Variation {
        CONSTANT,
        YEARLY
    }

    /**
     * @param history a 1 for each occasion on which the fish was caught, and a 0 for each other
     * @param count the fish that share it; 1 by default
     * @param dead whether they died at their last capture, and so were not released
     */
    public record History(
            String history,
            @Nullable Integer count,
            @Nullable Boolean dead) {}

    /** @param intervals the years between occasions; 1 by default */
    public record SurvivalRequest(
            List<History> histories,
            @Nullable Variation survival,
            @Nullable Variation detection,
            @Nullable List<Double> intervals,
            @Nullable Long seed) {}

    /**
     * @param survival one rate, or one for each interval
     * @param detection one rate, or one for each occasion after the first
     * @param lastSurvivalTimesDetection where both are yearly: the chance of living through the last interval and being
     *     caught
     */
    public record SurvivalResult(
            List<Rate> survival,
            List<Rate> detection,
            @Nullable Double lastSurvivalTimesDetection,
            long recaptures,
            double logLikelihood,
            int parameters,
            double aic,
            @Nullable GoodnessOfFit goodnessOfFit,
            List<String> warnings) {
        /** The warnings, with their codes. */
        public List<Finding> findings() {
            return CormackJollySeber.findings(survival, detection, goodnessOfFit);
        }
    }

    public static SurvivalResult estimate(SurvivalRequest request) {
        MArray array = MArray.of(request.histories());
        double[] years = intervals(request.intervals(), array.occasions());
        Require.that(
                array.recaptures() > 0,
                "No fish was recaptured on a later occasion, so survival cannot be estimated. Add histories with recaptures.");
        var likelihood = new HistoryLikelihood(
                array, years, request.survival() == Variation.YEARLY, request.detection() == Variation.YEARLY);
        double[] start = new double[likelihood.parameters()];
        Arrays.fill(start, 0, likelihood.survivals(), 1);
        Minimiser.Minimum fit = new Minimiser(5000, 1e-14).minimise(likelihood, start);
        Require.that(fit.converged(), "The survival model did not converge. Hold survival or detection constant.");

        var errors = new RateErrors(likelihood, fit);
        List<Rate> survival = new ArrayList<>();
        List<Rate> detection = new ArrayList<>();
        for (int i = 0; i < start.length; i++) {
            (i < likelihood.survivals() ? survival : detection).add(errors.rate(i));
        }
        double[] throughInterval = likelihood.survival(fit.point());
        Double lastProduct = null;
        if (likelihood.lastPairConfounded()) {
            Rate last = survival.set(years.length - 1, Rate.CONFOUNDED);
            detection.add(Rate.CONFOUNDED);
            lastProduct = last.confounded() ? null : throughInterval[years.length - 1];
        }
        int parameters = errors.estimable();
        var test = GoodnessOfFit.of(array, throughInterval, likelihood.detection(fit.point()), parameters);
        return new SurvivalResult(
                survival,
                detection,
                lastProduct,
                array.recaptures(),
                -fit.value(),
                parameters,
                2 * (fit.value() + parameters),
                test,
                Finding.messages(findings(survival, detection, test)));
    }

    static double[] intervals(@Nullable List<Double> given, int occasions) {
        List<Double> intervals = requireNonNullElse(given, Collections.nCopies(occasions - 1, 1.0));
        Require.that(
                intervals.size() == occasions - 1,
                "intervals has %s values. Give %s, one between each pair of occasions."
                        .formatted(intervals.size(), occasions - 1));
        return intervals.stream()
                .mapToDouble(years -> Require.between("An entry of intervals", years, 0.001, 200))
                .toArray();
    }

    private static List<Finding> findings(List<Rate> survival, List<Rate> detection, @Nullable GoodnessOfFit test) {
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.note("survival-apparent", APPARENT));
        if (survival.stream().anyMatch(Rate::atBound)) {
            findings.add(
                    Finding.caution(
                            "survival-at-bound",
                            "A survival estimate lies at a bound, 0 or 1, and has no standard error. More recaptures would settle it."));
        }
        if (detection.stream().anyMatch(Rate::atBound)) {
            findings.add(Finding.note("detection-at-bound", DETECTION_AT_BOUND));
        }
        if (Stream.concat(survival.stream(), detection.stream()).anyMatch(Rate::confounded)) {
            findings.add(
                    Finding.note(
                            "rates-confounded",
                            "Rates marked confounded cannot be told apart, and are left blank. Where survival and detection are both yearly, the last pair always is."));
        }
        if (test != null && test.p() < 0.05) {
            findings.add(Finding.caution(
                    "survival-fits-poorly",
                    String.format(
                            Locale.ROOT,
                            "The survival model fits the tag histories poorly (dispersion %.2f), so its limits are too narrow and it may be biased. Fish may differ in catchability, skip years, or only pass through.",
                            test.dispersion())));
        }
        return findings;
    }
}
