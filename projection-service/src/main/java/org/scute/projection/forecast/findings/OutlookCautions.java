package org.scute.projection.forecast.findings;

import java.util.List;
import org.scute.events.PopulationSettings.Model;
import org.scute.numerics.Estimate;
import org.scute.projection.forecast.Forecast.AdultsInYear;
import org.scute.projection.forecast.Forecast.ModelOutlook;
import org.scute.projection.forecast.Forecast.StrategyOutlook;
import org.scute.projection.forecast.dynamics.Releases;
import org.scute.projection.forecast.dynamics.Scenario;
import org.scute.projection.forecast.dynamics.Simulation;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Warnings;

/** Where a forecast's own figures could mislead. */
public final class OutlookCautions {
    private static final double FAR_PAST_TARGET = 3;

    private OutlookCautions() {}

    public static void add(
            Basis basis,
            Scenario scenario,
            ModelOutlook headline,
            List<StrategyOutlook> strategies,
            Warnings warnings) {
        trajectory(basis, headline, warnings);
        Estimate lambda = headline.lambda();
        if (lambda.lower() != null && lambda.upper() != null && lambda.lower() < 1 && lambda.upper() > 1) {
            warnings.add(
                    "The growth rate's limits (%.3f to %.3f) include 1: the data cannot tell growth from decline. Allowable harm and effort use its central estimate alone.",
                    lambda.lower(), lambda.upper());
        }
        if (scenario.catastrophe() != null
                && scenario.catastrophe().annualProbability()
                                * scenario.catastrophe().severity()
                        > 0) {
            warnings.add(
                    "Catastrophes are in the projected numbers, but not in the growth rate or the allowable harm.");
        }
        model(basis, scenario, headline.model(), warnings);
        strategies.stream()
                .filter(StrategyOutlook::aboveLambdaMax)
                .findFirst()
                .ifPresent(first -> warnings.add(
                        "From strategy %d on, growth is faster than %.3f, the most for a fish of this size. Those recovery times are too hopeful.",
                        first.strategy(), basis.life().lambdaMax()));
    }

    private static void trajectory(Basis basis, ModelOutlook headline, Warnings warnings) {
        List<AdultsInYear> rows = headline.adults();
        double ceiling = FAR_PAST_TARGET * Math.max(basis.target(), rows.get(0).estimate());
        if (headline.model() != Model.NURSERY) {
            rows.stream()
                    .filter(row -> row.estimate() > ceiling)
                    .findFirst()
                    .ifPresent(row -> warnings.add(
                            "This model has no limit of food or habitat. From %d it is over three times both the target and today's adults: read that as recovered, not as a count of fish.",
                            row.year()));
        }
        AdultsInYear last = rows.get(rows.size() - 1);
        if (headline.recoveryYear() != null && last.probabilityAtTarget() < Simulation.CERTAINTY) {
            warnings.add(
                    "The population is at its target in %d, but may not stay there: the chance is %.0f%% in %d.",
                    headline.recoveryYear(), 100 * last.probabilityAtTarget(), last.year());
        }
        if (last.probabilityOfQuasiExtinction() >= 0.05) {
            warnings.add(
                    "The chance of falling below %,.0f adults by %d is %.0f%%. Luck in the births and deaths of single fish, which is left out, adds to it.",
                    basis.inputs().extinctionAdults().estimate(),
                    last.year(),
                    100 * last.probabilityOfQuasiExtinction());
        }
    }

    private static void model(Basis basis, Scenario scenario, Model model, Warnings warnings) {
        if (model == Model.AGE) {
            Releases.warn(basis, scenario.cohorts(), warnings);
            warnings.add(
                    "Juvenile survival does not vary from year to year in this model, so its limits are narrower, and recovery surer, than the stage model's.");
            if (basis.settings().juvenileSurvival() == null) {
                warnings.add(
                        "Juveniles are taken to survive as well as adults from age 1, so strategies that raise their survival leave few or no deaths. Set juvenileSurvival if it is known.");
            }
        } else {
            warnings.add(
                    "This model lets some fish mature early, so its generations are too short (for lake sturgeon 9 to 16 years, against 29 to 40 from life tables). Help for the young pays off later than shown.");
            if (!scenario.cohorts().isEmpty()) {
                warnings.add("Stocked fish are not in this model. Only the age model holds them.");
            }
        }
        if (model == Model.NURSERY && basis.settings().juvenileCapacity() == null && scenario.capacity() == null) {
            warnings.add(
                    "The nursery is taken to be full at today's adults, so the forecast stays near them by assumption. Set juvenileCapacity if it is known.");
        }
        if (model != Model.NURSERY && Boolean.TRUE.equals(basis.rates().densityDependent())) {
            warnings.add(
                    "The year classes show density dependence, which this model leaves out. Compare the nursery model.");
        }
    }
}
