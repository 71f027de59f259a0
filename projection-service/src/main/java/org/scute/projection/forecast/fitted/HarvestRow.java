package org.scute.projection.forecast.fitted;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.Estimate;
import org.scute.projection.simulation.Runs;

/**
 * What one rate of harvest would do, on the terms of the safe harvest.
 *
 * @param rate the share of the adults taken each year, reported deaths included
 * @param fishPerYear null where the fit gives a trend but no number
 * @param femalesPerYear null, like {@code malesPerYear}, where the fit has no sexes
 * @param probabilityOfDecline of fewer adults 20 years after the harvest begins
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
        var trials = new HarvestTrials(future, fromYear);

        boolean sexed = future.river().sexes() > 1;
        double femaleShare = future.median(
                draw -> future.shoal(draw).mothers() / future.shoal(draw).adults());
        return DoubleStream.of(0, 0.005, 0.01, 0.02, 0.03, 0.05)
                .mapToObj(rate -> {
                    Runs runs = trials.runs(rate);
                    return new HarvestRow(
                            rate,
                            trials.fishAt(rate),
                            sexed ? trials.fishAt(rate * femaleShare) : null,
                            sexed ? trials.fishAt(rate * (1 - femaleShare)) : null,
                            trials.risk(runs),
                            runs.in(runs.years()),
                            spawningPotential.applyAsDouble(rate));
                })
                .toList();
    }
}
