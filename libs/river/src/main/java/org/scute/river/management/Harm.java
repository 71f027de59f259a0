package org.scute.river.management;

/** Judges a fished river beside its twin, which has the same fish and the same good and bad years, and no harvest. */
public final class Harm {
    private static final double DEPLETED = 0.4;
    private static final double HELD_BACK = 0.8;

    private Harm() {}

    /** A year is harmed where the adults are under 40% of the twin's, or under both the target and 80% of the twin's. */
    public static boolean in(double adults, double twin, double target) {
        return adults < Math.max(DEPLETED * twin, Math.min(target, HELD_BACK * twin));
    }
}
