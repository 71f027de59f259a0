package org.scute.projection.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.SafeHarvest;
import org.scute.numerics.GrowthCurve;
import org.scute.projection.forecast.findings.HarvestAdvice;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.fitted.HarvestRow;
import org.scute.projection.forecast.fitted.HarvestTrials;
import org.scute.projection.forecast.fitted.Listing;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.recovery.SpawningPotential;
import org.scute.projection.simulation.Runs;

/** What managers ask of a forecast. Without a fit there is no table and no listing, and the harvest says why. */
record Advice(
        SafeHarvest safeHarvest,
        @Nullable List<HarvestRow> harvestTable,
        @Nullable Listing listing) {

    /** @param runs the fitted model's; null where another model heads the forecast */
    static Advice of(Basis basis, @Nullable Runs runs) {
        FittedFuture future = basis.future();
        if (future == null) {
            return new Advice(HarvestAdvice.withoutFit(basis), null, null);
        }
        var trials = new HarvestTrials(future, basis.changesFromYear());
        return new Advice(
                trials.safe(),
                trials.bar() == null
                        ? HarvestRow.table(future, basis.changesFromYear(), rate -> spawningPotential(basis, rate))
                        : null,
                runs == null
                        ? null
                        : Listing.of(
                                future,
                                runs,
                                basis.life().maximumAge(),
                                basis.inputs().extinctionAdults().estimate()));
    }

    private static double spawningPotential(Basis basis, double rate) {
        LifeHistory life = basis.life();
        GrowthCurve growth = life.traits().growth();
        return SpawningPotential.ratio(
                growth,
                life.traits().maturityAge(),
                life.maximumAge(),
                basis.inputs().adultSurvival().estimate(),
                rate);
    }
}
