package org.scute.river.observation.capture;

import static org.scute.river.observation.capture.Passage.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.scute.numerics.inference.Block;

/**
 * The chance that a fish released in one season and class is present in a later season and class, with its tag, and was
 * not caught in between. It gives that for each move that some history needs, and each catchability.
 */
final class NextCapture implements Block {
    record Move(int season, int sizeClass, int laterSeason, int laterClass) {
        static final Comparator<Move> ORDER = Comparator.comparingInt(Move::season)
                .thenComparingInt(Move::sizeClass)
                .thenComparingInt(Move::laterSeason)
                .thenComparingInt(Move::laterClass);
    }

    /**
     * The fish released in one season and class. They are followed only as far, and to as high a class, as a move needs.
     *
     * @param highest by years on, the highest class to follow
     * @param first where its first frame lies
     * @param stride the distance between its frames
     */
    private record Release(int season, int sizeClass, int[] highest, int first, int stride) {
        int frame(int yearsOn) {
            return first + yearsOn * stride;
        }
    }

    private final Passage passage;
    private final Release[] releases;
    /** For each move, where its row lies among the frames. */
    private final int[] rows;

    private final double[] frames;
    private final double[] worth;
    /** The fish present before each season's netting, and their adjoints: a set of lanes for each row. */
    private final double[] present;

    private final double[] ofPresent;

    /** @param moves in {@link Move#ORDER} */
    NextCapture(Passage passage, List<Move> moves) {
        this.passage = passage;
        rows = new int[moves.size()];
        List<Release> found = new ArrayList<>();
        int size = 0;
        for (int from = 0, to = 0; from < moves.size(); from = to) {
            Move first = moves.get(from);
            while (to < moves.size()
                    && moves.get(to).season() == first.season()
                    && moves.get(to).sizeClass() == first.sizeClass()) {
                to++;
            }
            Release release = release(moves.subList(from, to), size);
            for (int i = from; i < to; i++) {
                Move move = moves.get(i);
                rows[i] = release.frame(move.laterSeason() - move.season()) / passage.row()
                        + move.laterClass()
                        - move.sizeClass();
            }
            found.add(release);
            size += release.highest().length * release.stride();
        }
        releases = found.toArray(Release[]::new);
        frames = new double[size];
        worth = new double[size];
        present = new double[size / passage.states()];
        ofPresent = new double[present.length];
        found.forEach(release -> Arrays.fill(frames, release.first(), release.first() + LANES, 1));
    }

    private Release release(List<Move> moves, int start) {
        Move last = moves.get(moves.size() - 1);
        int[] highest = new int[last.laterSeason() - last.season() + 1];
        for (Move move : moves) {
            for (int on = 0; on <= move.laterSeason() - move.season(); on++) {
                highest[on] = Math.max(highest[on], Math.min(move.laterClass(), move.sizeClass() + on));
            }
        }
        int width = Arrays.stream(highest).max().orElseThrow() - last.sizeClass() + 2;
        return new Release(last.season(), last.sizeClass(), highest, start + passage.row(), width * passage.row());
    }

    @Override
    public void forward(double[] in, double[] out) {
        for (Release release : releases) {
            for (int on = 1; on < release.highest().length; on++) {
                int u = release.season() + on;
                int highest = release.highest()[on];
                int i = release.frame(on);
                passage.step(in, u, release.sizeClass(), highest, frames, release.frame(on - 1), i);
                int lanes = i / passage.states();
                for (int k = release.sizeClass(); k <= highest; k++, i += passage.row(), lanes += LANES) {
                    int missed = passage.missed(u, k);
                    for (int c = 0; c < LANES; c++) {
                        present[lanes + c] = frames[i + c];
                        frames[i + c] *= in[missed + c];
                    }
                }
            }
        }
        for (int move = 0; move < rows.length; move++) {
            for (int c = 0; c < LANES; c++) {
                out[move * LANES + c] = present[rows[move] * LANES + c];
            }
        }
    }

    @Override
    public void reverse(double[] in, double[] ofOutputs, double[] ofInputs) {
        for (int move = 0; move < rows.length; move++) {
            for (int c = 0; c < LANES; c++) {
                ofPresent[rows[move] * LANES + c] = ofOutputs[move * LANES + c];
            }
        }
        var adjoints = new Passage.Adjoints(in, ofInputs, frames, worth);
        for (Release release : releases) {
            int start = release.first() - passage.row();
            Arrays.fill(worth, start, start + release.highest().length * release.stride(), 0);
            for (int on = release.highest().length - 1; on > 0; on--) {
                int u = release.season() + on;
                int highest = release.highest()[on];
                int i = release.frame(on);
                int lanes = i / passage.states();
                for (int k = release.sizeClass(); k <= highest; k++, i += passage.row(), lanes += LANES) {
                    int missed = passage.missed(u, k);
                    for (int c = 0; c < LANES; c++) {
                        ofInputs[missed + c] += worth[i + c] * present[lanes + c];
                        worth[i + c] = worth[i + c] * in[missed + c] + ofPresent[lanes + c];
                    }
                }
                passage.stepBack(adjoints, u, release.sizeClass(), highest, release.frame(on - 1), release.frame(on));
            }
        }
    }
}
