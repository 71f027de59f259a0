package org.scute.genetics.likelihood;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LikelihoodsTest {
    /** The recruitment trend finds a population by a binary search. */
    @Test
    void aFishsPopulationsAreInRisingOrderHoweverLikelyEachIs() {
        var likelihoods = new Likelihoods(1, 4, fish -> new double[] {-20, 0, -100, -1});

        assertThat(likelihoods.populations(0)).containsExactly(0, 1, 3);
        assertThat(likelihoods.scaled(0)).containsExactly(Math.exp(-20), 1, Math.exp(-1));
    }
}
