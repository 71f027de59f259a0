package org.scute.projection.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import org.scute.events.Population;
import org.scute.events.PopulationSettings;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.VitalRates;
import org.scute.numerics.Finding;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Forecast.ModelOutlook;
import org.scute.projection.forecast.WhatIfRequest.RecoveryGoal;
import org.scute.projection.forecast.WhatIfRequest.WhatIfChanges;
import org.scute.projection.forecast.dynamics.Projection;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.dynamics.Simulation;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.whatif.LeastChange;
import org.scute.projection.forecast.whatif.WhatIfScenario;
import org.scute.projection.simulation.Findings;

/** A forecast under changes. With no changes and no seed it repeats the stored one. */
public final class WhatIf {
    private static final String UNSAVED = "unsaved";

    private WhatIf() {}

    /**
     * @param saved gives the vital rates of the population with an id
     * @param thisYear where inline settings give no {@code startYear}
     */
    public static WhatIfForecast forecast(WhatIfRequest request, Function<String, VitalRates> saved, int thisYear) {
        return forecast(request, saved, rates -> List.of(), thisYear);
    }

    /** @param later gives what has been found of saved vital rates since their forecast was issued */
    public static WhatIfForecast forecast(
            WhatIfRequest request,
            Function<String, VitalRates> saved,
            Function<VitalRates, List<Finding>> later,
            int thisYear) {
        Require.that(
                (request.population() == null) != (request.settings() == null),
                "The request needs either population (an id) or settings. Give exactly one.");
        VitalRates rates = request.population() != null
                ? saved.apply(request.population())
                : unsaved(requireNonNull(request.settings()), thisYear);
        Basis basis = Basis.of(
                rates,
                request.seed() == null ? Seed.forSubject(rates.population().id()) : Seed.of(request.seed()),
                false);
        WhatIfChanges changes = requireNonNullElse(request.changes(), WhatIfChanges.NONE);
        RecoveryGoal goal = request.solveFor();
        Findings findings = new Findings();
        findings.addAll(later.apply(rates));
        Model model = WhatIfScenario.model(basis, changes, goal != null && goal.stocking() != null, findings);
        Scenario asked = WhatIfScenario.of(basis, model, changes);
        LeastChange.Solution solution = goal == null ? null : LeastChange.solve(basis, model, asked, goal, findings);
        Scenario scenario = solution == null ? asked : solution.scenario();
        ModelOutlook baseline = new Simulation(basis, model, Scenario.unchanged(basis)).outlook(1);
        Projection headline = new Simulation(basis, model, scenario).project();
        warn(basis, scenario, headline.outlook(), findings);
        Advice advice = Advice.of(basis, headline);
        HarvestOutcome harvest = scenario.harvest() == null
                ? null
                : HarvestOutcome.of(basis, scenario.harvest(), scenario.fromYear(), advice.quota());
        if (harvest != null) {
            harvest.warn(advice.quota(), findings);
        }
        return new WhatIfForecast(
                Forecaster.assemble(basis, scenario, headline, advice, baseline.lambda(), findings),
                baseline,
                solution == null ? null : solution.required(),
                harvest);
    }

    private static void warn(Basis basis, Scenario scenario, ModelOutlook headline, Findings findings) {
        Harvest harvest = scenario.harvest();
        if (harvest != null || !scenario.rates().isEmpty()) {
            findings.note(
                    "trend-after-changes",
                    "The growth rate is that after the changes. The inputs, targets, quota, safe harvest and recovery potential are those before them.");
        }
        boolean fitted = headline.model() == Model.FITTED;
        if (harvest != null && fitted) {
            findings.note(
                    "harvest-replaces-reported",
                    "The harvest replaces the reported deaths. Deaths that nobody reported stay in survival. This forecast is the likeliest, not the precautionary one behind the quota and the harvest table.");
        } else if (harvest != null) {
            findings.note(
                    "harvest-is-added",
                    "The harvest comes on top of the deaths that adult survival already counts, today's fishing included.");
        }
        if (!fitted && harvest != null && harvest.fishPerYear() != null) {
            findings.note(
                    "quota-as-share",
                    "A fixed catch is a growing share of a shrinking population. The growth rate counts it as its share of the starting fish.");
        }
        if (!scenario.rates().isEmpty()
                && headline.lambda().estimate() > basis.life().lambdaMax() + 1e-9) {
            findings.caution(
                    "changes-too-fast",
                    "These changes give faster growth than %.3f, the most for a fish of this size. The forecast is too hopeful.",
                    basis.life().lambdaMax());
        }
    }

    private static VitalRates unsaved(PopulationSettings settings, int thisYear) {
        int startYear = (int)
                Require.between("settings.startYear", requireNonNullElse(settings.startYear(), thisYear), 1800, 2500);
        Require.between("settings.adultLengthMm", settings.adultFromMm(), 1, 20_000);
        return new VitalRates(
                new Population(UNSAVED, startYear, settings),
                List.of(),
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                VitalRates.SizeSurvival.BLACK_LAKE,
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                List.of(),
                null);
    }
}
