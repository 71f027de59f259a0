package org.scute.river.fit;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.scute.numerics.Seed;
import org.scute.river.records.Records;

/** The doubt about fish that no survey meets, which the likelihood cannot hold. */
final class Unseen {
    /** The scale of the log multiple for fish that never come near the nets. */
    private static final double AWAY = 0.06;

    /** Nearly every fish is sexed only on a spawning run, which also misses the fish that spawn at other sites or never. */
    private static final double AWAY_FROM_A_RUN = 0.14;

    /** Adults yet to join are counted by a growth curve carried to lengths that were not caught. This is its log error. */
    private static final double WAITING_DEVIATION = 0.6;

    /** The setting {@code surveyedShare} is taken as good to this log deviation. */
    private static final double SHARE_DEVIATION = 0.2;

    private Unseen() {}

    /**
     * Each draw's real fish for one in the model.
     *
     * @param waitingShare of the last season's adults, those yet to join the surveyed fish
     */
    static double[] multiples(Records evidence, double waitingShare, int draws, Seed seed) {
        var normal = ZigguratSampler.NormalizedGaussian.of(seed.stream(0));
        double away = evidence.hasCensus() ? 0 : evidence.survey().sexes() > 1 ? AWAY_FROM_A_RUN : AWAY;
        double waiting = evidence.hasCensus() ? 0 : WAITING_DEVIATION * waitingShare;
        double share = evidence.surveyedShare();
        double[] multiples = new double[draws];
        Arrays.setAll(
                multiples,
                any -> Math.exp(away * Math.abs(normal.sample()) + waiting * normal.sample())
                        / Math.min(1, share * Math.exp(share < 1 ? SHARE_DEVIATION * normal.sample() : 0)));
        return multiples;
    }
}
