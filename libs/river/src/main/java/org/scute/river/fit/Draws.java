package org.scute.river.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scute.events.Fit;
import org.scute.numerics.Quantiles;
import org.scute.river.fit.Outputs.Reading;

/**
 * A posterior's draws of the {@link Outputs}.
 *
 * @param whole each draw's fish in the river, for each one in the model's stock
 */
record Draws(double[][] values, double[] whole) {
    Quantiles of(Reading value) {
        return Quantiles.of(Arrays.stream(values).mapToDouble(value::in).toArray());
    }

    /** For the whole river. */
    Quantiles inFish(Reading inTheStock) {
        return Quantiles.of(IntStream.range(0, values.length)
                .mapToDouble(i -> inTheStock.in(values[i]) * whole[i])
                .toArray());
    }

    static Fit.Year year(int year, Quantiles found) {
        return new Fit.Year(year, found.median(), null, found.at(0.025), found.at(0.975));
    }
}
