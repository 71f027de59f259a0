package org.scute.projection.lifehistory;

import java.util.Arrays;
import org.scute.projection.simulation.Bisection;

/**
 * The five-stage, post-breeding matrix. Of a stage's survivors σ, the share γ moves on (G = σγ) and the rest stay
 * (P = σ(1 − γ)), in the last stage too. Its first row is 0, 0, f₄G₃, f₄P₄ + f₅G₄, f₅P₅.
 *
 * <p>For one egg the stable stages are wⱼ = Gⱼ₋₁wⱼ₋₁/(λ − Pⱼ), and λ is the rate at which they lay one egg:
 * f₄w₄ + f₅w₅ = 1. Everything here follows from that equation.
 *
 * @param rates in the order of {@link Rate}; never changed in place
 * @param movingOn γ for each stage: one over its years
 */
public record StageMatrix(double[] rates, double[] movingOn) {
    private static final int EARLY_ADULT = 3;
    private static final int LATE_ADULT = 4;
    private static final int EARLY_FERTILITY = 5;
    private static final int LATE_FERTILITY = 6;

    public static StageMatrix of(double[] rates, int[] stageYears) {
        return new StageMatrix(
                rates,
                Arrays.stream(stageYears).mapToDouble(years -> 1.0 / years).toArray());
    }

    public double rate(Rate rate) {
        return rates[rate.ordinal()];
    }

    public StageMatrix withRates(double[] others) {
        return new StageMatrix(others, movingOn);
    }

    public StageMatrix with(Rate rate, double value) {
        double[] changed = rates.clone();
        changed[rate.ordinal()] = value;
        return withRates(changed);
    }

    public StageMatrix withAdultSurvival(double survival) {
        return with(Rate.EARLY_ADULT_SURVIVAL, survival).with(Rate.LATE_ADULT_SURVIVAL, survival);
    }

    /** The same matrix with young-of-year survival solved for a growth rate, which must be above {@link #slowestDecline}. */
    public StageMatrix withLambda(double lambda) {
        return with(
                Rate.YOUNG_OF_YEAR_SURVIVAL,
                1 / with(Rate.YOUNG_OF_YEAR_SURVIVAL, 1).eggsPerEgg(lambda));
    }

    /** The same, but young-of-year survival stops at {@code mostYoungSurvival}, where λ then falls short. */
    public StageMatrix withLambdaAtMost(double lambda, double mostYoungSurvival) {
        return with(Rate.YOUNG_OF_YEAR_SURVIVAL, Math.min(mostYoungSurvival, withLambda(lambda).rates[0]));
    }

    /** The growth rate with no young at all: the greatest P. */
    public double slowestDecline() {
        double most = 0;
        for (int stage = 1; stage < Rate.SURVIVALS; stage++) {
            most = Math.max(most, stays(stage));
        }
        return most;
    }

    public double lambda() {
        double high = 2;
        while (eggsPerEgg(high) > 1) {
            high *= 2;
        }
        return Bisection.least(slowestDecline(), high, lambda -> !(eggsPerEgg(lambda) > 1));
    }

    /** The stable numbers in each stage that go with so many adults, at this matrix's λ. */
    public double[] stableStages(double adults) {
        return stagesAt(lambda(), adults);
    }

    /** The same, where λ is already known. */
    public double[] stagesAt(double lambda, double adults) {
        double[] stages = new double[Rate.SURVIVALS];
        stages[0] = 1;
        for (int stage = 1; stage < stages.length; stage++) {
            stages[stage] = stages[stage - 1] * passesInto(stage, lambda);
        }
        double scale = adults / adults(stages);
        Arrays.setAll(stages, stage -> stages[stage] * scale);
        return stages;
    }

    public static double adults(double[] stages) {
        return stages[EARLY_ADULT] + stages[LATE_ADULT];
    }

    /** ∂ ln λ/∂ ln rate, for each rate, by implicit differentiation. Those of the survivals sum to 1. */
    public double[] elasticities() {
        double lambda = lambda();
        double lateEggs = rates[LATE_FERTILITY] * passesInto(LATE_ADULT, lambda);
        double lateShare = lateEggs / (rates[EARLY_FERTILITY] + lateEggs);
        double[] effects = {
            1,
            lambda / (lambda - stays(1)),
            lambda / (lambda - stays(2)),
            stays(EARLY_ADULT) / (lambda - stays(EARLY_ADULT)) + lateShare,
            lateShare * stays(LATE_ADULT) / (lambda - stays(LATE_ADULT)),
            1 - lateShare,
            lateShare
        };
        double total = effects[0] + effects[1] + effects[2] + effects[EARLY_ADULT] + effects[LATE_ADULT];
        Arrays.setAll(effects, rate -> effects[rate] / total);
        return effects;
    }

    /** Moves the numbers in each stage on by one year, under that year's rates. */
    public void step(double[] stages, double[] yearRates) {
        double arriving = 0;
        for (int stage = 0; stage < Rate.SURVIVALS; stage++) {
            double survivors = stages[stage] * yearRates[stage];
            double leaving = survivors * movingOn[stage];
            stages[stage] = survivors - leaving + arriving;
            arriving = leaving;
        }
        stages[0] = eggs(stages, yearRates);
    }

    public static double eggs(double[] stages, double[] yearRates) {
        return yearRates[EARLY_FERTILITY] * stages[EARLY_ADULT] + yearRates[LATE_FERTILITY] * stages[LATE_ADULT];
    }

    /** The entries, by rows. */
    public double[][] entries() {
        double[][] rows = new double[Rate.SURVIVALS][Rate.SURVIVALS];
        for (int from = 0; from < rows.length; from++) {
            double[] one = new double[rows.length];
            one[from] = 1;
            step(one, rates);
            for (int to = 0; to < rows.length; to++) {
                rows[to][from] = one[to];
            }
        }
        return rows;
    }

    private double eggsPerEgg(double lambda) {
        double earlyAdults = passesInto(1, lambda) * passesInto(2, lambda) * passesInto(EARLY_ADULT, lambda);
        return earlyAdults * (rates[EARLY_FERTILITY] + rates[LATE_FERTILITY] * passesInto(LATE_ADULT, lambda));
    }

    private double passesInto(int stage, double lambda) {
        return rates[stage - 1] * movingOn[stage - 1] / (lambda - stays(stage));
    }

    private double stays(int stage) {
        return rates[stage] * (1 - movingOn[stage]);
    }
}
