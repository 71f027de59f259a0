package org.scute.projection.forecast.fitted;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.simulation.Runs;

/**
 * What one rate of harvest would do, on the terms of the safe harvest.
 *
 * @param rate the share of today's adults that is taken each year, reported deaths included
 * @param fishPerYear null where the fit gives a trend but no number
 * @param femalesPerYear null, like {@code malesPerYear}, where the fit has no sexes
 * @param probabilityOfDecline of fewer adults than when the harvest began, in the worst of the next 20 years
 * @param spawningPotentialRatio the eggs for each recruit, as a share of those with no harvest
 */
public record HarvestRow(
        double rate,
        @Nullable Double fishPerYear,
        @Nullable Double femalesPerYear,
        @Nullable Double malesPerYear,
        double probabilityOfDecline,
        Estimate adultsIn20Years,
        double spawningPotentialRatio) {

    /** @param spawningPotential gives the ratio at a rate */
    public static List<HarvestRow> table(FittedFuture future, int fromYear, DoubleUnaryOperator spawningPotential) {
        return table(future, new HarvestTrials(future, fromYear), spawningPotential);
    }

    /** The same, from trials that may have made some of its runs already. */
    public static List<HarvestRow> table(
            FittedFuture future, HarvestTrials trials, DoubleUnaryOperator spawningPotential) {
        Double femaleShare = future.femaleShare(new Harvest(0.0, null, null, null));
        return HarvestTrials.tabledRates()
                .mapToObj(rate -> {
                    Runs runs = trials.runs(rate);
                    return new HarvestRow(
                            rate,
                            trials.fishAt(rate),
                            femaleShare != null ? trials.fishAt(rate * femaleShare) : null,
                            femaleShare != null ? trials.fishAt(rate * (1 - femaleShare)) : null,
                            trials.risk(runs),
                            runs.in(runs.years()),
                            spawningPotential.applyAsDouble(rate));
                })
                .toList();
    }
}
