package org.scute.river.observation.capture;

import static org.scute.river.observation.capture.Passage.LANES;

import java.util.Arrays;
import org.scute.numerics.inference.Block;

/**
 * Carries the expected unmarked fish forward, taking out those that are tagged. Its own inputs are the newcomers' mix of
 * years away, and the newcomers by season and class. It gives the unmarked present, by season, class and catchability.
 */
final class Unmarked implements Block {
    private final Passage passage;
    private final double[] frames;
    private final double[] worth;
    private final double[] present;

    Unmarked(Passage passage) {
        this.passage = passage;
        frames = new double[frame(passage.seasons())];
        worth = new double[frames.length];
        present = new double[passage.cell(passage.seasons(), 0)];
    }

    private int frame(int t) {
        return (t * (passage.classes() + 1) + 1) * passage.row();
    }

    private int newcomers(int t, int j) {
        return passage.end() + passage.states() + t * passage.classes() + j;
    }

    @Override
    public void forward(double[] in, double[] out) {
        Arrays.fill(frames, 0, frame(1), 0);
        for (int t = 0; t < passage.seasons(); t++) {
            if (t > 0) {
                passage.step(in, t, 0, passage.classes() - 1, frames, frame(t - 1), frame(t));
            }
            for (int j = 0; j < passage.classes(); j++) {
                int row = frame(t) + j * passage.row();
                for (int a = 0; a < passage.states(); a++) {
                    double coming = in[newcomers(t, j)] * in[passage.end() + a];
                    for (int c = 0; c < LANES; c++) {
                        frames[row + a * LANES + c] += coming * Nets.weight(c);
                    }
                }
                for (int c = 0; c < LANES; c++) {
                    present[passage.cell(t, j) + c] = frames[row + c];
                    frames[row + c] *= in[passage.missed(t, j) + c];
                }
            }
        }
        System.arraycopy(present, 0, out, 0, present.length);
    }

    @Override
    public void reverse(double[] in, double[] ofOutputs, double[] ofInputs) {
        Arrays.fill(worth, 0);
        var adjoints = new Passage.Adjoints(in, ofInputs, frames, worth);
        for (int t = passage.seasons() - 1; t >= 0; t--) {
            for (int j = 0; j < passage.classes(); j++) {
                int row = frame(t) + j * passage.row();
                for (int c = 0; c < LANES; c++) {
                    int missed = passage.missed(t, j) + c;
                    ofInputs[missed] += worth[row + c] * present[passage.cell(t, j) + c];
                    worth[row + c] = worth[row + c] * in[missed] + ofOutputs[passage.cell(t, j) + c];
                }
                for (int a = 0; a < passage.states(); a++) {
                    double ofComing = 0;
                    for (int c = 0; c < LANES; c++) {
                        ofComing += worth[row + a * LANES + c] * Nets.weight(c);
                    }
                    ofInputs[newcomers(t, j)] += ofComing * in[passage.end() + a];
                    ofInputs[passage.end() + a] += ofComing * in[newcomers(t, j)];
                }
            }
            if (t > 0) {
                passage.stepBack(adjoints, t, 0, passage.classes() - 1, frame(t - 1), frame(t));
            }
        }
    }
}
