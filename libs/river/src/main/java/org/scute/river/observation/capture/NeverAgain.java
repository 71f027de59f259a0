package org.scute.river.observation.capture;

import static org.scute.river.observation.capture.Passage.LANES;

import java.util.Arrays;
import org.scute.numerics.inference.Block;

/**
 * The chance that a fish is never caught again with its tag, by the season and class of its release and its
 * catchability. It works back from the last season, which is the yearly step transposed; so its derivative runs forward.
 */
final class NeverAgain implements Block {
    private final Passage passage;
    /** For each season and state, the chance of a capture then or later. */
    private final double[] caught;
    /** For a fish released in each season and class, the chance of a later capture. */
    private final double[] later;

    private final double[] frames;
    private final double[] unusedWorth;
    private final double[] unusedAdjoints;

    NeverAgain(Passage passage) {
        this.passage = passage;
        caught = new double[frame(passage.seasons())];
        frames = new double[caught.length];
        unusedWorth = new double[caught.length];
        unusedAdjoints = new double[passage.end()];
        later = new double[passage.cell(passage.seasons(), 0)];
    }

    private int frame(int t) {
        return (t * (passage.classes() + 1) + 1) * passage.row();
    }

    @Override
    public void forward(double[] in, double[] out) {
        Arrays.fill(caught, 0);
        var transposed = new Passage.Adjoints(in, unusedAdjoints, frames, caught);
        for (int t = passage.seasons() - 1; t >= 0; t--) {
            for (int j = 0; j < passage.classes(); j++) {
                for (int c = 0; c < LANES; c++) {
                    int i = frame(t) + j * passage.row() + c;
                    later[passage.cell(t, j) + c] = caught[i];
                    out[passage.cell(t, j) + c] = 1 - caught[i];
                    caught[i] = 1 - in[passage.missed(t, j) + c] * (1 - caught[i]);
                }
            }
            if (t > 0) {
                passage.stepBack(transposed, t, 0, passage.classes() - 1, frame(t - 1), frame(t));
            }
        }
    }

    @Override
    public void reverse(double[] in, double[] ofOutputs, double[] ofInputs) {
        Arrays.fill(frames, 0, frame(1), 0);
        System.arraycopy(caught, 0, unusedWorth, 0, caught.length);
        var adjoints = new Passage.Adjoints(in, ofInputs, frames, unusedWorth);
        for (int t = 0; t < passage.seasons(); t++) {
            if (t > 0) {
                passage.step(in, t, 0, passage.classes() - 1, frames, frame(t - 1), frame(t));
                passage.stepBack(adjoints, t, 0, passage.classes() - 1, frame(t - 1), frame(t));
            }
            for (int j = 0; j < passage.classes(); j++) {
                for (int c = 0; c < LANES; c++) {
                    int i = frame(t) + j * passage.row() + c;
                    int missed = passage.missed(t, j) + c;
                    ofInputs[missed] -= frames[i] * (1 - later[passage.cell(t, j) + c]);
                    frames[i] = frames[i] * in[missed] - ofOutputs[passage.cell(t, j) + c];
                }
            }
        }
    }
}
