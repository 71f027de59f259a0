package org.scute.projection.forecast.fitted;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.events.FittedRiver;

/**
 * All that chance decides in one run. It is drawn once, so that every scenario meets the same good and bad years.
 * Series are by the years since the last season.
 *
 * @param slope of the recruits on their parents, at today's numbers: 0 where the nursery is full
 * @param ageing the rise in log mortality for each year by which the adults grow older on average
 * @param recruits each year's multiple of the recruits, from the level's wandering and the year class's own strength
 * @param hardship each year's multiple of mortality, from its trend and the year's own luck
 * @param accidents standard normal deviates, for the fates of single fish
 * @param catastrophes uniform from 0 to 1; a year has a catastrophe if its value is under the chance of one
 */
record Luck(double slope, double ageing, float[] recruits, float[] hardship, float[] accidents, float[] catastrophes) {
    private static final double STEEPEST_SLOPE = 0.9;

    /** From no ageing at all to a mortality that doubles in 17 years. */
    private static final double FASTEST_AGEING = 0.04;

    /** A river's level of recruitment drifts for decades, but not without bound. */
    private static final double LEVEL_MEMORY = 0.97;

    /** Each year, the trend in mortality keeps this share of its pace. */
    private static final double TREND_KEPT = 0.95;

    static Luck of(double mortalityTrend, int years, UniformRandomProvider random) {
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        var luck = new Luck(
                STEEPEST_SLOPE * random.nextDouble(),
                FASTEST_AGEING * random.nextDouble(),
                new float[years + 1],
                new float[years + 1],
                new float[years + 1],
                new float[years + 1]);
        double level = 0;
        double pace = mortalityTrend;
        double drift = 0;
        for (int t = 1; t <= years; t++) {
            level = LEVEL_MEMORY * level + FittedRiver.LEVEL_STEP_DEVIATION * normal.sample();
            drift += pace;
            pace *= TREND_KEPT;
            luck.recruits[t] = (float) Math.exp(level + FittedRiver.YEAR_CLASS_DEVIATION * normal.sample());
            luck.hardship[t] = (float) Math.exp(drift + FittedRiver.HARD_YEAR_DEVIATION * normal.sample());
            luck.accidents[t] = (float) normal.sample();
            luck.catastrophes[t] = random.nextFloat();
        }
        return luck;
    }
}
