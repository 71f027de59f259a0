package org.scute.demography.assessment;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.scute.demography.abundance.Schnabel;
import org.scute.demography.acoustic.AcousticSurvival;
import org.scute.demography.fish.Fish;
import org.scute.demography.fish.Stage;
import org.scute.demography.fitted.Assumptions;
import org.scute.events.Kind;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;

/** Picks, from a population's estimates, those that its forecast may use. */
final class ForecastInputs {
    private static final int FISH_FOR_CATCH_CURVE = 50;
    private static final int AGES_FOR_CATCH_CURVE = 15;

    private ForecastInputs() {}

    static VitalRates of(FieldData data, List<Fish> fish, Demography found, Fitting fitting) {
        var growth = Optional.ofNullable(found.growth());
        var weight = Optional.ofNullable(found.lengthWeight());
        var survival = Optional.ofNullable(found.survivalFit()).filter(fit -> !fit.atBound());
        var catchCurve = Optional.ofNullable(found.catchCurve())
                .filter(curve -> curve.fish() >= FISH_FOR_CATCH_CURVE && curve.distinctAges() >= AGES_FOR_CATCH_CURVE);
        var stocking = Optional.ofNullable(found.stocking());
        List<Finding> findings = ForecastFindings.of(data.population(), fish, found, catchCurve.orElse(null), fitting);
        return new VitalRates(
                data.population(),
                data.vitalSubmissions(),
                growth.map(fit -> new VitalRates.Growth(fit.asymptoticLengthMm(), fit.k(), fit.t0()))
                        .orElse(null),
                weight.map(fit -> new VitalRates.LengthWeight(
                                fit.intercept(), fit.slope(), fit.fish(), fit.shortestMm(), fit.longestMm()))
                        .orElse(null),
                survival.map(AdultSurvival::survival)
                        .or(() -> Optional.ofNullable(found.acousticSurvival())
                                .map(AcousticSurvival::survival)
                                .filter(heard -> heard.se() != null))
                        .orElse(null),
                catchCurve
                        .map(curve -> withErrorOfItsLimits(curve.chapmanRobson().survival()))
                        .orElse(null),
                found.abundance().stream()
                        .filter(row -> row.stage() == Stage.ADULT)
                        .map(row -> new VitalRates.Abundance(row.year(), row.abundance(), row.recaptures()))
                        .toList(),
                largestOfEachYear(found.mixedWaterAdults()),
                cohorts(data),
                sizeSurvival(stocking),
                found.reportedDeaths(),
                found.allocatedDeaths(),
                found.recruitmentTrends(),
                found.densityDependence() == null
                        ? null
                        : found.densityDependence().densityDependent(),
                Finding.messages(findings),
                findings,
                fitting.river());
    }

    static List<VitalRates.Cohort> cohorts(FieldData data) {
        boolean pastLeftOut =
                Assumptions.of(data.population().settings()).leaveOut().covers(Kind.STOCKING);
        return data.stockings().stream()
                .filter(one -> one.stocked() > 0 && (one.planned() || !pastLeftOut))
                .map(one -> new VitalRates.Cohort(
                        one.year(), one.yearClass(), one.stocked(), one.meanLengthMm(), one.planned()))
                .toList();
    }

    static VitalRates.SizeSurvival sizeSurvival(Optional<StockingSuccess> stocking) {
        return stocking.flatMap(StockingSuccess::sizeSurvival).orElse(VitalRates.SizeSurvival.BLACK_LAKE);
    }

    /** The forecast draws from the standard error, so it must be as wide as the limits, which allow for dispersion. */
    private static Estimate withErrorOfItsLimits(Estimate found) {
        double width = requireNonNull(found.upper()) - requireNonNull(found.lower());
        return new Estimate(found.estimate(), width / (2 * Estimate.Z95), found.lower(), found.upper());
    }

    /**
     * One fish may visit several areas, so their bounds do not add up. The largest is taken, and one with enough
     * recaptures for the forecast before any other.
     */
    private static List<VitalRates.Abundance> largestOfEachYear(List<MixedWaterAdults> rows) {
        Map<Integer, VitalRates.Abundance> byYear = new TreeMap<>();
        rows.stream()
                .filter(row -> row.adults().estimate() >= 1)
                .sorted(Comparator.comparing((MixedWaterAdults row) -> row.recaptures() >= Schnabel.FEW_RECAPTURES)
                        .thenComparingDouble(row -> row.adults().estimate()))
                .forEach(row ->
                        byYear.put(row.year(), new VitalRates.Abundance(row.year(), row.adults(), row.recaptures())));
        return List.copyOf(byYear.values());
    }
}
