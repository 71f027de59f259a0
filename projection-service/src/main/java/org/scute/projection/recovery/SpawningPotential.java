package org.scute.projection.recovery;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.numerics.GrowthCurve;
import org.scute.numerics.Require;
import org.scute.projection.lifehistory.SizeRange;
import org.scute.projection.simulation.Bisection;

/**
 * Eggs per recruit under a harvest, as a share of those with none (Goodyear 1993). Each year fish spawn, are harvested,
 * and then die of natural causes.
 */
public final class SpawningPotential {
    private static final int OLDEST = 300;
    private static final int MOST_RATES = 1000;

    private final double survival;
    // By age.
    private final double[] legal;
    private final double[] eggs;

    /**
     * @param survival yearly, from natural causes
     * @param rates shares of the fish of legal size that are taken each year
     * @param legalSize every mature fish, unless given
     * @param lengthCv the spread of lengths at one age, as a share of their mean; 0.1 unless given
     * @param fecundityExponent eggs go as length to this power; 3 unless given
     */
    public record SpawningPotentialRequest(
            double asymptoticLengthMm,
            double k,
            @Nullable Double t0,
            int maturityAge,
            int maximumAge,
            double survival,
            List<Double> rates,
            @Nullable SizeRange legalSize,
            @Nullable Double lengthCv,
            @Nullable Double fecundityExponent) {}

    /** @param rateAtHalf the rate that halves the eggs; null where none does */
    public record SpawningPotentialResult(
            List<AtRate> rates, @Nullable Double rateAtHalf, List<String> warnings) {}

    /** @param harvestPerRecruit the fish taken for each one of age 1 */
    public record AtRate(double rate, double ratio, double harvestPerRecruit) {}

    private SpawningPotential(SpawningPotentialRequest request) {
        survival = request.survival();
        legal = new double[request.maximumAge() + 1];
        eggs = new double[legal.length];
        var growth = new GrowthCurve(request.asymptoticLengthMm(), request.k(), requireNonNullElse(request.t0(), 0.0));
        SizeRange size = request.legalSize();
        for (int age = 1; age < legal.length; age++) {
            double lengthMm = Math.max(0, growth.lengthMm(age));
            boolean mature = age >= request.maturityAge();
            legal[age] = size != null
                    ? size.shareOfNormal(lengthMm, requireNonNullElse(request.lengthCv(), 0.1) * lengthMm)
                    : mature ? 1 : 0;
            eggs[age] = mature
                    ? Math.pow(
                            lengthMm / request.asymptoticLengthMm(),
                            requireNonNullElse(request.fecundityExponent(), 3.0))
                    : 0;
        }
    }

    public static SpawningPotentialResult analyse(SpawningPotentialRequest request) {
        check(request);
        var life = new SpawningPotential(request);
        double unfished = life.perRecruit(life.eggs, 0);
        Require.that(unfished > 0, "No fish lives to lay eggs. Check survival, t0 and maturityAge.");
        return new SpawningPotentialResult(
                request.rates().stream()
                        .map(rate -> new AtRate(
                                rate,
                                life.perRecruit(life.eggs, rate) / unfished,
                                rate * life.perRecruit(life.legal, rate)))
                        .toList(),
                life.perRecruit(life.eggs, 1) > unfished / 2
                        ? null
                        : Bisection.least(0, 1, rate -> life.perRecruit(life.eggs, rate) <= unfished / 2),
                List.of());
    }

    /** The ratio where every mature fish may be taken. */
    public static double ratio(GrowthCurve growth, int maturityAge, int maximumAge, double survival, double rate) {
        var life = new SpawningPotential(new SpawningPotentialRequest(
                growth.asymptoticLengthMm(),
                growth.k(),
                growth.t0(),
                maturityAge,
                maximumAge,
                survival,
                List.of(),
                null,
                null,
                null));
        return life.perRecruit(life.eggs, rate) / life.perRecruit(life.eggs, 0);
    }

    private static void check(SpawningPotentialRequest request) {
        Require.between("asymptoticLengthMm", request.asymptoticLengthMm(), 1, 20_000);
        Require.between("k", request.k(), 0.001, 5);
        Require.between("t0", requireNonNullElse(request.t0(), 0.0), -50, 50);
        Require.between("maturityAge", request.maturityAge(), 1, OLDEST);
        Require.between("maximumAge", request.maximumAge(), request.maturityAge(), OLDEST);
        Require.between("survival", request.survival(), 0.01, 1);
        Require.between("lengthCv", requireNonNullElse(request.lengthCv(), 0.1), 0, 1);
        Require.between("fecundityExponent", requireNonNullElse(request.fecundityExponent(), 3.0), 0, 10);
        Require.that(!request.rates().isEmpty(), "rates is empty. Give at least one rate.");
        Require.withinLimit("rates", request.rates().size(), MOST_RATES);
        for (int i = 0; i < request.rates().size(); i++) {
            Require.between("rates[" + i + "]", request.rates().get(i), 0, 1);
        }
        if (request.legalSize() != null) {
            request.legalSize().check("legalSize");
        }
    }

    /** The sum over ages of a value times the share of a cohort that lives to that age. */
    private double perRecruit(double[] byAge, double rate) {
        double alive = 1;
        double sum = 0;
        for (int age = 1; age < byAge.length; age++) {
            sum += alive * byAge[age];
            alive *= (1 - rate * legal[age]) * survival;
        }
        return sum;
    }
}
