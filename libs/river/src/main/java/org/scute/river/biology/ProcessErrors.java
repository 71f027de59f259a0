package org.scute.river.biology;

/**
 * All that chance decides in one run of the future. It is drawn once, from the priors that the fit has for the past, so that
 * every scenario meets the same good and bad years. Series are by the years since the last season.
 *
 * @param slope of the recruits on their parents, at today's numbers: 0 where the nursery is full
 * @param ageing the rise in log mortality for each year by which the adults grow older on average
 * @param recruits each year's multiple of the recruits, from the level's wandering and the year class's own strength
 * @param mortalityMultiple each year's multiple of mortality, from its trend and the year's own process error
 * @param accidents standard normal deviates, for the fates of single fish
 * @param catastrophes uniform from 0 to 1; a year has a catastrophe if its value is under the chance of one
 */
public record ProcessErrors(
        double slope,
        double ageing,
        float[] recruits,
        float[] mortalityMultiple,
        float[] accidents,
        float[] catastrophes) {}
