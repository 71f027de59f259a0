package org.scute.projection.recovery;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.scute.numerics.Estimate;
import org.scute.numerics.Quantiles;
import org.scute.numerics.Seed;
import org.scute.projection.lifehistory.RandomRates;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.StageMatrix;

/** The elasticities of random matrices. */
final class RandomElasticities {
    private RandomElasticities() {}

    /** For each rate: the mean, the standard deviation, and the 2.5% and 97.5% quantiles. */
    static List<Estimate> of(StageMatrix form, RandomRates random, int draws, Seed seed) {
        double[][] byRate = new double[Rate.COUNT][draws];
        IntStream.range(0, draws).parallel().forEach(draw -> {
            double[] rates = new double[Rate.COUNT];
            random.draw(seed.stream(draw).nextLong(), rates);
            double[] elasticities = form.withRates(rates).elasticities();
            for (int rate = 0; rate < Rate.COUNT; rate++) {
                byRate[rate][draw] = elasticities[rate];
            }
        });
        return Stream.of(byRate)
                .map(values -> {
                    // A mean that is not finite is refused here, before its values are ranked.
                    Estimate mean = Estimate.exact(StatUtils.mean(values));
                    return Quantiles.of(values).around(mean.estimate());
                })
                .toList();
    }
}
