package org.scute.river.observation.capture;

import java.util.ArrayList;
import java.util.List;
import org.scute.numerics.inference.Grid;
import org.scute.numerics.inference.Var;

/**
 * One year of a fish's hidden state, its size class and its years away, for the blocks that follow fish between
 * captures. It says where things lie among their inputs, and takes the step and its derivative.
 *
 * <p>A frame holds the chance of each state, a row for each class and a column for each year away. The row before its
 * first is zero. Every state has one lane for each of the {@link Nets#POINTS} catchabilities.
 */
record Passage(int seasons, int classes, int states) {
    static final int LANES = Nets.POINTS;

    /**
     * The inputs that every such block starts with.
     *
     * @param staying by season and class, the chance of coming from the season before in the same class, with its tag
     * @param rising the same, but moving up from that class
     * @param missed by catchability, season and class, the chance that a fish which is present is not caught
     */
    static List<Var> inputs(Var[][] staying, Var[][] rising, Var[] returning, Var[][][] missed) {
        List<Var> inputs = new ArrayList<>(Grid.flat(staying));
        inputs.addAll(Grid.flat(rising));
        inputs.addAll(List.of(returning));
        for (int t = 0; t < staying.length; t++) {
            for (int j = 0; j < staying[t].length; j++) {
                for (Var[][] lane : missed) {
                    inputs.add(lane[t][j]);
                }
            }
        }
        return inputs;
    }

    /** The length of a frame's row. */
    int row() {
        return states * LANES;
    }

    /** Where the first lane of a season's and class's value lies in a table of all three. */
    int cell(int t, int j) {
        return (t * classes + j) * LANES;
    }

    int missed(int t, int j) {
        return 2 * seasons * classes + states + cell(t, j);
    }

    /** Where a block's own inputs start. */
    int end() {
        return missed(seasons, 0);
    }

    /** Fills the rows of classes {@code lowest} to {@code highest} in season t's frame, from the season before's. */
    void step(double[] in, int t, int lowest, int highest, double[] frames, int from, int to) {
        int row = row();
        int returning = 2 * seasons * classes;
        for (int j = lowest; j <= highest; j++, from += row, to += row) {
            double staying = in[t * classes + j];
            double rising = in[(seasons + t) * classes + j - 1];
            double present0 = 0;
            double present1 = 0;
            double present2 = 0;
            for (int a = 0; a < states; a++) {
                int i = from + a * LANES;
                double back = in[returning + a];
                double grown0 = staying * frames[i] + rising * frames[i - row];
                double grown1 = staying * frames[i + 1] + rising * frames[i + 1 - row];
                double grown2 = staying * frames[i + 2] + rising * frames[i + 2 - row];
                present0 += back * grown0;
                present1 += back * grown1;
                present2 += back * grown2;
                if (a < states - 1) {
                    int next = to + (a + 1) * LANES;
                    frames[next] = (1 - back) * grown0;
                    frames[next + 1] = (1 - back) * grown1;
                    frames[next + 2] = (1 - back) * grown2;
                } else {
                    int same = to + a * LANES;
                    frames[same] += (1 - back) * grown0;
                    frames[same + 1] += (1 - back) * grown1;
                    frames[same + 2] += (1 - back) * grown2;
                }
            }
            frames[to] = present0;
            frames[to + 1] = present1;
            frames[to + 2] = present2;
        }
    }

    /**
     * The derivative of {@link #step}. It takes the adjoints of the later frame, which lie in {@code worth} as the frames
     * do in {@code frames}, and adds to those of the earlier frame and of the inputs.
     */
    void stepBack(Adjoints adjoints, int t, int lowest, int highest, int from, int to) {
        double[] in = adjoints.in();
        double[] frames = adjoints.frames();
        double[] worth = adjoints.worth();
        int row = row();
        int returning = 2 * seasons * classes;
        for (int j = lowest; j <= highest; j++, from += row, to += row) {
            double staying = in[t * classes + j];
            double rising = in[(seasons + t) * classes + j - 1];
            double ofStaying = 0;
            double ofRising = 0;
            for (int a = 0; a < states; a++) {
                int next = to + Math.min(a + 1, states - 1) * LANES;
                double back = in[returning + a];
                double ofBack = 0;
                for (int c = 0; c < LANES; c++) {
                    int i = from + a * LANES + c;
                    double same = frames[i];
                    double below = frames[i - row];
                    double gainByReturning = worth[to + c] - worth[next + c];
                    double ofGrown = worth[next + c] + back * gainByReturning;
                    ofBack += (staying * same + rising * below) * gainByReturning;
                    ofStaying += ofGrown * same;
                    ofRising += ofGrown * below;
                    worth[i] += ofGrown * staying;
                    worth[i - row] += ofGrown * rising;
                }
                adjoints.ofInputs()[returning + a] += ofBack;
            }
            adjoints.ofInputs()[t * classes + j] += ofStaying;
            adjoints.ofInputs()[(seasons + t) * classes + j - 1] += ofRising;
        }
    }

    /** What a reverse pass reads and writes. */
    record Adjoints(double[] in, double[] ofInputs, double[] frames, double[] worth) {}
}
