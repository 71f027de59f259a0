package org.scute.river.biology;

import org.scute.numerics.inference.Block;

/** {@link Year#advance} on the tape. Its inputs are the fish, their survival, their growth and the recruits. */
final class YearBlock implements Block {
    private final int classes;
    private final double[] survival;
    private final double[] growth;

    YearBlock(int classes) {
        this.classes = classes;
        survival = new double[classes];
        growth = new double[classes];
    }

    @Override
    public void forward(double[] inputs, double[] outputs) {
        System.arraycopy(inputs, 0, outputs, 0, classes);
        System.arraycopy(inputs, classes, survival, 0, classes);
        System.arraycopy(inputs, 2 * classes, growth, 0, classes);
        Year.advance(outputs, survival, growth, inputs[3 * classes]);
    }

    @Override
    public void reverse(double[] inputs, double[] outputAdjoints, double[] inputAdjoints) {
        for (int j = 0; j < classes; j++) {
            double gainByGrowing = j < classes - 1 ? outputAdjoints[j + 1] - outputAdjoints[j] : 0;
            double ofSurvivor = outputAdjoints[j] + growth[j] * gainByGrowing;
            inputAdjoints[j] = ofSurvivor * survival[j];
            inputAdjoints[classes + j] = ofSurvivor * inputs[j];
            inputAdjoints[2 * classes + j] = gainByGrowing * inputs[j] * survival[j];
        }
        inputAdjoints[3 * classes] = outputAdjoints[0];
    }
}
