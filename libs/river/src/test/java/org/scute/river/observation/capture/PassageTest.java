package org.scute.river.observation.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Priors;
import org.scute.numerics.inference.Var;

class PassageTest {
    /** The two tables are built by separate recursions, one forward and one back. */
    @Test
    void aReleasedFishIsCaughtAgainSomewhereOrNever() {
        int seasons = 5;
        var passage = new Passage(seasons, 4, 3);
        var priors = new Priors(1);
        var random = new Random(3);
        Var[][] staying = Grid.of(seasons, 4, (t, j) -> priors.constant(0.6 * random.nextDouble()));
        Var[][] rising = Grid.of(seasons, 4, (t, j) -> priors.constant(j == 3 ? 0 : 0.4 * random.nextDouble()));
        Var[][][] missed = new Var[Passage.LANES][][];
        for (int c = 0; c < missed.length; c++) {
            missed[c] = Grid.of(seasons, 4, (t, j) -> priors.constant(random.nextDouble()));
        }
        List<Var> inputs =
                Passage.inputs(staying, rising, Grid.row(3, a -> priors.constant(random.nextDouble())), missed);
        List<NextCapture.Move> moves = new ArrayList<>();
        for (int t = 1; t < seasons; t++) {
            for (int j = 1; j <= Math.min(3, 1 + t); j++) {
                moves.add(new NextCapture.Move(0, 1, t, j));
            }
        }
        moves.sort(NextCapture.Move.ORDER);
        Var[] next = priors.tape().call(new NextCapture(passage, moves), inputs, moves.size() * Passage.LANES);
        Var[] never = priors.tape().call(new NeverAgain(passage), inputs, passage.cell(seasons, 0));
        Var[] totals = Grid.row(
                Passage.LANES,
                c -> never[passage.cell(0, 1) + c].plus(Grid.sum(0, moves.size(), i -> {
                    NextCapture.Move move = moves.get(i);
                    return next[i * Passage.LANES + c].times(
                            missed[c][move.laterSeason()][move.laterClass()].complement());
                })));
        assertThat(priors.tape().replay(List.of(totals)).values(new double[0]))
                .containsExactly(new double[] {1, 1, 1}, within(1e-12));
    }
}
