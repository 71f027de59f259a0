package org.scute.projection.forecast.dynamics;

import java.util.List;
import org.scute.numerics.Estimate;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.projection.forecast.Harvest;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.fitted.Management;
import org.scute.projection.forecast.fitted.RateEffects;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.RateChange;
import org.scute.projection.simulation.Runs;

/** The fitted model under a scenario. */
final class FittedRunner implements Runner {
    private final FittedFuture future;
    private final double[] rates;
    private final Management management;

    FittedRunner(Basis basis, Scenario scenario) {
        FittedFuture fitted = basis.future();
        if (fitted == null) {
            throw Refusal.unusable(
                    basis.rates().fitted() == null
                            ? "The fitted model needs tagged fish that were recaptured in a later season, or yearly counts. Send them, or choose another model."
                            : "The settings choose a published model, or set lambda. Remove those to use the fitted model.");
        }
        future = fitted;
        Harvest harvest = scenario.harvest();
        Require.that(
                harvest == null
                        || (harvest.sex() == null && !harvest.splitsSexes())
                        || future.river().sexes() > 1,
                (harvest != null && harvest.splitsSexes() ? "A harvest of each sex" : "changes.harvest.sex")
                        + " needs a fit with sexes, and under seven in ten captures have one. Leave it out.");
        // The fit does not see the youngest fish or the eggs, so those rates are the published life history's.
        rates = basis.life().matrix().rates().clone();
        for (Rate rate : List.of(Rate.LATE_JUVENILE_SURVIVAL, Rate.EARLY_ADULT_SURVIVAL, Rate.LATE_ADULT_SURVIVAL)) {
            rates[rate.ordinal()] = future.survival(rate);
        }
        management = new Management(
                scenario.fromYear(),
                RateEffects.between(rates, RateChange.apply(scenario.rates(), rates), future.river()),
                harvest,
                scenario.cohorts(),
                basis.settings().catastrophe(),
                scenario.catastrophe(),
                false);
    }

    @Override
    public String description() {
        return "Fitted to this population's own records: fish in size classes, whose recruits follow the adults that spawned them.";
    }

    @Override
    public Runs runs(int years) {
        return future.runs(management, years);
    }

    @Override
    public Estimate lambda() {
        return future.lambda(management);
    }

    @Override
    public double[] rates() {
        return rates.clone();
    }

    @Override
    public boolean harvestFindsFish() {
        Harvest harvest = management.harvest();
        return harvest == null || future.findsFish(harvest);
    }
}
