package org.scute.projection.forecast.inputs;

import org.jspecify.annotations.Nullable;
import org.scute.events.TrendSource;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.StageMatrix;

/** How the published models get their growth rate, and what a measured or set survival does to it. */
public enum Trend {
    /** The fitted model's rate stands, whatever the survival, and each run draws its own around it. */
    FITTED,
    /** The setting {@code lambda} stands, whatever the survival. */
    SET,
    /**
     * The status gives the rate, and each run draws its own around it. Survival may lower it but never raise it: a failing
     * river is full of old fish, so its catch curve looks healthy.
     */
    ASSUMED,
    /** The published method, for a population whose {@code model} is set: survival moves the status's rate either way. */
    PUBLISHED;

    /** The standard deviation of log λ among the runs of an assumed trend. */
    public static final double ASSUMED_DEVIATION = 0.025;

    /** Keeps a run's λ just above the rate with no young at all, so that it has stable stages. */
    private static final double FEWEST_YOUNG = 1e-6;

    static Trend of(@Nullable Double setLambda, boolean modelSet) {
        return setLambda != null ? SET : modelSet ? PUBLISHED : ASSUMED;
    }

    public TrendSource source() {
        return switch (this) {
            case FITTED -> TrendSource.FITTED;
            case SET -> TrendSource.SETTING;
            case ASSUMED, PUBLISHED -> TrendSource.ASSUMED;
        };
    }

    /** Whether the rate comes from outside the published method, and so outranks adult survival. */
    public boolean given() {
        return this == FITTED || this == SET;
    }

    /** The life history with a measured or set survival in its adult stages. */
    LifeHistory withSurvival(LifeHistory unmeasured, double survival) {
        return holdsLambda(unmeasured, survival)
                ? unmeasured.withSurvivalAtLambda(survival, unmeasured.matrix().lambda())
                : unmeasured.withMeasuredSurvival(survival);
    }

    /** Whether λ stays where it was before this survival was put in. */
    public boolean holdsLambda(LifeHistory unmeasured, double survival) {
        return given() || (this == ASSUMED && survival > unmeasured.matrix().rate(Rate.EARLY_ADULT_SURVIVAL));
    }

    /**
     * The matrix of a run whose trend lies {@code z} deviations from the centre. The difference is all in the survival of
     * the young, so λ stays between the rate with no young and λmax.
     */
    StageMatrix drawn(LifeHistory life, double z) {
        StageMatrix matrix = life.matrix();
        if (this != ASSUMED || z == 0) {
            return matrix;
        }
        double lambda = Math.min(life.lambdaMax(), matrix.lambda() * Math.exp(ASSUMED_DEVIATION * z));
        return matrix.withLambdaAtMost(
                Math.max(lambda, matrix.slowestDecline() + FEWEST_YOUNG), LifeHistory.MOST_YOUNG_SURVIVAL);
    }
}
