package org.scute.river.biology;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.numerics.Quantiles;
import org.scute.river.priors.Prior;

/**
 * All that chance decides in one run of the future. It is drawn once, from the priors that the fit has for the past, so that
 * every scenario meets the same good and bad years. Series are by the years since the last season.
 *
 * @param slope of the recruits on their parents, at today's numbers: 0 where the nursery is full
 * @param ageing the rise in log mortality for each year by which the adults grow older on average
 * @param recruits each year's multiple of the recruits, from the level's wandering and the year class's own strength
 * @param hardship each year's multiple of mortality, from its trend and the year's own luck
 * @param accidents standard normal deviates, for the fates of single fish
 * @param catastrophes uniform from 0 to 1; a year has a catastrophe if its value is under the chance of one
 */
public record Luck(
        double slope, double ageing, float[] recruits, float[] hardship, float[] accidents, float[] catastrophes) {
    /** A river's level of recruitment drifts for decades, but not without bound. */
    private static final double LEVEL_MEMORY = 0.97;

    /** Each year, the trend in mortality keeps this share of its pace. */
    private static final double TREND_KEPT = 0.95;

    private static final DoubleUnaryOperator SLOPE = Prior.RECRUITS_BY_PARENTS.ofDeviates();
    private static final DoubleUnaryOperator AGEING = Prior.AGEING.ofDeviates();

    /** Evenly spaced quantiles, of which each year takes one. A fitted mortality is a mean over such years, so theirs is made 1. */
    private static final double[] HARD_YEARS = withMeanOfOne(IntStream.range(0, 1000)
            .mapToDouble(i -> Quantiles.normal((i + 0.5) / 1000))
            .map(Prior.HARD_YEARS.ofDeviates())
            .toArray());

    /** @param mortality the adults', in a usual year */
    public static Luck of(double mortality, double mortalityTrend, int years, UniformRandomProvider random) {
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        var luck = new Luck(
                SLOPE.applyAsDouble(normal.sample()),
                AGEING.applyAsDouble(normal.sample()),
                new float[years + 1],
                new float[years + 1],
                new float[years + 1],
                new float[years + 1]);
        double shift = Prior.SHIFTS_IN_RECRUITS.deviation();
        double strength = Prior.YEAR_CLASSES.deviation();
        double level = 0;
        double pace = mortalityTrend;
        double drift = 0;
        for (int t = 1; t <= years; t++) {
            level = LEVEL_MEMORY * level + shift * normal.sample();
            drift += pace;
            pace *= TREND_KEPT;
            luck.recruits[t] = (float) Math.exp(level + strength * normal.sample());
            luck.hardship[t] =
                    (float) (Math.exp(drift) * Year.hardship(HARD_YEARS[random.nextInt(HARD_YEARS.length)], mortality));
            luck.accidents[t] = (float) normal.sample();
            luck.catastrophes[t] = random.nextFloat();
        }
        return luck;
    }

    private static double[] withMeanOfOne(double[] multiples) {
        double mean = Arrays.stream(multiples).average().orElseThrow();
        return Arrays.stream(multiples).map(multiple -> multiple / mean).toArray();
    }
}
