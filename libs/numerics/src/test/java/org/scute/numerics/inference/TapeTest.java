package org.scute.numerics.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scute.numerics.Objective;

class TapeTest {
    @Test
    void differentiatesAProductByHand() {
        var tape = new Tape();
        Var x = tape.parameter();
        Var y = tape.parameter();
        Replay replay = tape.replay(List.of(x.squared().times(y).plus(y.log())));
        assertThat(replay.value(new double[] {3, 2})).isCloseTo(18 + Math.log(2), within(1e-12));
        assertThat(replay.gradient(new double[] {3, 2})).containsExactly(new double[] {12, 9.5}, within(1e-12));
    }

    @Test
    void matchesFiniteDifferencesOnRandomExpressions() {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            var tape = new Tape();
            List<Var> known = new ArrayList<>(List.of(tape.parameter(), tape.parameter(), tape.parameter()));
            for (int step = 0; step < 12; step++) {
                known.add(combine(known.get(random.nextInt(known.size())), known.get(known.size() - 1), random));
            }
            Replay replay = tape.replay(List.of(tape.constant(0).plusAll(known)));
            double[] at = random.doubles(3, -1, 1).toArray();
            Objective byDifferences = replay::value;
            assertThat(replay.gradient(at)).containsExactly(byDifferences.gradient(at), within(1e-5));
        }
    }

    @Test
    void takesABlocksOwnDerivative() {
        var tape = new Tape();
        Var x = tape.parameter();
        Block cube = new Block() {
            @Override
            public void forward(double[] inputs, double[] outputs) {
                outputs[0] = Math.pow(inputs[0], 3);
            }

            @Override
            public void reverse(double[] inputs, double[] outputAdjoints, double[] inputAdjoints) {
                inputAdjoints[0] = 3 * inputs[0] * inputs[0] * outputAdjoints[0];
            }
        };
        Var result = tape.call(cube, List.of(x.times(2)), 1)[0].plus(x);
        // 8x³ + x has the slope 24x² + 1.
        assertThat(tape.replay(List.of(result)).gradient(new double[] {0.5})[0]).isCloseTo(7, within(1e-12));
    }

    /** Each result stays small, so that differences keep their digits. */
    private static Var combine(Var one, Var other, Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> one.plus(other).tanh();
            case 1 -> one.minus(other).logistic();
            case 2 -> one.times(other).tanh();
            case 3 -> one.over(other.squared().plus(1));
            case 4 -> one.tanh().exp();
            case 5 -> one.squared().plus(1).log();
            case 6 -> one.tanh().expm1().complement();
            default -> one.negated().positivePart(0.3);
        };
    }
}
