package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.demography.yearclass.ModelSearch;
import org.scute.kit.slow.SlowAnalysis;
import org.scute.kit.slow.SlowResults;

@Singleton
class YearClassModelsJob extends SlowAnalysis<DensityDependence.DensityDependenceRequest, ModelSearch> {
    YearClassModelsJob(SlowResults results) {
        super("year-class-models", DensityDependence.DensityDependenceRequest.class, ModelSearch.class, results);
    }

    @Override
    protected ModelSearch compute(String population, DensityDependence.DensityDependenceRequest request) {
        return ModelSearch.of(request.yearClasses());
    }

    /** The fit, which a forecast waits for, starts at the same moment. */
    @Override
    protected boolean givesWay() {
        return true;
    }
}
