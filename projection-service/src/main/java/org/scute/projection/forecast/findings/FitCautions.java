package org.scute.projection.forecast.findings;

import org.scute.events.PopulationSettings;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.SafeHarvest;
import org.scute.events.TrendDirection;
import org.scute.projection.forecast.dynamics.Releases;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;

/** What a reader of a fitted forecast should know, beyond the fit's own findings. */
public final class FitCautions {
    /** Immigrants that replace more than this share of the adults each year hold the river up. */
    private static final double MANY_IMMIGRANTS = 0.02;

    private FitCautions() {}

    /** @deprecated Reported deaths are now set beside the quota, by {@code QuotaCautions}, so {@code safe} is not used. */
    @Deprecated
    public static void add(
            Basis basis, FittedFuture future, Model model, Scenario scenario, SafeHarvest safe, Findings findings) {
        add(basis, future, model, scenario, findings);
    }

    public static void add(Basis basis, FittedFuture future, Model model, Scenario scenario, Findings findings) {
        // A failed check leads the findings, whatever else is serious.
        findings.addAll(TrendDirection.failedChecks(future.river().fit().checks(), InputCautions.fromTheField(basis)));
        settings(basis.settings(), findings);
        if (future.river().fit().relative()) {
            findings.caution(
                    "index-gives-no-number",
                    "An index gives the trend but not the number of fish, so the harvest is a share only. A census, or captures of tagged fish, would give the number.");
        }

        double immigrants = future.river().fit().immigrants().estimate();
        if (immigrants > MANY_IMMIGRANTS * future.adults().estimate()) {
            findings.caution(
                    "many-immigrants",
                    "About %,.0f unmarked adults a year seem to come from elsewhere. The forecast counts on them, but the quota and the safe harvest do not.",
                    immigrants);
        }
        if (model == Model.FITTED) {
            Releases.warnOfSurvival(basis, scenario.cohorts(), findings);
        } else {
            findings.note(
                    "published-model-at-fit",
                    "This published model starts from the fitted adults, and keeps the fitted growth rate for ever.");
        }
    }

    private static void settings(PopulationSettings settings, Findings findings) {
        if (settings.adults() != null) {
            findings.caution(
                    "adults-set",
                    "The fitted trend is applied to the adults that were set, as if they were known exactly. Remove adults from the settings to use the fitted number and its limits.");
        }
        if (settings.adultSurvival() != null) {
            findings.caution(
                    "survival-set",
                    "The forecast uses the adult survival that was set, as if it were known exactly. The quota and the safe harvest use the fitted one where that is lower.");
        }
    }
}
