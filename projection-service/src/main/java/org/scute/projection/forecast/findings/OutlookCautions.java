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
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;

/** Where a forecast's own figures could mislead. */
public final class OutlookCautions {
    private static final double FAR_PAST_TARGET = 3;

    private OutlookCautions() {}

    public static void add(
            Basis basis,
            Scenario scenario,
            ModelOutlook headline,
            List<StrategyOutlook> strategies,
            Findings findings) {
        FittedFuture future = basis.future();
        if (future != null && !future.river().fit().checks().passed()) {
            // These would quote a trend and chances that a failed fit cannot give.
            return;
        }
        trajectory(basis, headline, findings);
        Estimate lambda = headline.lambda();
        if (lambda.lower() != null && lambda.upper() != null && lambda.lower() < 1 && lambda.upper() > 1) {
            findings.caution(
                    "trend-uncertain",
                    "The growth rate's limits (%.3f to %.3f) include 1, so the population may be growing or declining. Allowable harm and effort use its central estimate alone.",
                    lambda.lower(),
                    lambda.upper());
        }
        if (scenario.catastrophe() != null
                && scenario.catastrophe().annualProbability()
                                * scenario.catastrophe().severity()
                        > 0) {
            findings.note(
                    "catastrophes-not-in-trend",
                    "Catastrophes are in the projected numbers, but not in the growth rate or the allowable harm.");
        }
        if (headline.model() != Model.FITTED) {
            model(basis, scenario, headline.model(), findings);
        }
        strategies.stream()
                .filter(StrategyOutlook::aboveLambdaMax)
                .findFirst()
                .ifPresent(first -> findings.caution(
                        "strategy-too-fast",
                        "From strategy %d on, growth is faster than %.3f, the most for a fish of this size. Those recovery times are too hopeful.",
                        first.strategy(),
                        basis.life().lambdaMax()));
    }

    private static void trajectory(Basis basis, ModelOutlook headline, Findings findings) {
        List<AdultsInYear> rows = headline.adults();
        double ceiling = FAR_PAST_TARGET * Math.max(basis.target(), rows.get(0).estimate());
        if (headline.model() == Model.STAGE || headline.model() == Model.AGE) {
            rows.stream()
                    .filter(row -> row.estimate() > ceiling)
                    .findFirst()
                    .ifPresent(row -> findings.note(
                            "no-habitat-limit",
                            "This model has no limit of food or habitat. From %d it is over three times both the target and today's adults: read that as recovered, not as a count of fish.",
                            row.year()));
        }
        AdultsInYear last = rows.get(rows.size() - 1);
        if (headline.recoveryYear() != null && last.probabilityAtTarget() < Simulation.CERTAINTY) {
            findings.caution(
                    "may-leave-target",
                    "The population is at its target in %d, but may not stay there: the chance is %.0f%% in %d.",
                    headline.recoveryYear(),
                    100 * last.probabilityAtTarget(),
                    last.year());
        }
        if (last.probabilityOfQuasiExtinction() >= 0.05) {
            findings.serious(
                    "quasi-extinction-risk",
                    "The chance of falling below %,.0f adults by %d is %.0f%%.%s",
                    basis.inputs().extinctionAdults().estimate(),
                    last.year(),
                    100 * last.probabilityOfQuasiExtinction(),
                    headline.model() == Model.FITTED
                            ? ""
                            : " ProcessErrors in the births and deaths of single fish, which is left out, adds to it.");
        }
    }

    private static void model(Basis basis, Scenario scenario, Model model, Findings findings) {
        if (model == Model.AGE) {
            Releases.warn(basis, scenario.cohorts(), findings);
            findings.note(
                    "juvenile-survival-constant",
                    "Juvenile survival does not vary from year to year in this model, so its limits are narrower, and recovery surer, than the stage model's.");
            if (basis.settings().juvenileSurvival() == null) {
                findings.note(
                        "juvenile-survival-assumed",
                        "Juveniles are taken to survive as well as adults from age 1, so strategies that raise their survival leave few or no deaths. Set juvenileSurvival if it is known.");
            }
        } else {
            findings.note(
                    "generations-too-short",
                    "This model lets some fish mature early, so its generations are too short (for lake sturgeon 9 to 16 years, against 29 to 40 from life tables). Help for the young pays off later than shown.");
            if (!scenario.cohorts().isEmpty()) {
                findings.caution(
                        "stocked-fish-left-out", "Stocked fish are not in this model. Only the age model holds them.");
            }
        }
        if (model == Model.NURSERY && basis.settings().juvenileCapacity() == null && scenario.capacity() == null) {
            findings.caution(
                    "nursery-assumed-full",
                    "The nursery is taken to be full at today's adults, so the forecast stays near them by assumption. Set juvenileCapacity if it is known.");
        }
        if (model != Model.NURSERY && Boolean.TRUE.equals(basis.rates().densityDependent())) {
            findings.caution(
                    "density-dependence-left-out",
                    "The year classes show density dependence, which this model leaves out. Compare the nursery model.");
        }
    }
}
