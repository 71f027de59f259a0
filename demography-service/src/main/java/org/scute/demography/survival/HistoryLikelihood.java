package org.scute.demography.survival;

import java.util.Arrays;
import org.scute.demography.statistics.Logit;
import org.scute.numerics.Objective;

/**
 * The negative log-likelihood of the Cormack-Jolly-Seber model, conditional on first release. The parameters are the
 * logits of annual survival, then those of detection. Interval t runs from occasion t to t + 1, and detection t is at
 * its end. Where both are yearly the last detection is held at 1, so the last survival carries their product.
 */
final class HistoryLikelihood implements Objective {
    private final double[] years;
    private final int survivals;
    private final int detections;
    private final boolean lastPairConfounded;

    /** For each interval: fish known to have lived through it that were seen, or missed, at its end. */
    private final double[] seen;

    private final double[] missed;
    private final double[] lastSeen;

    HistoryLikelihood(MArray array, double[] years, boolean yearlySurvival, boolean yearlyDetection) {
        int intervals = years.length;
        this.years = years;
        survivals = yearlySurvival ? intervals : 1;
        detections = yearlyDetection ? intervals - (yearlySurvival ? 1 : 0) : 1;
        lastPairConfounded = yearlySurvival && yearlyDetection;
        seen = new double[intervals];
        missed = new double[intervals];
        lastSeen = new double[intervals];
        for (int from = 0; from < intervals; from++) {
            lastSeen[from] = array.neverSeenAgain(from);
            double later = 0;
            for (int t = intervals - 1; t >= from; t--) {
                seen[t] += array.next()[from][t + 1];
                missed[t] += later;
                later += array.next()[from][t + 1];
            }
        }
    }

    boolean lastPairConfounded() {
        return lastPairConfounded;
    }

    int survivals() {
        return survivals;
    }

    int parameters() {
        return survivals + detections;
    }

    /** The chance of living through each interval. */
    double[] survival(double[] logits) {
        double[] survival = new double[years.length];
        Arrays.setAll(survival, t -> Math.exp(years[t] * Logit.logInverse(logits[survivalIndex(t)])));
        return survival;
    }

    double[] detection(double[] logits) {
        double[] detection = new double[years.length];
        Arrays.setAll(detection, t -> heldAtOne(t) ? 1 : Logit.inverse(logits[detectionIndex(t)]));
        return detection;
    }

    @Override
    public double value(double[] logits) {
        double[] unseen = neverSeenAgain(survival(logits), detection(logits));
        double sum = 0;
        for (int t = 0; t < years.length; t++) {
            sum += (seen[t] + missed[t]) * years[t] * Logit.logInverse(logits[survivalIndex(t)]);
            sum += lastSeen[t] == 0 ? 0 : lastSeen[t] * Math.log(unseen[t]);
            if (!heldAtOne(t)) {
                double logit = logits[detectionIndex(t)];
                sum += seen[t] * Logit.logInverse(logit) + missed[t] * Logit.logInverse(-logit);
            }
        }
        return -sum;
    }

    /** At any chances of living through each interval, and of being caught at its end. */
    double logLikelihood(double[] survival, double[] detection) {
        double[] unseen = neverSeenAgain(survival, detection);
        double sum = 0;
        for (int t = 0; t < years.length; t++) {
            sum += timesLog(seen[t], survival[t] * detection[t])
                    + timesLog(missed[t], survival[t] * (1 - detection[t]))
                    + timesLog(lastSeen[t], unseen[t]);
        }
        return sum;
    }

    /** Counts no fish as nothing, even where their chance is 0. */
    static double timesLog(double fish, double chance) {
        return fish == 0 ? 0 : fish * Math.log(chance);
    }

    @Override
    public double[] gradient(double[] logits) {
        double[] survival = survival(logits);
        double[] detection = detection(logits);
        double[] unseen = neverSeenAgain(survival, detection);
        double[] gradient = new double[logits.length];
        double byUnseen = 0; // The log-likelihood's derivative by χₜ, through every earlier χ too.
        for (int t = 0; t < years.length; t++) {
            byUnseen += lastSeen[t] == 0 ? 0 : lastSeen[t] / unseen[t];
            double p = detection[t];
            gradient[survivalIndex(t)] -= (seen[t] + missed[t] - byUnseen * (1 - unseen[t]))
                    * years[t]
                    * Logit.inverse(-logits[survivalIndex(t)]);
            if (!heldAtOne(t)) {
                gradient[detectionIndex(t)] -=
                        seen[t] * (1 - p) - missed[t] * p - byUnseen * survival[t] * unseen[t + 1] * p * (1 - p);
            }
            byUnseen *= survival[t] * (1 - p);
        }
        return gradient;
    }

    /** χₜ = 1 − φₜ + φₜ(1 − pₜ)χₜ₊₁: the chance that a fish released on occasion t is never seen again. */
    private static double[] neverSeenAgain(double[] survival, double[] detection) {
        double[] unseen = new double[survival.length + 1];
        unseen[survival.length] = 1;
        for (int t = survival.length - 1; t >= 0; t--) {
            unseen[t] = 1 - survival[t] + survival[t] * (1 - detection[t]) * unseen[t + 1];
        }
        return unseen;
    }

    private boolean heldAtOne(int interval) {
        return lastPairConfounded && interval == years.length - 1;
    }

    private int survivalIndex(int interval) {
        return Math.min(interval, survivals - 1);
    }

    private int detectionIndex(int interval) {
        return survivals + Math.min(interval, detections - 1);
    }
}
