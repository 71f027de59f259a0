package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import org.scute.demography.habitat.HabitatUse;
import org.scute.kit.slow.SlowAnalysis;
import org.scute.kit.slow.SlowResults;

@Singleton
class HabitatUseJob extends SlowAnalysis<HabitatUse.HabitatRequest, HabitatUse.HabitatResult> {
    HabitatUseJob(SlowResults results) {
        super("habitat-use", HabitatUse.HabitatRequest.class, HabitatUse.HabitatResult.class, results);
    }

    @Override
    protected HabitatUse.HabitatResult compute(String population, HabitatUse.HabitatRequest request) {
        return HabitatUse.rank(request);
    }
}
