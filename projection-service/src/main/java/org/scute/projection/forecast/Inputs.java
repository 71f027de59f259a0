package org.scute.projection.forecast;

/**
 * What a forecast rests on.
 *
 * @param weightIntercept with {@code weightSlope}: log₁₀ kg on log₁₀ mm
 * @param baseLambda the growth rate before any measured survival is put in: the fitted one, the setting, or Λ from the status
 * @param adults both sexes, in the forecast's first year
 */
public record Inputs(
        Input asymptoticLengthMm,
        Input k,
        Input t0,
        Input weightIntercept,
        Input weightSlope,
        Input maturityAge,
        Input maximumAge,
        Input eggsPerKg,
        Input femaleFraction,
        Input spawningPeriodicity,
        Input baseLambda,
        Input adultSurvival,
        Input adults,
        Input target,
        Input extinctionAdults) {}
