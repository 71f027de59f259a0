package org.scute.projection.forecast;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.scute.events.Fit;
import org.scute.events.FittedRiver;
import org.scute.events.PopulationSettings;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.SafeHarvest;
import org.scute.events.VitalRates;
import org.scute.numerics.Estimate;
import org.scute.numerics.Finding;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.numerics.Seed;
import org.scute.projection.forecast.Forecast.ModelNotShown;
import org.scute.projection.forecast.Forecast.ModelOutlook;
import org.scute.projection.forecast.Forecast.StrategyOutlook;
import org.scute.projection.forecast.dynamics.Projection;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.dynamics.Simulation;
import org.scute.projection.forecast.findings.FitCautions;
import org.scute.projection.forecast.findings.HarvestAdvice;
import org.scute.projection.forecast.findings.InputCautions;
import org.scute.projection.forecast.findings.OutlookCautions;
import org.scute.projection.forecast.findings.TrendCautions;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.inputs.Biology;
import org.scute.projection.forecast.quota.QuotaCautions;
import org.scute.projection.recovery.HarmAndEffort;
import org.scute.projection.recovery.RecoveryPotential;
import org.scute.projection.recovery.Strategy;
import org.scute.projection.simulation.Findings;

/**
 * Turns a population's vital rates into its forecast. The answer depends on nothing else: the random numbers come from
 * the population's id. Each method throws {@link Refusal} where the settings allow no forecast.
 */
public final class Forecaster {
    private static final int YEARS_BETWEEN_STRATEGY_ROWS = 5;
    /** At the analysis's default of 1,000, allowable harm would move by about a tenth with the population's id. */
    private static final int DRAWS = 10_000;

    private Forecaster() {}

    /** The whole forecast. Where catastrophes are set, its viability target takes a few seconds. */
    public static Forecast forecast(VitalRates rates) {
        return forecast(rates, true);
    }

    /** The same, but a viability target that does not head the forecast is left empty. */
    public static Forecast withoutSlowParts(VitalRates rates) {
        return forecast(rates, false);
    }

    /** Whether {@link #forecast} would add anything to {@link #withoutSlowParts}. */
    public static boolean hasSlowParts(PopulationSettings settings) {
        return settings.catastrophe() != null
                && (settings.target() != null || settings.targetRule() != PopulationSettings.TargetRule.VIABILITY);
    }

    /** The inputs and one model's runs, without the strategies or the recovery potential. */
    public static ModelOutlook outlook(VitalRates rates, Model model) {
        Basis basis = Basis.of(rates, Seed.forSubject(rates.population().id()), false);
        return new Simulation(basis, model, Scenario.unchanged(basis)).outlook(1);
    }

    private static Forecast forecast(VitalRates rates, boolean slowToo) {
        Basis basis = Basis.of(rates, Seed.forSubject(rates.population().id()), slowToo);
        Findings findings = new Findings();
        Model model = Simulation.headlineModel(basis, findings);
        Scenario scenario = Scenario.unchanged(basis);
        Projection headline = new Simulation(basis, model, scenario).project();
        return assemble(
                basis,
                scenario,
                headline,
                Advice.of(basis, headline),
                headline.outlook().lambda(),
                findings);
    }

    /** @param lambdaNow the growth rate before the scenario's changes, which is what observed trends are set beside */
    static Forecast assemble(
            Basis basis,
            Scenario scenario,
            Projection projection,
            Advice advice,
            Estimate lambdaNow,
            Findings findings) {
        ModelOutlook headline = projection.outlook();
        PopulationSettings settings = basis.settings();
        List<StrategyOutlook> strategies = strategies(basis, headline.model(), scenario);
        List<ModelOutlook> others = new ArrayList<>();
        List<ModelNotShown> notShown = new ArrayList<>();
        for (Model model : EnumSet.complementOf(EnumSet.of(headline.model(), Model.FITTED))) {
            try {
                others.add(otherModel(basis, model, scenario));
            } catch (Refusal refusal) {
                notShown.add(new ModelNotShown(model, refusal.reason()));
            }
        }
        RecoveryPotential potential = potential(basis);

        SafeHarvest harvest = advice.safeHarvest();
        FittedFuture future = basis.future();
        Observations observed = Observations.of(
                basis.rates(),
                lambdaNow,
                future == null
                        ? Observations.allowable(potential)
                        : advice.quota().fishPerYear());
        FittedRiver river = basis.rates().fitted();
        addCautions(basis, scenario, headline.model(), advice, findings);
        HarvestAdvice.add(harvest, potential, findings);
        InputCautions.add(basis, findings);
        observed.warn(basis, findings);
        OutlookCautions.add(basis, scenario, headline, strategies, findings);
        findings.addAll(InputCautions.fromTheField(basis));
        List<Finding> found = findings.list();
        return new Forecast(
                basis.rates().population().id(),
                settings.name(),
                settings.species(),
                settings.designatableUnit(),
                basis.life().traits().status(),
                basis.rates().submissions(),
                headline.model(),
                basis.startYear(),
                Basis.YEARS,
                basis.draws().size(),
                basis.inputs(),
                scenario.catastrophe(),
                headline.lambda(),
                basis.target(),
                basis.targets(),
                headline.yearsToRecovery(),
                headline.recoveryYear(),
                headline.adults(),
                scenario.fromYear(),
                strategies,
                List.copyOf(others),
                List.copyOf(notShown),
                potential,
                observed,
                scenario.cohorts(),
                Finding.messages(found),
                found,
                basis.trend().source(),
                projection.probabilityOfDecline(),
                harvest,
                river == null ? null : inFish(river.fit().withLastSurvey(river.lastSurvey()), basis),
                advice.harvestTable(),
                advice.listing(),
                null,
                TrendCautions.mendFirst(basis),
                advice.quota());
    }

    private static void addCautions(Basis basis, Scenario scenario, Model model, Advice advice, Findings findings) {
        FittedFuture future = basis.future();
        if (future != null) {
            FitCautions.add(basis, future, model, scenario, findings);
        }
        QuotaCautions.add(basis, advice.quota(), scenario.harvest() == null || model != Model.FITTED, findings);
        TrendCautions.add(basis, model, findings);
    }

    /** A fit to indices alone is in shares of the last season's adults. */
    private static Fit inFish(Fit fit, Basis basis) {
        return fit.relative() ? fit.scaledBy(basis.inputs().adults().estimate()) : fit;
    }

    private static RecoveryPotential potential(Basis basis) {
        Input adults = basis.inputs().adults();
        return new HarmAndEffort(
                        basis.life(),
                        basis.random(),
                        null,
                        adults.source() == Source.ASSUMED ? null : adults.estimate(),
                        DRAWS,
                        basis.seed().child("potential"))
                .answer(Biology.place(basis.settings()).unit());
    }

    private static ModelOutlook otherModel(Basis basis, Model model, Scenario scenario) {
        Require.that(
                model != Model.NURSERY
                        || Boolean.TRUE.equals(basis.rates().densityDependent())
                        || basis.settings().juvenileCapacity() != null,
                "No density dependence has been found, and no juvenileCapacity is set.");
        return new Simulation(basis, model, scenario).outlook(1);
    }

    private static List<StrategyOutlook> strategies(Basis basis, Model model, Scenario scenario) {
        return Strategy.ALL.stream()
                .map(each -> strategy(basis, model, scenario, each))
                .toList();
    }

    private static StrategyOutlook strategy(Basis basis, Model model, Scenario scenario, Strategy strategy) {
        ModelOutlook outlook = new Simulation(basis, model, scenario.andRates(strategy.changes()))
                .outlook(YEARS_BETWEEN_STRATEGY_ROWS);
        return new StrategyOutlook(
                strategy.number(),
                strategy.description(),
                outlook.lambda(),
                outlook.lambda().estimate() > basis.life().lambdaMax() + 1e-9,
                outlook.yearsToRecovery(),
                outlook.recoveryYear(),
                outlook.adults());
    }
}
