package org.scute.river.management;

/**
 * Scute's own rule.
 *
 * <pre>
 * quota = M × (0.15 + 0.45 × room) × holding × the 20th percentile of the adults
 * </pre>
 */
public record ScutesRule(Look look) {
    public static final double MOST_MORTALITY = 0.08;
    public static final double FULL_ROOM = 1.5;
    private static final double LEAST_SHARE = 0.15;
    private static final double MOST_SHARE = 0.6;
    private static final Ramp ROOM = new Ramp(0.7, FULL_ROOM);
    private static final Ramp HOLDING = new Ramp(0.6, 1);

    public double fishPerYear() {
        return rate() * look.low();
    }

    /** The share of the low estimate that is taken. */
    public double rate() {
        return mortality() * (LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * room()) * holding();
    }

    public double mortality() {
        return Math.min(MOST_MORTALITY, look.mortality());
    }

    public double room() {
        return ROOM.at(Math.min(look.adults(), look.later()) / look.target());
    }

    public double holding() {
        return look.adults() > 0 ? HOLDING.at(look.later() / look.adults()) : 0;
    }
}
