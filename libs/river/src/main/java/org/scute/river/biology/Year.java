package org.scute.river.biology;

import org.apache.commons.rng.UniformRandomProvider;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;

/**
 * One year in the life of a river's fish, from one season's survey to the next. The fit, the forecast and simulated
 * surveys all take this step. Each formula stands once for plain numbers, and beside it for the fit's tape.
 *
 * <pre>
 * sⱼ  = (1 − uⱼ) e^(−Mⱼ)                      survival: the reported deaths u, then natural mortality M
 * N′ⱼ = Nⱼ sⱼ (1 − gⱼ) + Nⱼ₋₁ sⱼ₋₁ gⱼ₋₁        growth: a survivor moves up one class with chance g
 * N′₀ gains the recruits, and the last class keeps its fish
 * </pre>
 */
public final class Year {
    /** What {@link #pass} gives for a fish that dies. */
    public static final int DEAD = -1;

    /** No reported deaths take more than this share of the fish in one year, however many they are. */
    private static final double MOST_TAKEN = 0.9;

    /** Up to this mortality, the first terms of eˣ are within 0.00001, and several times as fast. */
    private static final double SMALL_MORTALITY = 0.12;

    /** The most that one year adds to the usual mortality. */
    private static final double WORST_YEAR = 0.7;

    private Year() {}

    /** u = killed / fish, which levels off smoothly where that nears all of them: 0.9 x / (1 + x⁴)^¼, for x = u / 0.9. */
    public static double shareTaken(double killed, double fish) {
        double x = killed / MOST_TAKEN / Math.max(1e-30, fish);
        return MOST_TAKEN * x / Math.sqrt(Math.sqrt(1 + x * x * x * x));
    }

    public static Var shareTaken(Var killed, Var fish) {
        Var x = killed.times(1 / MOST_TAKEN).over(fish);
        return x.times(x.squared().squared().plus(1).log().times(-0.25).exp()).times(MOST_TAKEN);
    }

    /**
     * A year's multiple of the usual mortality M. Its process error h adds e = (h − 1) M, which levels off as e / √(1 + (e / 0.7)²): the
     * worst year kills half of the fish that a usual one would spare.
     */
    static double mortalityMultiple(double multiple, double usual) {
        double extra = (multiple - 1) * usual / WORST_YEAR;
        return 1 + (multiple - 1) / Math.sqrt(1 + extra * extra);
    }

    static Var mortalityMultiple(Var multiple, Var usual) {
        Var extra = multiple.plus(-1).times(usual).times(1 / WORST_YEAR);
        return multiple.plus(-1)
                .times(extra.squared().plus(1).log().times(-0.5).exp())
                .plus(1);
    }

    public static double survival(double mortality, double taken) {
        return (1 - taken)
                / (mortality < SMALL_MORTALITY
                        ? 1 + mortality * (1 + mortality * (0.5 + mortality / 6))
                        : Math.exp(mortality));
    }

    public static Var survival(Var mortality, Var taken) {
        return taken.complement().over(mortality.exp());
    }

    /**
     * The share of a stock's class that moves up. A fish picked for tagging is as likely to be at any length in its class,
     * and moves up with chance g. But a fishery that takes the share F leaves fewer fish near a class's top, so that only g / (1 + F / 2g) do.
     */
    static Var leaving(Var growth, Var taken) {
        return growth.squared().over(growth.plus(taken.times(0.5)).plus(1e-12));
    }

    /** @param fish the numbers in each class, which it replaces with next year's */
    public static void advance(double[] fish, double[] survival, double[] growth, double recruits) {
        double entering = recruits;
        for (int j = 0; j < fish.length; j++) {
            double alive = fish[j] * survival[j];
            double leaving = j < fish.length - 1 ? alive * growth[j] : 0;
            fish[j] = alive - leaving + entering;
            entering = leaving;
        }
    }

    /** It runs the very code above, with its derivative written by hand. */
    public static Var[] advance(Var[] fish, Var[] survival, Var[] growth, Var recruits) {
        return recruits.tape()
                .call(new YearBlock(fish.length), Grid.flat(fish, survival, growth, new Var[] {recruits}), fish.length);
    }

    /** The same year for one fish: its next class, or {@link #DEAD}. */
    public static int pass(int j, double[] survival, double[] growth, UniformRandomProvider random) {
        double fate = random.nextDouble();
        return fate >= survival[j] ? DEAD : j < survival.length - 1 && fate < survival[j] * growth[j] ? j + 1 : j;
    }

    /** The fish in each class that so many recruits a year would keep up: Nⱼ = entering / (1 − sⱼ (1 − gⱼ)). */
    static Var[] equilibrium(Var recruits, Var[] survival, Var[] growth) {
        Var[] fish = new Var[growth.length];
        Var entering = recruits;
        for (int j = 0; j < growth.length; j++) {
            fish[j] = entering.over(survival[j].times(growth[j].complement()).complement());
            entering = fish[j].times(survival[j]).times(growth[j]);
        }
        return fish;
    }
}
