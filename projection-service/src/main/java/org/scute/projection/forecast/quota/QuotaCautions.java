package org.scute.projection.forecast.quota;

import org.jspecify.annotations.Nullable;
import org.scute.events.Quota;
import org.scute.numerics.Rounding;
import org.scute.projection.forecast.fitted.FittedFuture;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.simulation.Findings;
import org.scute.projection.simulation.Warnings;

/** Sets what people take, or would take, beside the quota. */
public final class QuotaCautions {
    /** Under this share of the adults, deaths are not worth a finding where their number is unknown. */
    private static final double LEAST_RATE = 0.001;

    private QuotaCautions() {}

    /** @param deathsGoOn false where a what-if's harvest takes the place of the reported deaths */
    public static void add(Basis basis, Quota quota, boolean deathsGoOn, Findings findings) {
        FittedFuture future = basis.future();
        if (future != null && deathsGoOn) {
            deaths(
                    future.reportedDeathRate(),
                    future.lacksNumber() ? null : basis.inputs().adults().estimate(),
                    quota,
                    findings);
        }
        Double scutes = quota.defaultFishPerYear();
        Double fish = quota.fishPerYear();
        if (scutes != null && quota.rate() > 0 && (fish == null || fish > scutes)) {
            findings.caution(
                    "rule-above-default",
                    "The agency's rule allows more than Scute's, which gives %s.",
                    scutes == 0 ? "none" : Warnings.sentence("%,.0f a year", scutes));
        }
    }

    private static void deaths(double rate, @Nullable Double adults, Quota quota, Findings findings) {
        Double allowed = quota.fishPerYear();
        if (adults == null || allowed == null) {
            if (rate > Math.max(quota.rate(), LEAST_RATE)) {
                findings.serious(
                        "deaths-above-safe",
                        "Reported deaths take %.1f%% of the adults a year, where the quota to %d is %s.",
                        100 * rate,
                        quota.lastYear(),
                        quota.rate() == 0 ? "none" : Rounding.percentAtMost(quota.rate()));
            }
        } else if (Math.round(rate * adults) > allowed) {
            findings.serious(
                    "deaths-above-safe",
                    "Reported deaths take %.1f%% of the adults a year, or %,d at today's numbers, where the quota to %d is %s.",
                    100 * rate,
                    Math.round(rate * adults),
                    quota.lastYear(),
                    allowed == 0 ? "none" : Warnings.sentence("%,.0f", allowed));
        }
    }
}
