package org.scute.projection.forecast.findings;

import org.scute.events.SafeHarvest;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.recovery.RecoveryPotential;
import org.scute.projection.simulation.Findings;

/** The harvest that a forecast advises. Only a trend that was measured can show one to be safe. */
public final class HarvestAdvice {
    private static final String DATA_THAT_WOULD_DO =
            "captures of tagged fish, with their lengths, from several seasons, so that some fish are caught again in a later season, or yearly counts.";

    private HarvestAdvice() {}

    /** For a trend that is assumed or set: none, with the reason and the remedy. */
    public static SafeHarvest withoutFit(Basis basis) {
        return SafeHarvest.none(
                switch (basis.trend()) {
                    case FITTED -> throw new IllegalArgumentException("The trend is fitted.");
                    case ASSUMED ->
                        "The trend is assumed, not measured, so no harvest can be shown to be safe. Send "
                                + DATA_THAT_WOULD_DO;
                    case SET ->
                        "The trend is the setting lambda, not a measurement, so no harvest can be shown to be safe. Remove lambda and any model from the settings. The trend is then fitted to "
                                + DATA_THAT_WOULD_DO;
                    case PUBLISHED ->
                        "The model that is set assumes its trend, so no harvest can be shown to be safe. Remove model from the settings. The trend is then fitted to "
                                + DATA_THAT_WOULD_DO;
                });
    }

    /** Keeps the published method's allowable harm from being read as a harvest. */
    public static void add(SafeHarvest advice, RecoveryPotential potential, Findings findings) {
        if (advice.rate() == 0 && potential.mode() == RecoveryPotential.Mode.HARM) {
            findings.caution(
                    "harm-is-not-advice",
                    "The allowable harm holds only if the growth rate is right. It is not advice to harvest.");
        }
    }
}
