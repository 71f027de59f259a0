package org.scute.projection.forecast.whatif;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.DoubleFunction;
import org.scute.events.PopulationSettings.Model;
import org.scute.numerics.Require;
import org.scute.projection.forecast.WhatIfForecast.RequiredChange;
import org.scute.projection.forecast.WhatIfRequest.RecoveryGoal;
import org.scute.projection.forecast.WhatIfRequest.StockingToFind;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.dynamics.Simulation;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.RateChange;
import org.scute.projection.lifehistory.RateSpread;
import org.scute.projection.simulation.Findings;

/**
 * The reverse question: the least change that reaches the target by a given year. Every trial meets the same good and
 * bad years, so its chance of success rises steadily with the change, and bisection finds the least.
 */
public final class LeastChange {
    private static final double PRECISION = 1.005;
    private static final double SMALLEST_CHANGE = 1e-5;

    private final Basis basis;
    private final Model model;
    private final Scenario scenario;
    private final int byYear;

    /** @param scenario with the change where it is reachable, and otherwise as it was */
    public record Solution(RequiredChange required, Scenario scenario) {}

    private record Trial(double amount, double probability) {
        boolean succeeds() {
            return probability >= Simulation.CERTAINTY;
        }
    }

    private LeastChange(Basis basis, Model model, Scenario scenario, int byYear) {
        this.basis = basis;
        this.model = model;
        this.scenario = scenario;
        this.byYear = byYear;
    }

    public static Solution solve(Basis basis, Model model, Scenario scenario, RecoveryGoal goal, Findings findings) {
        Require.that(
                (goal.rate() == null) != (goal.stocking() == null),
                "solveFor needs either rate or stocking. Give exactly one.");
        Require.between(
                "solveFor.byYear", goal.byYear(), scenario.fromYear() + 1.0, basis.startYear() + (double) Basis.YEARS);
        LeastChange search = new LeastChange(basis, model, scenario, goal.byYear());
        return goal.rate() != null
                ? search.inRate(goal.rate(), findings)
                : search.inStocking(requireNonNull(goal.stocking()), findings);
    }

    private Solution inRate(Rate rate, Findings findings) {
        double now = RateChange.apply(scenario.rates(), new Simulation(basis, model, scenario).rates())[rate.ordinal()];
        double most = rate.isSurvival() ? Math.min(RateChange.MOST, 1 / now - 1) : RateChange.MOST;
        DoubleFunction<Scenario> changed = change -> scenario.andRates(List.of(RateChange.by(rate, change)));
        Trial least = least(changed, SMALLEST_CHANGE, most);
        if (!least.succeeds()) {
            findings.serious(
                    "goal-out-of-reach",
                    "No rise in %s reaches the target by %d; rises of up to %.1f%% were tried. The forecast shown is without one.",
                    rate.words(),
                    byYear,
                    100 * most);
            return new Solution(new RequiredChange(false, byYear, rate, null, null, null, least.probability), scenario);
        }
        RateSpread spread = basis.life().spread(rate);
        double headroom = spread.maximum() / spread.mean() - 1;
        if (least.amount > headroom) {
            findings.caution(
                    "rise-beyond-headroom",
                    "The rise needed in %s is beyond its headroom of %.0f%%, so it is probably not feasible.",
                    rate.words(),
                    100 * headroom);
        }
        // The age model's fertility differs by age, so it has no one value. The fit does not see the young at all.
        boolean unknown =
                model == Model.FITTED && (!rate.isSurvival() || rate.ordinal() < Rate.LATE_JUVENILE_SURVIVAL.ordinal());
        Double value = unknown || (model == Model.AGE && !rate.isSurvival()) ? null : now * (1 + least.amount);
        return new Solution(
                new RequiredChange(true, byYear, rate, least.amount, value, null, least.probability),
                changed.apply(least.amount));
    }

    private Solution inStocking(StockingToFind plan, Findings findings) {
        DoubleFunction<Scenario> stocked = fish -> scenario.andCohorts(WhatIfScenario.cohorts(
                "solveFor.stocking", plan.of((long) Math.ceil(fish)), basis, scenario.fromYear()));
        Trial least = least(stocked, 1, WhatIfScenario.MOST_STOCKED);
        if (!least.succeeds()) {
            findings.serious(
                    "goal-out-of-reach",
                    "No yearly stocking reaches the target by %d; the first stocked fish mature in %d. The forecast shown is without it.",
                    byYear,
                    requireNonNullElse(plan.firstYear(), scenario.fromYear())
                            + basis.life().traits().maturityAge());
            return new Solution(new RequiredChange(false, byYear, null, null, null, null, least.probability), scenario);
        }
        return new Solution(
                new RequiredChange(true, byYear, null, null, null, (long) Math.ceil(least.amount), least.probability),
                stocked.apply(least.amount));
    }

    /** The least amount that succeeds, to half a percent; where none does, the trial of the most. */
    private Trial least(DoubleFunction<Scenario> changed, double smallest, double most) {
        DoubleFunction<Trial> trial = amount ->
                new Trial(amount, new Simulation(basis, model, changed.apply(amount)).probabilityAtTarget(byYear));
        Trial none = trial.apply(0);
        if (none.succeeds()) {
            return none;
        }
        double tooLittle = smallest / PRECISION;
        // In a crowded nursery too much can fail as well as too little, so that search climbs from below.
        Trial enough = trial.apply(model == Model.NURSERY ? Math.min(most, 0.01) : most);
        while (!enough.succeeds() && enough.amount < most) {
            tooLittle = enough.amount;
            enough = trial.apply(Math.min(most, 2 * enough.amount));
        }
        while (enough.succeeds() && enough.amount > tooLittle * PRECISION) {
            Trial middle = trial.apply(Math.sqrt(tooLittle * enough.amount));
            if (middle.succeeds()) {
                enough = middle;
            } else {
                tooLittle = middle.amount;
            }
        }
        return enough;
    }
}
