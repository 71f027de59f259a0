package org.scute.projection.forecast.whatif;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.VitalRates.Cohort;
import org.scute.numerics.Require;
import org.scute.projection.forecast.WhatIfRequest.StockingPlan;
import org.scute.projection.forecast.WhatIfRequest.WhatIfChanges;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.dynamics.Simulation;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.RateChange;
import org.scute.projection.simulation.Findings;
import org.scute.projection.viability.Viability;

/** Checks a request's changes, and turns them into a scenario and the model that can show it. */
public final class WhatIfScenario {
    static final long MOST_STOCKED = 100_000_000;

    private WhatIfScenario() {}

    public static Model model(Basis basis, WhatIfChanges changes, boolean solvesForStocking, Findings findings) {
        boolean stocks =
                solvesForStocking || changes.stocking() != null || Boolean.TRUE.equals(changes.dropPlannedStocking());
        boolean crowds = changes.juvenileCapacity() != null;
        Require.that(
                !(stocks && crowds),
                "No model holds both stocking and changes.juvenileCapacity. Ask about one at a time.");
        Model asked = changes.model();
        if (!stocks && !crowds) {
            return asked != null ? asked : Simulation.headlineModel(basis, findings);
        }
        if (stocks && (asked == Model.FITTED || (asked == null && basis.future() != null))) {
            return Model.FITTED;
        }
        Model needed = stocks ? Model.AGE : Model.NURSERY;
        String name = needed.name().toLowerCase(Locale.ROOT);
        Require.that(
                asked == null || asked == needed,
                "changes.model cannot show this change, but the " + name + " model can. Leave it out.");
        if (asked == null && needed != basis.preferredModel()) {
            findings.note(
                    "model-changed",
                    "This answer and its baseline use the %s model, the only one that can show this change.",
                    name);
        }
        return needed;
    }

    public static Scenario of(Basis basis, Model model, WhatIfChanges changes) {
        Scenario unchanged = Scenario.unchanged(basis);
        int fromYear = requireNonNullElse(changes.fromYear(), unchanged.fromYear());
        Require.between("changes.fromYear", fromYear, basis.startYear(), basis.startYear() + Basis.YEARS - 1.0);
        List<RateChange> rates = requireNonNullElse(changes.rates(), List.of());
        RateChange.check("changes.rates", rates, new Simulation(basis, model, unchanged).rates());
        for (int i = 0; i < rates.size(); i++) {
            Require.that(
                    rates.get(i).value() == null || rates.get(i).rate().isAdultSurvival(),
                    "changes.rates[" + i
                            + "].value is for adult survival only, as the other rates differ from model to model. Give change instead.");
        }
        if (changes.harvest() != null) {
            changes.harvest().check("changes.harvest");
            Require.that(
                    !changes.harvest().splitsSexes() || model == Model.FITTED,
                    "changes.harvest.femalesPerYear and malesPerYear need the fitted model, as the published ones have no sexes. Give fishPerYear instead.");
            Require.that(
                    changes.harvest().sex() == null || model == Model.FITTED,
                    "changes.harvest.sex needs the fitted model, as the published ones have no sexes. Leave it out.");
        }
        if (changes.juvenileCapacity() != null) {
            Require.between("changes.juvenileCapacity", changes.juvenileCapacity(), 1, 1e12);
        }
        Viability.check("changes.catastrophe", changes.catastrophe());
        boolean dropPlanned = Boolean.TRUE.equals(changes.dropPlannedStocking());
        Scenario scenario = new Scenario(
                fromYear,
                rates,
                changes.harvest(),
                unchanged.cohorts().stream()
                        .filter(cohort -> !(dropPlanned && cohort.planned()))
                        .toList(),
                changes.juvenileCapacity(),
                changes.catastrophe() != null ? changes.catastrophe() : unchanged.catastrophe());
        Require.that(
                changes.harvest() == null || new Simulation(basis, model, scenario).harvestFindsFish(),
                model == Model.FITTED
                        ? "changes.harvest.legalSize holds none of the fitted size classes, which start at 0.7 of the adult length. Check that its lengths are in mm."
                        : "changes.harvest.legalSize holds no fish on this population's growth curve. Check that its lengths are in mm, and below the asymptotic length.");
        Require.that(
                !dropPlanned || basis.future() == null || model == Model.FITTED,
                "changes.dropPlannedStocking needs the fitted model here, as its growth rate counts those releases. Leave changes.model out.");
        return changes.stocking() == null
                ? scenario
                : scenario.andCohorts(cohorts("changes.stocking", changes.stocking(), basis, fromYear));
    }

    static List<Cohort> cohorts(String field, StockingPlan plan, Basis basis, int fromYear) {
        int horizon = basis.startYear() + Basis.YEARS;
        int first = (int) Require.between(
                field + ".firstYear", requireNonNullElse(plan.firstYear(), fromYear), basis.startYear(), horizon);
        int last =
                (int) Require.between(field + ".lastYear", requireNonNullElse(plan.lastYear(), horizon), first, 3000);
        Require.between(field + ".fishPerYear", (double) plan.fishPerYear(), 0, MOST_STOCKED);
        Require.between(field + ".meanLengthMm", plan.meanLengthMm(), 10, 1000);
        return IntStream.rangeClosed(first, Math.min(last, horizon))
                .filter(year -> plan.fishPerYear() > 0)
                .mapToObj(year -> new Cohort(year, year, plan.fishPerYear(), plan.meanLengthMm(), true))
                .toList();
    }
}
