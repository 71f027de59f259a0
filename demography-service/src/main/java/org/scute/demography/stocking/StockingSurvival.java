package org.scute.demography.stocking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scute.demography.statistics.Plausible;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Require;

/** First-year survival of stocked cohorts: abundance / annualSurvival^(surveyYear − yearClass − 1) / stocked. */
public final class StockingSurvival {
    public static final double DEFAULT_ANNUAL_SURVIVAL = 0.95;

    private static final int MAX_ROWS = 1000;
    private static final int CURVE_POINTS = 30;

    private StockingSurvival() {}

    /** Fish stocked at age 0, and how many of them the survey found. */
    public record SurveyedCohort(
            int yearClass,
            long stocked,
            @Nullable Double meanLengthMm,
            double abundance,
            @Nullable Double abundanceLower,
            @Nullable Double abundanceUpper) {}

    /** @param annualSurvival from age 1 on */
    public record StockingSurvivalRequest(
            int surveyYear,
            @Nullable Double annualSurvival,
            List<SurveyedCohort> cohorts,
            @Nullable List<Double> predictLengthsMm,
            @Nullable Long seed) {}

    /** @param overallSurvival from stocking to the survey */
    public record CohortSurvival(
            int yearClass,
            long stocked,
            @Nullable Double meanLengthMm,
            double abundance,
            double overallSurvival,
            double firstYearSurvival,
            @Nullable Double firstYearSurvivalLower,
            @Nullable Double firstYearSurvivalUpper,
            boolean usedInFit) {}

    public record SurvivalAtLength(
            double lengthMm,
            double estimate,
            @Nullable Double se,
            @Nullable Double lower,
            @Nullable Double upper) {}

    /**
     * @param intercept with {@code slope}: logit of first-year survival on mean length in mm. Both are null where the
     *     cohorts give no curve, and the predictions then come from Black Lake's.
     * @param curve points on the fitted curve, over the lengths stocked
     */
    public record StockingSurvivalResult(
            List<CohortSurvival> cohorts,
            @Nullable Estimate intercept,
            @Nullable Estimate slope,
            List<SurvivalAtLength> predictions,
            List<SurvivalAtLength> curve,
            List<String> warnings) {
        /** The warnings about the cohorts and their curve, with their codes. */
        public List<Finding> findings() {
            return StockingSurvival.findings(cohorts, slope);
        }
    }

    public static StockingSurvivalResult estimate(StockingSurvivalRequest request) {
        List<Double> wanted = requireNonNullElse(request.predictLengthsMm(), List.of());
        Require.withinLimit(
                "The number of cohorts, or of lengths,",
                Math.max(request.cohorts().size(), wanted.size()),
                MAX_ROWS);
        Require.that(
                !request.cohorts().isEmpty(), "cohorts is empty. Give each stocked year class with its abundance.");
        wanted.forEach(lengthMm -> Plausible.lengthMm("An entry of predictLengthsMm", lengthMm));
        List<CohortSurvival> usable = request.cohorts().stream()
                .map(cohort -> survival(cohort, request, true))
                .filter(CohortSurvival::usedInFit)
                .toList();
        double[] lengthsMm = usable.stream()
                .mapToDouble(cohort -> requireNonNull(cohort.meanLengthMm()))
                .toArray();
        Optional<SizeCurve> curve = SizeCurve.fit(
                lengthsMm,
                usable.stream().mapToDouble(CohortSurvival::firstYearSurvival).toArray());
        List<CohortSurvival> cohorts = request.cohorts().stream()
                .map(cohort -> survival(cohort, request, curve.isPresent()))
                .toList();
        double shortestMm = Arrays.stream(lengthsMm).min().orElse(0);
        double longestMm = Arrays.stream(lengthsMm).max().orElse(0);
        List<String> warnings = new ArrayList<>(Finding.messages(
                findings(cohorts, curve.map(SizeCurve::slopePerMm).orElse(null))));
        if (curve.isPresent() && wanted.stream().anyMatch(mm -> mm < shortestMm || mm > longestMm)) {
            warnings.add("A prediction lies outside the lengths that were stocked, so it is an extrapolation.");
        }
        return new StockingSurvivalResult(
                cohorts,
                curve.map(SizeCurve::intercept).orElse(null),
                curve.map(SizeCurve::slopePerMm).orElse(null),
                wanted.stream().map(mm -> at(mm, curve)).toList(),
                IntStream.range(0, curve.isPresent() ? CURVE_POINTS + 1 : 0)
                        .mapToObj(i -> at(shortestMm + (longestMm - shortestMm) * i / CURVE_POINTS, curve))
                        .toList(),
                warnings);
    }

    private static CohortSurvival survival(SurveyedCohort cohort, StockingSurvivalRequest request, boolean fitted) {
        String name = "Year class " + Plausible.year("yearClass", cohort.yearClass());
        int age = Plausible.year("surveyYear", request.surveyYear()) - cohort.yearClass();
        Require.that(
                age >= 1, name + " had not finished its first year by surveyYear. Leave it out, or check the years.");
        double annual = Require.between(
                "annualSurvival", requireNonNullElse(request.annualSurvival(), DEFAULT_ANNUAL_SURVIVAL), 0.1, 1);
        double stocked = Require.positive(name + "'s stocked", (double) cohort.stocked());
        double reaching = stocked * Math.pow(annual, Require.between(name + "'s age", age, 1, 200) - 1);
        Estimate abundance = requireNonNull(Abundances.of(
                name + "'s abundance", cohort.abundance(), cohort.abundanceLower(), cohort.abundanceUpper()));
        if (cohort.meanLengthMm() != null) {
            Plausible.lengthMm(name + "'s meanLengthMm", cohort.meanLengthMm());
        }
        double firstYear = abundance.estimate() / reaching;
        return new CohortSurvival(
                cohort.yearClass(),
                cohort.stocked(),
                cohort.meanLengthMm(),
                abundance.estimate(),
                abundance.estimate() / stocked,
                firstYear,
                abundance.lower() == null ? null : abundance.lower() / reaching,
                abundance.upper() == null ? null : abundance.upper() / reaching,
                fitted && firstYear <= 1 && cohort.meanLengthMm() != null);
    }

    private static SurvivalAtLength at(double lengthMm, Optional<SizeCurve> curve) {
        Estimate survival = curve.map(own -> own.survivalAt(lengthMm))
                .orElseGet(() -> Estimate.exact(VitalRates.SizeSurvival.BLACK_LAKE.at(lengthMm)));
        return new SurvivalAtLength(lengthMm, survival.estimate(), survival.se(), survival.lower(), survival.upper());
    }

    private static List<Finding> findings(List<CohortSurvival> cohorts, @Nullable Estimate slope) {
        List<Finding> findings = new ArrayList<>();
        findings.add(
                Finding.note(
                        "stocking-assumes-no-wild-fish",
                        "Stocking survival assumes that no fish of these year classes is wild. Wild fish would make it too high."));
        cohorts.stream()
                .filter(cohort -> cohort.firstYearSurvival() > 1)
                .forEach(cohort -> findings.add(Finding.caution(
                        "stocking-survival-above-one",
                        "Year class %s has a first-year survival above 1, and is kept out of the fit. Wild fish, ageing errors or chance can cause that."
                                .formatted(cohort.yearClass()))));
        if (slope == null) {
            findings.add(
                    Finding.caution(
                            "size-curve-borrowed",
                            "These cohorts give no size-survival curve, so Black Lake's stands in. It needs 3 cohorts of differing mean lengths, with survivals between 0 and 1."));
        } else if (requireNonNullElse(slope.lower(), 0.0) <= 0) {
            findings.add(
                    Finding.caution(
                            "size-curve-unclear",
                            "These cohorts do not show clearly that larger fish survive better. Do not read the size-survival curve beyond their lengths."));
        }
        return findings;
    }
}
