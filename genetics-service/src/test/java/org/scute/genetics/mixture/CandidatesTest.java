package org.scute.genetics.mixture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.scute.genetics.statistics.Draws;
import org.scute.numerics.Seed;

class CandidatesTest {
    private static final int POPULATIONS = 12;

    /** Shares are drawn so unevenly that an unlikely population often weighs most. */
    @Test
    void aDrawIsThatOfWeighingEveryPopulation() {
        UniformRandomProvider random = new Seed(1).stream(0);
        int[] all = IntStream.range(0, POPULATIONS).toArray();
        int unlikelyDrawn = 0;
        for (int trial = 0; trial < 50_000; trial++) {
            double[] scaled =
                    random.doubles(POPULATIONS).map(u -> Math.pow(10, -10 * u)).toArray();
            scaled[random.nextInt(POPULATIONS)] = 1;
            double[] shares = Draws.dirichlet(random, 0.1, new int[POPULATIONS]);
            double uniform = random.nextDouble();

            double left = uniform
                    * IntStream.of(all).mapToDouble(p -> shares[p] * scaled[p]).sum();
            int expected = -1;
            while (left >= 0) {
                expected++;
                left -= shares[expected] * scaled[expected];
            }

            assertThat(new Candidates(all, scaled).draw(shares, uniform, new double[POPULATIONS]))
                    .isEqualTo(expected);
            unlikelyDrawn += scaled[expected] < 1e-3 ? 1 : 0;
        }
        assertThat(unlikelyDrawn).isGreaterThan(500);
    }
}
