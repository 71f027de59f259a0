package org.scute.projection.forecast.dynamics;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scute.projection.forecast.inputs.Basis;
import org.scute.projection.lifehistory.LifeHistory;
import org.scute.projection.lifehistory.RandomRates;
import org.scute.projection.lifehistory.Stage;

/** The assessment's five stages, from their stable distribution, with every rate varying from year to year. */
final class StageDynamics extends PublishedDynamics {
    private final LifeHistory life;
    private final RandomRates.Centred variation;

    StageDynamics(Basis basis) {
        super(basis);
        life = basis.life();
        variation = basis.random().centred();
    }

    @Override
    public String description() {
        return "Five life stages, with no crowding and no stocked fish. Fish move on by chance, so some mature early.";
    }

    @Override
    int[] firstAges() {
        return IntStream.concat(Stream.of(Stage.values()).mapToInt(life::firstAge), IntStream.of(life.maximumAge()))
                .toArray();
    }

    @Override
    Stock stock(Basis.Draw draw) {
        return new StageStock(draw.matrix(), draw.matrix().stagesAt(draw.lambda(), draw.adults())) {
            @Override
            public void step(double[] meanRates, long bits, int year) {
                variation.draw(bits, meanRates, yearRates);
                matrix.step(stages, yearRates);
            }
        };
    }
}
