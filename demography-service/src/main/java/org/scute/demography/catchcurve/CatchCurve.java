package org.scute.demography.catchcurve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Distributions;
import org.scute.demography.statistics.Line;
import org.scute.demography.statistics.Logit;
import org.scute.demography.statistics.Plausible;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Require;

/**
 * Mortality from the decline of the catch with age, three ways. Year classes vary more than counts alone would, so the
 * limits of the Poisson and Chapman-Robson estimates are widened by the dispersion. Their standard errors are not.
 */
public final class CatchCurve {
    public static final String ASSUMPTIONS =
            "A catch curve assumes no trend in recruitment or mortality, and equal catchability from its first age on.";
    public static final String EMPTY_AGES =
            "The log-linear regression leaves out ages with no fish, so it understates mortality and its limits often miss. Prefer the other two estimates.";

    private CatchCurve() {}

    public record AgeCount(int age, double count) {}

    /** @param firstAge the youngest age that the gear catches fully; by default the youngest commonest age */
    public record CatchCurveRequest(
            @JsonProperty("catch") List<AgeCount> counts,
            @Nullable Integer firstAge,
            @Nullable Long seed) {}

    /** @param mortality the instantaneous rate Z; annual survival is e^(−Z) */
    public record Decline(Estimate mortality, Estimate survival) {}

    /**
     * One age. The residuals are the strength of its year class; ages below the first have none.
     *
     * @param fitted the Poisson regression's count
     * @param residual that regression's deviance residual
     * @param logResidual the log-linear regression's residual
     */
    public record CatchAtAge(
            int age,
            double count,
            @Nullable Double fitted,
            @Nullable Double residual,
            @Nullable Double logResidual) {}

    /**
     * @param fish those from the first age on; so too {@code distinctAges}
     * @param dispersion the Poisson regression's Pearson statistic over its degrees of freedom
     */
    public record CatchCurveResult(
            int firstAge,
            double fish,
            int distinctAges,
            Decline regression,
            Decline poisson,
            Decline chapmanRobson,
            double dispersion,
            List<CatchAtAge> ages,
            List<String> warnings) {
        /** The warnings, with their codes. */
        public List<Finding> findings() {
            return CatchCurve.findings(poisson, chapmanRobson, ages);
        }
    }

    public static CatchCurveResult estimate(CatchCurveRequest request) {
        double[] byAge = byAge(request.counts());
        int firstAge = (int) Plausible.age("firstAge", requireNonNullElse(request.firstAge(), commonest(byAge)));
        double[] counts = Arrays.copyOfRange(byAge, Math.min(firstAge, byAge.length), byAge.length);
        int[] caught =
                IntStream.range(0, counts.length).filter(x -> counts[x] > 0).toArray();
        Require.that(
                caught.length >= 3,
                "A catch curve needs fish of three ages from age %s on, and there are %s. Add older fish, or give a lower firstAge."
                        .formatted(firstAge, caught.length));

        Line line = Line.fit(
                Arrays.stream(caught).asDoubleStream().toArray(),
                Arrays.stream(caught).mapToDouble(x -> Math.log(counts[x])).toArray());
        var trend = PoissonTrend.fit(
                IntStream.range(0, counts.length).asDoubleStream().toArray(), counts);
        double reach = Distributions.t95(counts.length - 2) * Math.sqrt(Math.max(1, trend.dispersion()));
        List<CatchAtAge> ages = new ArrayList<>();
        for (int age = 0; age < byAge.length; age++) {
            int x = age - firstAge;
            if (x >= 0) {
                Double logResidual = counts[x] > 0 ? Math.log(counts[x]) - line.at(x) : null;
                ages.add(new CatchAtAge(age, counts[x], trend.fitted()[x], trend.residuals()[x], logResidual));
            } else if (byAge[age] > 0 || !ages.isEmpty()) {
                ages.add(new CatchAtAge(age, byAge[age], null, null, null));
            }
        }
        Decline poisson = fromMortality(-trend.slope(), trend.slopeSe(), reach);
        Decline chapmanRobson = chapmanRobson(counts, reach);
        return new CatchCurveResult(
                firstAge,
                Arrays.stream(counts).sum(),
                caught.length,
                fromMortality(
                        -line.slope().estimate(),
                        requireNonNull(line.slope().se()),
                        Distributions.t95(caught.length - 2)),
                poisson,
                chapmanRobson,
                trend.dispersion(),
                ages,
                Finding.messages(findings(poisson, chapmanRobson, ages)));
    }

    /** S = T / (n + T − 1), where T sums the n fish's years past the first age. */
    private static Decline chapmanRobson(double[] counts, double reach) {
        double fish = Arrays.stream(counts).sum();
        double years = IntStream.range(0, counts.length)
                .mapToDouble(x -> x * counts[x])
                .sum();
        Require.that(
                fish > 2 && years > 1,
                "The counts add up to too few fish. Give numbers of fish at each age, not shares.");
        double survival = years / (fish + years - 1);
        double se = Math.sqrt(survival * (survival - (years - 1) / (fish + years - 2)));
        Estimate limits = Logit.probability(Logit.of(survival), se / (survival * (1 - survival)), reach);
        return new Decline(
                new Estimate(
                        -Math.log(survival),
                        se / survival,
                        -Math.log(requireNonNull(limits.upper())),
                        -Math.log(requireNonNull(limits.lower()))),
                limits);
    }

    private static Decline fromMortality(double mortality, double se, double reach) {
        double survival = Math.exp(-mortality);
        return new Decline(
                Estimate.symmetric(mortality, se, reach),
                new Estimate(
                        survival, survival * se, Math.exp(-mortality - reach * se), Math.exp(-mortality + reach * se)));
    }

    /** The counts from age 0 to the oldest caught. */
    private static double[] byAge(List<AgeCount> counts) {
        double[] byAge = new double[Plausible.MAX_AGE + 1];
        Set<Integer> listed = new HashSet<>();
        int oldest = -1;
        for (AgeCount row : counts) {
            Plausible.age("An age in catch", row.age());
            Require.that(listed.add(row.age()), "catch lists age " + row.age() + " twice. Add its counts together.");
            byAge[row.age()] = Require.between("The count at age " + row.age(), row.count(), 0, 1e9);
            oldest = row.count() > 0 ? Math.max(oldest, row.age()) : oldest;
        }
        return Arrays.copyOf(byAge, oldest + 1);
    }

    private static int commonest(double[] byAge) {
        return IntStream.range(0, byAge.length).reduce(0, (best, age) -> byAge[age] > byAge[best] ? age : best);
    }

    private static List<Finding> findings(Decline poisson, Decline chapmanRobson, List<CatchAtAge> ages) {
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.note("catch-curve-assumptions", ASSUMPTIONS));
        if (poisson.mortality().estimate() <= 0) {
            findings.add(
                    Finding.serious(
                            "catch-does-not-fall",
                            "The catch does not fall with age, which puts the regression's survival at or above 1. These ages cannot measure mortality."));
        } else if (chapmanRobson.mortality().estimate()
                > 1.25 * poisson.mortality().estimate()) {
            findings.add(
                    Finding.caution(
                            "old-fish-missing",
                            "The ages stop sooner than their decline implies, so Chapman-Robson survival may be too low. The gear may miss old fish."));
        }
        if (ages.stream().anyMatch(age -> age.fitted() != null && age.count() == 0)) {
            findings.add(Finding.note("catch-curve-empty-ages", EMPTY_AGES));
        }
        if (ages.stream()
                .anyMatch(age -> age.fitted() != null && Math.abs(age.count() - Math.rint(age.count())) > 1e-9)) {
            findings.add(
                    Finding.note(
                            "catch-curve-not-whole-fish",
                            "Some catches are not whole fish. The Chapman-Robson estimate, and its and the Poisson regression's errors, take them for numbers of fish, and change with their scale. For catch rates or shares, use the log-linear regression, or give the fish that were aged."));
        }
        return findings;
    }
}
