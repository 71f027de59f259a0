package org.scute.river.management;

/**
 * Scute's own rule. It takes a share of the fish that come of age, and not of the stock that has built up.
 *
 * <pre>
 * quota = (0.15 + 0.45 × room) × holding × new adults a year,  and at most 0.8 M × the low estimate of adults
 *
 * new adults = (later − adults × s²⁰) (1 − s) / (1 − s²⁰) × low / adults,  where s = e^−M
 * </pre>
 *
 * The 0.45 is 0.2 where the surveys meet no young fish.
 *
 * Whatever the mortality, a river that loses a share c of its new adults settles at 1 − c of its unfished numbers, and
 * somewhat lower once fewer parents leave fewer young. So 15% hardly holds a recovery back, and 60% fishes a river
 * down by about half within a working life. Old fish that are not being replaced earn no quota, however many they are.
 */
public record ScutesRule(Look look) {

    /** The multiple of the target from which the whole share is taken. */
    public static final double FULL_ROOM = 2;

    private static final double LEAST_SHARE = 0.15;
    private static final double MOST_SHARE = 0.6;

    /** Counts and spawning runs learn of failed spawning a generation late, and the catch of those years cannot be put back. */
    private static final double MOST_SHARE_WITHOUT_YOUNG = 0.35;

    private static final Ramp ROOM = new Ramp(1, FULL_ROOM);

    /** A fit is slow to see recruits fail, so a fall that it does foresee is likely to be the least of it. */
    private static final Ramp HOLDING = new Ramp(0.6, 1);

    /** Young fish are promises, so people never take quite as many adults as nature does. */
    private static final double MOST_OF_MORTALITY = 0.8;

    /** A fitted mortality above this is likelier to be of fish that leave, or are killed unreported, than of a fast life. */
    private static final double MOST_MORTALITY = 0.08;

    public double fishPerYear() {
        return Math.min(share() * newAdults(), mostRate() * look.low());
    }

    /** The share of the new adults that is taken, unless {@link #isCapped}. */
    public double share() {
        return (LEAST_SHARE + (mostShare() - LEAST_SHARE) * room()) * holding();
    }

    /** Those of a year, by the low estimate. */
    public double newAdults() {
        return look.adults() > 0 ? Math.max(0, look.newAdults()) * look.low() / look.adults() : 0;
    }

    /** The greatest share of the low estimate that is ever taken. */
    public double mostRate() {
        return MOST_OF_MORTALITY * Math.min(MOST_MORTALITY, look.mortality());
    }

    public boolean isCapped() {
        return share() * newAdults() > mostRate() * look.low();
    }

    /** From 0 to 1, as the lesser of today's adults and the later ones goes from the target to twice it. */
    public double room() {
        return ROOM.at(Math.min(look.adults(), look.later()) / look.target());
    }

    /** The share of the new adults that a river far above its target gives. */
    public double mostShare() {
        return look.meetsYoung() ? MOST_SHARE : MOST_SHARE_WITHOUT_YOUNG;
    }

    /** From 0 to 1, as the later adults go from six tenths of today's to all of them. */
    public double holding() {
        return look.adults() > 0 ? HOLDING.at(look.later() / look.adults()) : 0;
    }
}
