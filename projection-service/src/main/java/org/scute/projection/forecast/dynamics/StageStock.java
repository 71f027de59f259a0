package org.scute.projection.forecast.dynamics;

import org.scute.projection.lifehistory.Rate;
import org.scute.projection.lifehistory.StageMatrix;

/** The fish of a five-stage model. */
abstract class StageStock implements Dynamics.Stock {
    final StageMatrix matrix;
    final double[] stages;
    final double[] yearRates = new double[Rate.COUNT];

    StageStock(StageMatrix matrix, double[] stages) {
        this.matrix = matrix;
        this.stages = stages;
    }

    @Override
    public double[] fish() {
        return stages;
    }

    @Override
    public double adults() {
        return StageMatrix.adults(stages);
    }

    @Override
    public double[] rates() {
        return matrix.rates();
    }

    @Override
    public double lambda(double[] meanRates, double[] spared) {
        double[] rates = meanRates.clone();
        for (int stage = 0; stage < spared.length; stage++) {
            rates[stage] *= spared[stage];
        }
        return matrix.withRates(rates).lambda();
    }
}
