package org.scute.projection.forecast.dynamics;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.IntStream;
import org.scute.numerics.Require;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.RandomRates;
import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.Stage;
import org.scute.projection.lifehistory.StageMatrix;
import org.scute.projection.nursery.Nursery;
import org.scute.projection.simulation.Warnings;

/** The nursery model on a population's own rates. Uncrowded, its matrix has the stage model's λ. */
final class NurseryDynamics extends PublishedDynamics {
    private static final int FIRST_SUBADULT_AGE = 5;

    private final Scenario scenario;
    private final int[] firstAges;
    private final StageMatrix form;
    private final double capacityPerAdult;

    NurseryDynamics(Basis basis, Scenario scenario) {
        super(basis);
        this.scenario = scenario;
        LifeHistory life = basis.life();
        int maturity = life.traits().maturityAge();
        Require.that(
                maturity > FIRST_SUBADULT_AGE,
                "The nursery model needs a maturityAge of 6 or more. Choose another model.");
        firstAges = new int[] {0, 1, FIRST_SUBADULT_AGE, maturity, life.firstAge(Stage.LATE_ADULT), life.maximumAge()};
        form = StageMatrix.of(
                        life.matrix().rates(),
                        IntStream.range(0, Rate.SURVIVALS)
                                .map(i -> firstAges[i + 1] - firstAges[i])
                                .toArray())
                .with(Rate.EARLY_JUVENILE_SURVIVAL, life.juvenileSurvival(2, FIRST_SUBADULT_AGE))
                .with(Rate.LATE_JUVENILE_SURVIVAL, life.juvenileSurvival(FIRST_SUBADULT_AGE + 1, maturity));
        Nursery nursery = nursery(basis.central());
        Double set = basis.settings().juvenileCapacity();
        Require.that(
                set != null || nursery.hasEquilibrium(),
                "The population declines too fast to be at equilibrium, so today's adults give no nursery capacity. Set juvenileCapacity, or choose another model.");
        capacityPerAdult = set == null ? nursery.capacity(1) : 0;
        if (set != null) {
            Require.positive("juvenileCapacity", set);
        }
    }

    @Override
    public String description() {
        return basis.settings().juvenileCapacity() != null
                ? "Five life stages, with the young limited by the set nursery capacity. It holds no stocked fish."
                : Warnings.sentence(
                        "Five life stages, with the young limited by a nursery capacity of %,.0f, which takes today's adults to be at equilibrium. It holds no stocked fish.",
                        capacityPerAdult * basis.inputs().adults().estimate());
    }

    @Override
    int[] firstAges() {
        return firstAges.clone();
    }

    @Override
    Stock stock(Basis.Draw draw) {
        Nursery nursery = nursery(draw);
        double capacity = requireNonNullElse(
                basis.settings().juvenileCapacity(), Math.max(1e-9, capacityPerAdult * draw.adults()));
        double newCapacity = requireNonNullElse(scenario.capacity(), capacity);
        int unchangedYears = scenario.fromYear() - basis.startYear();
        return new StageStock(nursery.matrix(), nursery.equilibrium(draw.adults())) {
            @Override
            public void step(double[] meanRates, long bits, int year) {
                System.arraycopy(meanRates, 0, yearRates, 0, Rate.COUNT);
                yearRates[0] =
                        Nursery.larvalSurvival(meanRates[0], Nursery.LARVAL_SURVIVAL_CV, RandomRates.normal(bits));
                nursery.step(stages, yearRates, year > unchangedYears ? newCapacity : capacity);
            }
        };
    }

    private Nursery nursery(Basis.Draw draw) {
        StageMatrix solved = form.withAdultSurvival(draw.adultSurvival()).withLambda(draw.lambda());
        return new Nursery(solved.with(Rate.YOUNG_OF_YEAR_SURVIVAL, Math.min(1, solved.rates()[0])));
    }
}
