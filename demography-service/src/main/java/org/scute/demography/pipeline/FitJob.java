package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverFit;
import org.scute.kit.slow.SlowAnalysis;
import org.scute.kit.slow.SlowResults;
import org.scute.numerics.Seed;

/** Fits a population's model. Its vital rates wait for this, so that one upload makes one forecast. */
@Singleton
class FitJob extends SlowAnalysis<Evidence, RiverFit> {
    FitJob(SlowResults results) {
        super("fit", Evidence.class, RiverFit.class, results);
    }

    @Override
    protected RiverFit compute(String population, Evidence evidence) {
        return RiverFit.of(evidence, Seed.forSubject(population));
    }

    @Override
    protected boolean isLarge(Evidence evidence) {
        return evidence.large();
    }

    @Override
    public int threads() {
        return 2;
    }
}
