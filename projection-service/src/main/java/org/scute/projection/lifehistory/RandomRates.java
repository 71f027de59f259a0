package org.scute.projection.lifehistory;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.scute.numerics.Quantiles;

/**
 * Draws a year's seven rates. Each rate's distribution is held as 512 equally likely quantiles, so one random long
 * gives a whole year, and the same long gives an equally good or bad year under any scenario.
 */
public final class RandomRates {
    private static final int BITS = 9;
    private static final int LEVELS = 1 << BITS;
    private static final double[] NORMAL = table(Quantiles::normal);

    private final double[][] quantiles;

    private RandomRates(double[][] quantiles) {
        this.quantiles = quantiles;
    }

    /** The assessment's draws: uniform for young-of-year and adult survival, beta for juveniles, lognormal for fertility. */
    public static RandomRates of(List<RateSpread> spreads) {
        return new RandomRates(Stream.of(Rate.values())
                .map(rate -> quantiles(rate, spreads.get(rate.ordinal())))
                .toArray(double[][]::new));
    }

    /** Draws that vary only the young of the year and the adults: the other rates stay at their means. */
    public static RandomRates youngAndAdultsOnly() {
        return of(Stream.of(Rate.values())
                .map(rate ->
                        rate == Rate.YOUNG_OF_YEAR_SURVIVAL ? new RateSpread(1, 0, 0.5, 2) : new RateSpread(1, 0, 1, 1))
                .toList());
    }

    public void draw(long bits, double[] rates) {
        for (int rate = 0; rate < Rate.COUNT; rate++) {
            rates[rate] = quantiles[rate][level(bits, rate)];
        }
    }

    /** The same variation around any means, with no trend added. */
    public Centred centred() {
        return new Centred(Stream.of(quantiles).map(table -> withMean(table, 1)).toArray(double[][]::new));
    }

    /** A standard normal deviate that is high when the same bits give a good year for the young. */
    public static double normal(long bits) {
        return NORMAL[level(bits, 0)];
    }

    /** Yearly variation whose mean is the rate itself. Adult survival is uniform within ±min(0.05σ, 1 − σ). */
    public static final class Centred {
        private static final int EARLY_ADULT = Rate.EARLY_ADULT_SURVIVAL.ordinal();

        private final double[][] multiples;

        private Centred(double[][] multiples) {
            this.multiples = multiples;
        }

        public void draw(long bits, double[] means, double[] rates) {
            for (int rate = 0; rate < EARLY_ADULT; rate++) {
                double drawn = means[rate] * multiples[rate][level(bits, rate)];
                rates[rate] = drawn < 1 ? drawn : 1;
            }
            for (int rate = EARLY_ADULT; rate < Rate.SURVIVALS; rate++) {
                double mean = means[rate];
                double reach = 0.05 * mean < 1 - mean ? 0.05 * mean : 1 - mean;
                rates[rate] = mean + reach * ((2.0 * level(bits, rate) + 1) / LEVELS - 1);
            }
            for (int rate = Rate.SURVIVALS; rate < Rate.COUNT; rate++) {
                rates[rate] = means[rate] * multiples[rate][level(bits, rate)];
            }
        }
    }

    private static int level(long bits, int rate) {
        return (int) (bits >>> (BITS * rate)) & (LEVELS - 1);
    }

    private static double[] quantiles(Rate rate, RateSpread spread) {
        double mean = spread.mean();
        if (rate == Rate.YOUNG_OF_YEAR_SURVIVAL || rate.isAdultSurvival()) {
            return table(p -> spread.minimum() + p * (spread.maximum() - spread.minimum()));
        }
        if (spread.variance() < 1e-12 * mean * mean) {
            return table(p -> mean);
        }
        if (rate.isSurvival()) {
            double size = mean * (1 - mean) / spread.variance() - 1;
            BetaDistribution beta = new BetaDistribution(null, mean * size, (1 - mean) * size, 1e-6);
            return withMean(table(beta::inverseCumulativeProbability), mean);
        }
        double sigma = Math.sqrt(Math.log1p(spread.variance() / (mean * mean)));
        return withMean(Arrays.stream(NORMAL).map(z -> Math.exp(sigma * z)).toArray(), mean);
    }

    private static double[] table(DoubleUnaryOperator quantile) {
        return IntStream.range(0, LEVELS)
                .mapToDouble(level -> quantile.applyAsDouble((level + 0.5) / LEVELS))
                .toArray();
    }

    private static double[] withMean(double[] table, double mean) {
        double scale = mean * LEVELS / Arrays.stream(table).sum();
        return Arrays.stream(table).map(value -> value * scale).toArray();
    }
}
