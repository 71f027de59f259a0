package org.scute.projection.forecast.dynamics;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scute.events.VitalRates;
import org.scute.numerics.Require;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.RandomRates;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.Stage;
import org.scute.projection.simulation.Bisection;

/**
 * One class for each age, the last open-ended, so that no fish spawns before its time. Its seven rates are first-year
 * survival, the survival of the four older stages' ages, and two multiples of the fertility at each age.
 */
final class AgeDynamics extends PublishedDynamics {
    private static final RandomRates.Centred VARIATION =
            RandomRates.youngAndAdultsOnly().centred();

    /** Keeps λ just above adult survival, so that there are stable ages. */
    private static final double FEWEST_YOUNG = 1e-6;

    private final int maturity;
    private final int oldest;
    private final int[] stageOfAge;
    private final double[] fertility;
    private final Releases releases;

    AgeDynamics(Basis basis, List<VitalRates.Cohort> cohorts) {
        super(basis);
        LifeHistory life = basis.life();
        maturity = life.traits().maturityAge();
        oldest = life.maximumAge();
        stageOfAge = new int[oldest + 1];
        for (Stage stage : Stage.values()) {
            Arrays.fill(stageOfAge, life.firstAge(stage), oldest + 1, stage.ordinal());
        }
        fertility = IntStream.rangeClosed(0, oldest)
                .mapToDouble(age -> age < maturity ? 0 : life.traits().fertility(age))
                .toArray();
        releases = Releases.of(basis, cohorts);
        Double set = basis.settings().juvenileSurvival();
        if (set != null) {
            Require.between("juvenileSurvival", set, 0.01, 1);
        }
        Basis.Draw centre = basis.central();
        Require.that(
                centre.lambda() > adultSurvival(centre),
                "The age model cannot decline faster than its adults die, and the growth rate is below adult survival. Set lambda, or choose the stage model.");
        Require.that(
                1 / eggsPerEgg(survivalByAge(rates(centre, 1)), rates(centre, 1), centre.lambda())
                        <= LifeHistory.MOST_YOUNG_SURVIVAL,
                "In the age model too few juveniles live to maturity for this growth rate, even if half of all eggs survive. Set a higher juvenileSurvival, or choose the stage model.");
    }

    @Override
    public String description() {
        return "One class for each age, with stocked fish and no crowding. No fish spawns before the age at maturity.";
    }

    @Override
    int[] firstAges() {
        return IntStream.rangeClosed(0, oldest + 1).toArray();
    }

    @Override
    Stock stock(Basis.Draw draw) {
        double[] rates = rates(draw, 1);
        double lambda = Math.max(draw.lambda(), adultSurvival(draw) + FEWEST_YOUNG);
        rates[0] = 1 / eggsPerEgg(survivalByAge(rates), rates, lambda);
        if (rates[0] > LifeHistory.MOST_YOUNG_SURVIVAL) {
            rates[0] = LifeHistory.MOST_YOUNG_SURVIVAL;
            lambda = growthRate(survivalByAge(rates), rates);
        }
        double[] ages = stableAges(survivalByAge(rates), lambda);
        double scale = draw.adults() / adultsIn(ages);
        Arrays.setAll(ages, age -> ages[age] * scale);
        for (int age = 1; age < maturity; age++) {
            ages[age] += releases.yearlings(1 - age) * Math.pow(rates[1], age - 1.0);
        }
        return new AgeStock(rates, ages);
    }

    /** The oldest class is open-ended, so the adults cannot decline faster than they die. A given λ outranks their survival. */
    private double adultSurvival(Basis.Draw draw) {
        return basis.trend().given()
                ? Math.min(draw.adultSurvival(), draw.lambda() - FEWEST_YOUNG)
                : draw.adultSurvival();
    }

    private double[] rates(Basis.Draw draw, double firstYear) {
        double adult = adultSurvival(draw);
        double juvenile = requireNonNullElse(basis.settings().juvenileSurvival(), adult);
        return new double[] {firstYear, juvenile, juvenile, adult, adult, 1, 1};
    }

    private double[] survivalByAge(double[] rates) {
        double[] survival = new double[oldest + 1];
        Arrays.setAll(survival, age -> rates[stageOfAge[age]]);
        return survival;
    }

    /** The numbers at each age for one egg. */
    private double[] stableAges(double[] survival, double lambda) {
        double[] ages = new double[oldest + 1];
        ages[0] = 1;
        for (int age = 1; age <= oldest; age++) {
            ages[age] = ages[age - 1] * (survival[age - 1] / (age < oldest ? lambda : lambda - survival[oldest]));
        }
        return ages;
    }

    /** The Euler-Lotka sum, which is 1 at the true λ. */
    private double eggsPerEgg(double[] survival, double[] rates, double lambda) {
        double[] ages = stableAges(survival, lambda);
        double eggs = 0;
        for (int age = maturity; age <= oldest; age++) {
            eggs += ages[age] * fertility[age] * rates[stageOfAge[age] + 2];
        }
        return eggs;
    }

    private double growthRate(double[] survival, double[] rates) {
        return Bisection.least(survival[oldest], 100, lambda -> !(eggsPerEgg(survival, rates, lambda) > 1));
    }

    private double adultsIn(double[] ages) {
        double adults = 0;
        for (int age = maturity; age <= oldest; age++) {
            adults += ages[age];
        }
        return adults;
    }

    private final class AgeStock implements Stock {
        private final double[] rates;
        private final double[] ages;
        private final double[] yearRates = new double[Rate.COUNT];

        AgeStock(double[] rates, double[] ages) {
            this.rates = rates;
            this.ages = ages;
        }

        @Override
        public double[] fish() {
            return ages;
        }

        @Override
        public double adults() {
            return adultsIn(ages);
        }

        @Override
        public double[] rates() {
            return rates;
        }

        @Override
        public void step(double[] meanRates, long bits, int year) {
            VARIATION.draw(bits, meanRates, yearRates);
            double staying = ages[oldest] * yearRates[stageOfAge[oldest]];
            for (int age = oldest; age > 0; age--) {
                ages[age] = ages[age - 1] * yearRates[stageOfAge[age - 1]];
            }
            ages[oldest] += staying;
            ages[1] += releases.yearlings(year);
            double eggs = 0;
            for (int age = maturity; age <= oldest; age++) {
                eggs += ages[age] * fertility[age] * yearRates[stageOfAge[age] + 2];
            }
            ages[0] = eggs;
        }

        @Override
        public double lambda(double[] meanRates, double[] spared) {
            double[] survival = survivalByAge(meanRates);
            Arrays.setAll(survival, age -> survival[age] * spared[age]);
            return growthRate(survival, meanRates);
        }
    }
}
