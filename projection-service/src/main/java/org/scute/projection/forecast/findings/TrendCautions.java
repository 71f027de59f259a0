package org.scute.projection.forecast.findings;

import java.util.List;
import org.scute.events.PopulationSettings.Model;
import org.scute.events.TrendDirection;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Source;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.forecast.inputs.Trend;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.simulation.Findings;

/** Says where the growth rate of a forecast that is not fitted comes from, and what survival did to it. */
public final class TrendCautions {
    private TrendCautions() {}

    /** What keeps the forecast from having a direction. Where a model is set, no data would give it one. */
    public static List<String> mendFirst(Basis basis) {
        if (basis.trend() == Trend.PUBLISHED) {
            return List.of(
                    "The model that is set assumes its trend. Remove model from the settings, so that the trend can be fitted.");
        }
        FittedFuture future = basis.future();
        return TrendDirection.mendFirst(
                basis.trend().source(),
                future == null ? null : future.river().fit().checks(),
                basis.rates().findings());
    }

    public static void add(Basis basis, Model model, Findings findings) {
        switch (basis.trend()) {
            case FITTED -> {
                return;
            }
            case SET ->
                findings.caution(
                        "trend-set",
                        "The growth rate is the one that was set. It is not measured, and its own uncertainty is not in the limits. No harvest is advised.");
            case ASSUMED ->
                findings.serious(
                        "trend-assumed",
                        "The trend is assumed: it follows from the conservation status and the size at maturity, not from counts of this population. The limits allow for about %.0f%% a year either way. No harvest is advised.",
                        100 * Estimate.Z95 * Trend.ASSUMED_DEVIATION);
            case PUBLISHED ->
                findings.serious(
                        "trend-assumed",
                        "The trend is assumed: it follows from the conservation status and the size at maturity, not from counts of this population. A model is set, so the limits leave out any error in that assumption, and are too narrow. No harvest is advised.");
        }
        if (basis.inputs().adultSurvival().source() != Source.LOCATION) {
            survival(basis, findings);
        }
        lowered(basis, model, findings);
    }

    private static void survival(Basis basis, Findings findings) {
        double survival = basis.inputs().adultSurvival().estimate();
        double baseLambda = basis.inputs().baseLambda().estimate();
        LifeHistory unmeasured = basis.biology().unmeasured();
        if (basis.trend().holdsLambda(unmeasured, survival)) {
            findings.note(
                    "survival-leaves-trend",
                    "Survival of the young is not measured. It is whatever gives a growth rate of %.3f at the adult survival in use (%.3f), since adults that live long are no sign that young fish replace them.",
                    baseLambda,
                    survival);
            return;
        }
        findings.note(
                "survival-moves-trend",
                "Survival of the young is not measured. It is whatever gives a growth rate of %.3f at the adult survival expected from growth (%.3f); the adult survival in use (%.3f) then moves that rate.",
                baseLambda,
                unmeasured.matrix().rate(Rate.EARLY_ADULT_SURVIVAL),
                survival);
        if (unmeasured.passesLambdaMax(survival)) {
            findings.caution(
                    "trend-held-at-maximum",
                    "With this adult survival the growth rate would pass %.3f, the most for a fish of this size. Survival of the young is lowered to hold it there.",
                    basis.life().lambdaMax());
        }
    }

    private static void lowered(Basis basis, Model model, Findings findings) {
        double survival = basis.inputs().adultSurvival().estimate();
        double lambda = basis.inputs().baseLambda().estimate();
        boolean inStages = basis.life().matrix().rate(Rate.EARLY_ADULT_SURVIVAL) < survival;
        if (inStages || (model == Model.AGE && basis.trend() == Trend.SET && lambda < survival)) {
            findings.serious(
                    "survival-lowered",
                    "Adults that survive at %.3f cannot decline at a growth rate of %.3f, even with no young. The growth rate stands, and the model lowers their survival to it. Check lambda and adultSurvival.",
                    survival,
                    lambda);
        }
    }
}
