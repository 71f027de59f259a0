package org.scute.projection.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.scute.events.VitalRates;
import org.scute.events.VitalRates.Abundance;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.recovery.RecoveryPotential;
import org.scute.projection.simulation.Findings;

/**
 * What was seen in the field, to set beside the model.
 *
 * @param trends yearly growth rates, on the scale of λ
 */
public record Observations(List<ObservedAdults> adults, List<ObservedTrend> trends, List<DeathsInYear> deaths) {
    private static final int LEAST_YEARS_FOR_TREND = 3;
    private static final int RECENT_YEARS = 5;

    /** @param usable whether it rests on the four recaptures that a forecast or a trend needs */
    public record ObservedAdults(
            int year,
            double estimate,
            @Nullable Double se,
            @Nullable Double lower,
            @Nullable Double upper,
            Source source,
            int recaptures,
            boolean usable) {}

    /** @param agrees whether its 95% limits overlap those of the population's λ */
    public record ObservedTrend(TrendOf of, @Nullable String area, Estimate lambda, boolean agrees) {}

    public enum TrendOf {
        ABUNDANCE,
        RECRUITMENT
    }

    /**
     * @param allocated this population's share of the deaths in mixed waters
     * @param allowable adults a year: the quota where the trend is fitted, and otherwise the allowable harm at the
     *     starting abundance. It is zero in a declining population, and null where adults are assumed
     */
    public record DeathsInYear(
            int year,
            double reported,
            double allocated,
            double total,
            @Nullable Double allowable) {}

    /** The published method's allowable deaths of adults in a year. */
    static @Nullable Double allowable(RecoveryPotential potential) {
        RecoveryPotential.SharedHarm harm = potential.adultHarm();
        return harm == null ? Double.valueOf(0) : harm.fishPerYear();
    }

    static Observations of(VitalRates rates, Estimate lambda, @Nullable Double allowable) {
        List<ObservedAdults> adults = Stream.concat(
                        rates.adults().stream().map(each -> observed(each, Source.MARK_RECAPTURE)),
                        rates.mixedWaterAdults().stream().map(each -> observed(each, Source.MIXTURE)))
                .sorted(Comparator.comparingInt(ObservedAdults::year))
                .toList();
        List<ObservedTrend> trends = new ArrayList<>();
        List<Abundance> series = Basis.usable(rates.adults());
        if (series.size() >= LEAST_YEARS_FOR_TREND) {
            trends.add(trend(TrendOf.ABUNDANCE, null, logSlope(series), lambda));
        }
        rates.recruitmentTrends()
                .forEach(each -> trends.add(trend(TrendOf.RECRUITMENT, each.area(), each.trend(), lambda)));
        List<DeathsInYear> deaths = Stream.concat(rates.reportedDeaths().stream(), rates.allocatedDeaths().stream())
                .map(YearlyDeaths::year)
                .distinct()
                .sorted()
                .map(year -> {
                    double reported = in(year, rates.reportedDeaths());
                    double allocated = in(year, rates.allocatedDeaths());
                    return new DeathsInYear(year, reported, allocated, reported + allocated, allowable);
                })
                .toList();
        return new Observations(adults, List.copyOf(trends), deaths);
    }

    /** A fit has its own checks of the captures and of the deaths. Only a mixture's recruitment is news to it. */
    void warn(Basis basis, Findings findings) {
        boolean fitted = basis.future() != null;
        int startYear = basis.startYear();
        for (ObservedTrend trend : trends) {
            if (!trend.agrees && !(fitted && trend.of == TrendOf.ABUNDANCE)) {
                findings.serious(
                        "observed-trend-disagrees",
                        "%s changed by %+.1f%% a year, which disagrees with the model's growth rate. Treat the forecast with caution.",
                        trend.area == null ? "The estimates of adults" : "Recruitment in " + trend.area,
                        100 * (trend.lambda.estimate() - 1));
            }
        }
        deaths.stream()
                .filter(each -> !fitted
                        && each.year > startYear - RECENT_YEARS
                        && each.allowable != null
                        && each.total > each.allowable
                        // Part of a fish, from a share of mixed waters, is no death to report.
                        && Math.round(each.total) > Math.floor(each.allowable))
                .max(Comparator.comparingDouble(DeathsInYear::total))
                .ifPresent(worst -> findings.serious(
                        "deaths-above-allowable",
                        "Known deaths in %d (%,d fish of all sizes) are above the allowable harm of %,.0f adults a year.",
                        worst.year,
                        Math.round(worst.total),
                        Math.floor(requireNonNull(worst.allowable))));
    }

    private static ObservedAdults observed(Abundance each, Source source) {
        Estimate value = each.abundance();
        return new ObservedAdults(
                each.year(),
                value.estimate(),
                value.se(),
                value.lower(),
                value.upper(),
                source,
                each.recaptures(),
                each.recaptures() >= Basis.LEAST_RECAPTURES);
    }

    /** Least squares of log abundance on year, with Student's limits. */
    private static Estimate logSlope(List<Abundance> series) {
        SimpleRegression line = new SimpleRegression();
        series.forEach(
                each -> line.addData(each.year(), Math.log(each.abundance().estimate())));
        double reach = line.getSlopeConfidenceInterval();
        return new Estimate(line.getSlope(), line.getSlopeStdErr(), line.getSlope() - reach, line.getSlope() + reach);
    }

    private static ObservedTrend trend(TrendOf of, @Nullable String area, Estimate logChange, Estimate lambda) {
        double rate = Math.exp(logChange.estimate());
        Estimate observed = new Estimate(
                rate,
                logChange.se() == null ? null : rate * logChange.se(),
                logChange.lower() == null ? null : Math.exp(logChange.lower()),
                logChange.upper() == null ? null : Math.exp(logChange.upper()));
        boolean agrees =
                requireNonNullElse(observed.lower(), 0.0) <= requireNonNullElse(lambda.upper(), lambda.estimate())
                        && requireNonNullElse(observed.upper(), Double.MAX_VALUE)
                                >= requireNonNullElse(lambda.lower(), lambda.estimate());
        return new ObservedTrend(of, area, observed, agrees);
    }

    private static double in(int year, List<YearlyDeaths> deaths) {
        return deaths.stream()
                .filter(each -> each.year() == year)
                .mapToDouble(YearlyDeaths::fish)
                .sum();
    }
}
