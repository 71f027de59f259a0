package org.scute.projection.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.Quota;
import org.scute.events.SafeHarvest;
import org.scute.numerics.GrowthCurve;
import org.scute.projection.forecast.dynamics.Projection;
import org.scute.projection.forecast.findings.HarvestAdvice;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.fitted.HarvestRow;
import org.scute.projection.forecast.fitted.HarvestTrials;
import org.scute.projection.forecast.fitted.Listing;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.quota.Quotas;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.recovery.SpawningPotential;

/** What managers ask of a forecast. Without a fit there is no table and no listing, and the harvest says why. */
record Advice(
        Quota quota,
        SafeHarvest safeHarvest,
        @Nullable List<HarvestRow> harvestTable,
        @Nullable Listing listing) {

    static Advice of(Basis basis, Projection headline) {
        FittedFuture future = basis.future();
        if (future == null) {
            return new Advice(new Quotas(basis, null).quota(), HarvestAdvice.withoutFit(basis), null, null);
        }
        var trials = new HarvestTrials(future, basis.changesFromYear());
        return new Advice(
                new Quotas(basis, trials).quota(),
                trials.safe(),
                trials.bar() == null ? HarvestRow.table(future, trials, rate -> spawningPotential(basis, rate)) : null,
                headline.outlook().model() != Model.FITTED
                        ? null
                        : Listing.of(
                                future,
                                headline.runs(),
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
