package org.scute.river.observation.capture;

import static java.util.Objects.requireNonNull;
import static org.scute.river.observation.capture.Passage.LANES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Tape;
import org.scute.numerics.inference.Var;
import org.scute.river.observation.capture.NextCapture.Move;

/** The two tables of what becomes of a released fish, for one sex and one chance of going unnoticed. */
final class Following {
    private final Passage passage;
    private final Map<Move, Var[]> moves = new HashMap<>();
    private final Var[] neverAgain;

    /**
     * @param inputs as {@link Passage#inputs} gives them
     * @param needed the moves that some history makes, in any order
     */
    Following(Tape tape, Passage passage, List<Var> inputs, List<Move> needed) {
        this.passage = passage;
        neverAgain = tape.call(new NeverAgain(passage), inputs, passage.cell(passage.seasons(), 0));
        List<Move> ordered = needed.stream().distinct().sorted(Move.ORDER).toList();
        Var[] next = tape.call(new NextCapture(passage, ordered), inputs, ordered.size() * LANES);
        for (int i = 0; i < ordered.size(); i++) {
            int first = i * LANES;
            moves.put(ordered.get(i), Grid.row(LANES, c -> next[first + c]));
        }
    }

    Var[] move(Move move) {
        return requireNonNull(moves.get(move));
    }

    Var neverAgain(int t, int j, int c) {
        return neverAgain[passage.cell(t, j) + c];
    }
}
