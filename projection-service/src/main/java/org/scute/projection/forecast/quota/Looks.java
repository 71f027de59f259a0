package org.scute.projection.forecast.quota;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Fit;
import org.scute.events.VitalRates;
import org.scute.events.YearlyDeaths;
import org.scute.numerics.Quantiles;
import org.scute.projection.forecast.Input;
import org.scute.projection.forecast.Source;
import org.scute.projection.forecast.findings.InputCautions;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Runs;
import org.scute.river.management.Look;

/** Gathers what a harvest rule is told. */
final class Looks {
    private static final int YEARS_IN_MEAN = 5;

    private Looks() {}

    /**
     * @param unfished the precautionary runs with no harvest; null where nothing is fitted
     * @param since the adults that have died since they were counted
     */
    static Look at(Basis basis, @Nullable Runs unfished, double since) {
        Input adults = basis.inputs().adults();
        FittedFuture future = basis.future();
        boolean assumed = adults.source() == Source.ASSUMED;
        double low = assumed
                ? adults.estimate()
                : unfished == null ? adults.positiveAt(Quantiles.normal(Look.LOW)) : unfished.quantile(0, Look.LOW);
        return new Look(
                Math.max(0, adults.estimate() - since),
                Math.max(0, low - since),
                Math.max(0, fiveYearMean(basis) - since),
                unfished == null
                        ? 0
                        : assumed
                                ? adults.estimate()
                                        * Quantiles.of(unfished.ratios(0, Look.YEARS_AHEAD))
                                                .median()
                                : unfished.quantile(Look.YEARS_AHEAD, 0.5),
                future == null ? 0 : -Math.log(future.river().fit().survival().estimate()),
                assumed
                                || (InputCautions.isAnotherSpecies(basis.settings())
                                        && basis.settings().target() == null)
                        ? Double.POSITIVE_INFINITY
                        : basis.target(),
                1,
                future != null && Boolean.FALSE.equals(future.river().fit().spawningRun()));
    }

    /** The adults that were reported dead from the year of the estimate on. Adults that are set are those of the start year. */
    static double deadSince(Basis basis) {
        FittedFuture future = basis.future();
        if (future == null) {
            return Stream.concat(basis.rates().reportedDeaths().stream(), basis.rates().allocatedDeaths().stream())
                    .filter(each -> each.year() >= basis.startYear())
                    .mapToDouble(YearlyDeaths::fish)
                    .sum();
        }
        return future.deadSince(Quotas.harvestOf(null));
    }

    /** Of the estimates in the five years to the latest. Adults that are set or assumed have no past. */
    private static double fiveYearMean(Basis basis) {
        Input adults = basis.inputs().adults();
        if (adults.source() == Source.SETTING || adults.source() == Source.ASSUMED) {
            return adults.estimate();
        }
        int before = basis.startYear() - YEARS_IN_MEAN;
        FittedFuture future = basis.future();
        VitalRates rates = basis.rates();
        DoubleStream recent = future != null
                ? future.river().fit().adults().stream()
                        .filter(each -> each.year() > before)
                        .mapToDouble(Fit.Year::estimate)
                : Basis.usable(adults.source() == Source.MIXTURE ? rates.mixedWaterAdults() : rates.adults()).stream()
                        .filter(each -> each.year() > before)
                        .mapToDouble(each -> each.abundance().estimate());
        return recent.average().orElse(adults.estimate());
    }
}
