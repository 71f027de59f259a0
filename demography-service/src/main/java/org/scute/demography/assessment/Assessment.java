package org.scute.demography.assessment;

import org.scute.demography.fish.Census;
import org.scute.demography.fitted.Assumptions;
import org.scute.demography.fitted.Evidence;
import org.scute.events.VitalRates;

/**
 * A population's estimates, and the part of them that its forecast needs.
 *
 * @param settled whether the vital rates are whole: they are not while the fit is pending
 */
public record Assessment(Demography demography, VitalRates vitalRates, boolean settled) {
    static final String STOCKED_AGES = "stocking-shapes-ages";

    /** @deprecated It lacks {@code settled}. */
    @Deprecated
    public Assessment(Demography demography, VitalRates vitalRates) {
        this(demography, vitalRates, true);
    }

    /** With the fit, but without the slow analyses on which no vital rate depends. */
    public static Assessment of(FieldData data) {
        return of(data, SlowAnalyses.DEFERRED);
    }

    public static Assessment of(FieldData data, SlowAnalyses slow) {
        return new Assessor(data).with(slow);
    }

    /**
     * What a population's fit rests on.
     *
     * @throws org.scute.numerics.Refusal where there is nothing to fit
     */
    public static Evidence evidence(FieldData data) {
        var ignored = new Findings();
        Census census = data.census();
        var stocking = ignored.attempt(
                "stocking",
                () -> StockingSuccess.of(
                        data,
                        census.fish(),
                        Seasons.abundance(
                                census.fish(), data.population().settings().adultFromMm(), ignored),
                        ignored));
        return Evidence.of(
                Fitting.records(data, census, ForecastInputs.sizeSurvival(stocking), Assessor.allocatedDeaths(data)),
                Assumptions.of(data.population().settings()));
    }
}
