package org.scute.river.biology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.scute.events.RiverDraw;
import org.scute.numerics.Seed;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Tape;
import org.scute.numerics.inference.Values;
import org.scute.numerics.inference.Var;
import org.scute.river.Fieldbook;
import org.scute.river.priors.Parameters;
import org.scute.river.priors.PriorSet;

class YearTest {
    @Test
    void fishSurviveGrowAndAreJoinedByRecruits() {
        double[] fish = {100, 50, 20};
        Year.advance(fish, new double[] {0.9, 0.8, 0.5}, new double[] {0.5, 0.25, 1}, 7);
        assertThat(fish).containsExactly(new double[] {45 + 7, 45 + 30, 10 + 10}, within(1e-12));
    }

    @Property(seed = "1", tries = 200)
    void theTapeAndPlainNumbersAgree(
            @ForAll @DoubleRange(min = 0.01, max = 3) double mortality,
            @ForAll @DoubleRange(min = 0.01, max = 30) double other) {
        var tape = new Tape();
        Var[] onTape = {
            Year.survival(tape.constant(mortality), tape.constant(0.2)),
            Year.shareTaken(tape.constant(mortality), tape.constant(other)),
            Year.mortalityMultiple(tape.constant(other), tape.constant(mortality))
        };
        assertThat(new Values(tape, new double[0]).of(onTape))
                .containsExactly(
                        new double[] {
                            Year.survival(mortality, 0.2),
                            Year.shareTaken(mortality, other),
                            Year.mortalityMultiple(other, mortality)
                        },
                        within(1e-5));
        assertThat(Year.survival(mortality, 0.2)).isCloseTo(0.8 * Math.exp(-mortality), within(1e-5));
        assertThat(Year.shareTaken(mortality, other)).isLessThanOrEqualTo(Math.min(0.9, mortality / other) + 1e-12);
        assertThat((Year.mortalityMultiple(other, mortality) - 1) * mortality).isLessThan(0.7);
    }

    @Test
    void aQuarterOfTheFishKilledIsAQuarterTaken() {
        assertThat(Year.shareTaken(250, 1000)).isCloseTo(0.25, within(0.001));
    }

    @Test
    void singleFishFareAsTheirExpectedNumbersDo() {
        double[] survival = {0.9, 0.8};
        double[] growth = {0.3, 1};
        var random = Seed.of(1L).stream(0);
        double[] fates = new double[3];
        IntStream.range(0, 100_000).forEach(i -> fates[1 + Year.pass(i % 2, survival, growth, random)] += 1e-5);
        assertThat(fates).containsExactly(new double[] {0.15, 0.315, 0.535}, within(0.005));
    }

    @Test
    void aForecastTakesTheStepThatTheFitTook() {
        var book = new Fieldbook();
        book.seasons = 2;
        book.harvest = Fieldbook.adults(150, 0, 0, 0, 0);
        var unknown = new Parameters(PriorSet.USUAL, 1);
        var river = River.of(book.records(), unknown);
        var at = new Values(
                unknown.tape(),
                new Random(1).doubles(unknown.declared().size(), -1, 1).toArray());
        double[][] mortality = {
            at.of(Grid.row(
                    8, j -> river.rates().mortality()[0][j].times(river.rates().mortalityMultiple()[1])))
        };
        double[][] growth = {at.of(river.rates().growth()[0])};
        var fish = new Shoal(
                new RiverDraw(
                        new double[][] {at.of(river.stock().all(0, 0))},
                        mortality,
                        growth,
                        0,
                        0,
                        0,
                        0,
                        0.5,
                        0,
                        0,
                        0,
                        1),
                3);
        double taken = Year.shareTaken(150, fish.adults() * at.of(river.unseen().multiple()));

        fish.advance(
                new Shoal.Conditions(mortality, new double[][] {{0, 0, 0, taken, taken, taken, taken, taken}}),
                at.of(river.recruitment().all(1)),
                1,
                at.of(river.stock().immigrants(0, 0)));
        assertThat(fish.adults()).isCloseTo(at.of(river.stock().total(1, true)), withinPercentage(0.01));
    }

    /** Fish take four years to cross a class, and 7% are taken each year, so e^(−0.28) of those that enter it should leave it alive. */
    @Test
    void asManyGrowOutOfASlotAsWouldWereEachFishFollowed() {
        var tape = new Tape();
        double leaving = tape.replay(List.of(Year.leaving(tape.constant(0.25), tape.constant(0.07))))
                .value(new double[0]);
        assertThat(leaving / (leaving + 0.07)).isCloseTo(Math.exp(-0.28), within(0.005));
    }
}
