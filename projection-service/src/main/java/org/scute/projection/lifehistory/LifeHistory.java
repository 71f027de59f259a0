package org.scute.projection.lifehistory;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.scute.events.PopulationSettings.Status;
import org.scute.numerics.Refusal;
import org.scute.numerics.Require;
import org.scute.projection.simulation.Warnings;

/** The stages, mean rates and growth rates that a set of traits implies. */
public final class LifeHistory {
    /** Half of the adults are female, and equal shares of those spawn every 3, 4, 5, 6 and 7 years. */
    public static final double SPAWNING_FEMALES_PER_ADULT = 0.5 * (1 / 3.0 + 1 / 4.0 + 1 / 5.0 + 1 / 6.0 + 1 / 7.0) / 5;
    /** The best year has twice the mean survival of the young, and that cannot pass 1. */
    public static final double MOST_YOUNG_SURVIVAL = 0.5;

    private final Traits traits;
    /** The age at which each stage begins, and last the maximum age. */
    private final int[] firstAges;

    private final double lambdaMax;
    private final StageMatrix matrix;

    public LifeHistory(Traits traits) {
        this.traits = traits;
        int maturity = traits.maturityAge();
        int oldest = maximumAge(traits);
        firstAges = new int[] {0, 1, 1 + maturity / 2, maturity, (maturity + oldest + 1) / 2, oldest};
        double grams = 1000 * traits.weightKg(maturity);
        Require.that(
                grams >= 10 && grams <= 2e6,
                Warnings.sentence(
                        "A fish would weigh %.3g kg at maturity. Check asymptoticLengthMm, k, weightIntercept and weightSlope: lengths are mm, and weights kg.",
                        grams / 1000));
        lambdaMax = requireNonNullElse(traits.lambdaMax(), Math.exp(2.64 * Math.pow(grams, -0.35)));
        matrix = solveYoungSurvival();
    }

    private LifeHistory(LifeHistory other, StageMatrix matrix) {
        this.traits = other.traits;
        this.firstAges = other.firstAges;
        this.lambdaMax = other.lambdaMax;
        this.matrix = matrix;
    }

    /** Puts a measured survival into the two adult stages alone. λ follows, but fewer young hold it at λmax. */
    public LifeHistory withMeasuredSurvival(double survival) {
        StageMatrix measured = matrix.withAdultSurvival(survival);
        return new LifeHistory(this, passesLambdaMax(survival) ? measured.withLambda(lambdaMax) : measured);
    }

    /**
     * Puts a survival into the two adult stages, and solves the survival of the young for a growth rate. Where the adults
     * would outlast that rate even with no young, their survival is lowered to it. Where over half of all eggs would have
     * to survive, λ falls short.
     */
    public LifeHistory withSurvivalAtLambda(double survival, double lambda) {
        StageMatrix measured = matrix.withAdultSurvival(survival);
        StageMatrix possible = measured.slowestDecline() < lambda ? measured : matrix.withAdultSurvival(lambda);
        return new LifeHistory(this, possible.withLambdaAtMost(lambda, MOST_YOUNG_SURVIVAL));
    }

    public boolean passesLambdaMax(double adultSurvival) {
        return matrix.withAdultSurvival(adultSurvival).withLambda(lambdaMax).rates()[0] < matrix.rates()[0];
    }

    public Traits traits() {
        return traits;
    }

    public StageMatrix matrix() {
        return matrix;
    }

    /** The growth rate at low density, from weight at maturity: exp(2.64 W^−0.35), W in grams. */
    public double lambdaMax() {
        return lambdaMax;
    }

    /** Adults of both sexes for 99% persistence over 40 generations: exp(9.5 − 1.8 ln λmax). */
    public double minimumViablePopulation() {
        return Math.exp(9.5 - 1.8 * Math.log(lambdaMax));
    }

    /** The females that spawn each year among so many adults. A periodicity of 5 stands for the mix of 3 to 7. */
    public double annualSpawningFemales(double adults) {
        Traits.Spawning usual = Traits.Spawning.LAKE_STURGEON;
        Traits.Spawning own = traits.spawning();
        return own.periodicity() == usual.periodicity()
                ? adults * SPAWNING_FEMALES_PER_ADULT * own.femaleFraction() / usual.femaleFraction()
                : adults * own.femaleFraction() / own.periodicity();
    }

    public int maximumAge() {
        return firstAges[Rate.SURVIVALS];
    }

    public int firstAge(Stage stage) {
        return firstAges[stage.ordinal()];
    }

    /** The age at which fish leave a stage. */
    public int endAge(Stage stage) {
        return firstAges[stage.ordinal() + 1];
    }

    /** The mean survival of juveniles in the years that end at these ages. */
    public double juvenileSurvival(int firstAge, int lastAge) {
        return StatUtils.mean(juvenileSurvivals(firstAge, lastAge));
    }

    /** A rate's mean, its variance among the stage's ages, and the least and most that it can be. */
    public RateSpread spread(Rate rate) {
        double mean = matrix.rate(rate);
        if (rate == Rate.YOUNG_OF_YEAR_SURVIVAL) {
            return new RateSpread(mean, 0, mean / 2, Math.min(1, 2 * mean));
        }
        if (rate.isAdultSurvival()) {
            return new RateSpread(mean, 0, 0.95 * mean, 1);
        }
        double[] ages = byAge(rate);
        return new RateSpread(mean, StatUtils.variance(ages), ages[0], ages[ages.length - 1]);
    }

    public List<RateSpread> spreads() {
        return Stream.of(Rate.values()).map(this::spread).toList();
    }

    /** The age at 95% of the asymptotic length, and at least four years past maturity. */
    private static int maximumAge(Traits traits) {
        long atLength =
                Math.round(traits.growth().t0() + Math.log(20) / traits.growth().k());
        return requireNonNullElse(traits.maximumAge(), (int)
                Math.min(Traits.OLDEST, Math.max(atLength, traits.maturityAge() + 4L)));
    }

    private StageMatrix solveYoungSurvival() {
        Require.that(
                adultSurvival() >= 0.01,
                "k is so high that 1 − 1.65k leaves no adults alive. Check k, or give adultSurvival.");
        double[] rates = Stream.of(Rate.values())
                .mapToDouble(rate -> StatUtils.mean(byAge(rate)))
                .toArray();
        int[] years = Stream.of(Stage.values())
                .mapToInt(stage -> endAge(stage) - firstAge(stage))
                .toArray();
        StageMatrix unsolved = StageMatrix.of(rates, years);
        double lambda = intendedLambda();
        Require.that(
                lambda > unsolved.slowestDecline(),
                Warnings.sentence(
                        "A growth rate of %.3f cannot be met: with no young at all it would be %.3f. Give a higher lambda, or a lower adultSurvival or maximumAge.",
                        lambda, unsolved.slowestDecline()));
        StageMatrix solved = unsolved.withLambda(lambda);
        Require.that(
                solved.rates()[0] <= MOST_YOUNG_SURVIVAL,
                Warnings.sentence(
                        "A growth rate of %.3f cannot be met: over half of all eggs would have to survive their first year. Check lambda, k, adultSurvival, maturityAge and eggsPerKg.",
                        lambda));
        return solved;
    }

    /** Λ: the geometric mean of the status's rate of decline, λmax and 1. */
    private double intendedLambda() {
        Double set = traits.lambda();
        if (set != null) {
            return set;
        }
        Status status = traits.status();
        if (status == null) {
            throw Refusal.unusable(
                    "There is no status to set the growth rate by. Give status (endangered, threatened or special-concern), or lambda.");
        }
        double leftAfterTenYears = switch (status) {
            case ENDANGERED -> 0.3;
            case THREATENED -> 0.5;
            case SPECIAL_CONCERN -> 1;
        };
        return Math.cbrt(Math.pow(leftAfterTenYears, 0.1) * lambdaMax);
    }

    private double adultSurvival() {
        return requireNonNullElse(
                traits.adultSurvival(), 1 - 1.65 * traits.growth().k());
    }

    private double[] byAge(Rate rate) {
        int first = firstAge(rate.stage());
        int last = endAge(rate.stage());
        return switch (rate) {
            case YOUNG_OF_YEAR_SURVIVAL -> new double[] {1};
            case EARLY_JUVENILE_SURVIVAL, LATE_JUVENILE_SURVIVAL -> juvenileSurvivals(first + 1, last);
            case EARLY_ADULT_SURVIVAL, LATE_ADULT_SURVIVAL -> new double[] {adultSurvival()};
            case EARLY_ADULT_FERTILITY ->
                IntStream.rangeClosed(first, last)
                        .mapToDouble(traits::fertility)
                        .toArray();
            case LATE_ADULT_FERTILITY ->
                IntStream.rangeClosed(first + 1, last)
                        .mapToDouble(traits::fertility)
                        .toArray();
        };
    }

    private double[] juvenileSurvivals(int firstAge, int lastAge) {
        return IntStream.rangeClosed(firstAge, lastAge)
                .mapToDouble(age -> adultSurvival() * age / traits.maturityAge())
                .toArray();
    }
}
