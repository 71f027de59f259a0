package org.scute.river.biology;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.numerics.Quantiles;
import org.scute.river.priors.Prior;
import org.scute.river.priors.PriorSet;

/** Draws the good and bad years of a river's future, from the priors that its fit has for the past. */
public final class YearsAhead {
    /** A river's level of recruitment drifts for decades, but not without bound. */
    private static final double LEVEL_MEMORY = 0.97;

    /** Each year, the trend in mortality keeps this share of its pace. */
    private static final double TREND_KEPT = 0.95;

    private final DoubleUnaryOperator slope;
    private final DoubleUnaryOperator ageing;
    private final double shift;
    private final double strength;

    /** Keeps the year classes' mean at {@link Recruitment#MEAN_OVER_MEDIAN}, whatever their spread. */
    private final double toUsualMean;

    /** Evenly spaced quantiles, of which each year takes one. A fitted mortality is a mean over such years, so theirs is made 1. */
    private final double[] hardYears;

    public YearsAhead(PriorSet priors) {
        slope = priors.ofDeviates(Prior.RECRUITS_BY_PARENTS);
        ageing = priors.ofDeviates(Prior.AGEING);
        shift = priors.deviation(Prior.SHIFTS_IN_RECRUITS);
        strength = priors.deviation(Prior.YEAR_CLASSES);
        toUsualMean = (Math.pow(Prior.YEAR_CLASSES.deviation(), 2) - Math.pow(strength, 2)) / 2;
        hardYears = withMeanOfOne(IntStream.range(0, 1000)
                .mapToDouble(i -> Quantiles.normal((i + 0.5) / 1000))
                .map(priors.ofDeviates(Prior.HARD_YEARS))
                .toArray());
    }

    /** @param mortality the adults', in a usual year */
    public ProcessErrors draw(double mortality, double mortalityTrend, int years, UniformRandomProvider random) {
        var normal = ZigguratSampler.NormalizedGaussian.of(random);
        var errors = new ProcessErrors(
                slope.applyAsDouble(normal.sample()),
                ageing.applyAsDouble(normal.sample()),
                new float[years + 1],
                new float[years + 1],
                new float[years + 1],
                new float[years + 1]);
        double level = 0;
        double pace = mortalityTrend;
        double drift = 0;
        for (int t = 1; t <= years; t++) {
            level = LEVEL_MEMORY * level + shift * normal.sample();
            drift += pace;
            pace *= TREND_KEPT;
            errors.recruits()[t] = (float) Math.exp(level + strength * normal.sample() + toUsualMean);
            errors.mortalityMultiple()[t] = (float)
                    (Math.exp(drift) * Year.mortalityMultiple(hardYears[random.nextInt(hardYears.length)], mortality));
            errors.accidents()[t] = (float) normal.sample();
            errors.catastrophes()[t] = random.nextFloat();
        }
        return errors;
    }

    private static double[] withMeanOfOne(double[] multiples) {
        double mean = Arrays.stream(multiples).average().orElseThrow();
        return Arrays.stream(multiples).map(multiple -> multiple / mean).toArray();
    }
}
