package org.scute.demography.assessment;

import java.util.function.BiFunction;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverFit;
import org.scute.demography.habitat.HabitatUse;
import org.scute.demography.movement.MovementRates;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.demography.yearclass.ModelSearch;
import org.scute.numerics.Seed;

/** The analyses that can take seconds or minutes. An assessment asks for their outcomes, and never waits for them. */
public interface SlowAnalyses {
    /** Leaves pending each of those on which no vital rate depends. */
    SlowAnalyses DEFERRED = fittingBy((population, evidence) -> RiverFit.of(evidence, Seed.forSubject(population)));

    /** As {@link #DEFERRED}, with another way to fit. */
    static SlowAnalyses fittingBy(BiFunction<String, Evidence, RiverFit> fitting) {
        return new SlowAnalyses() {
            @Override
            public Outcome<RiverFit> fit(String population, Evidence evidence) {
                return Outcome.of(() -> fitting.apply(population, evidence));
            }

            @Override
            public Outcome<ModelSearch> yearClassModels(DensityDependence.DensityDependenceRequest request) {
                return Outcome.pending();
            }

            @Override
            public Outcome<HabitatUse.HabitatResult> habitatUse(HabitatUse.HabitatRequest request) {
                return Outcome.pending();
            }

            @Override
            public Outcome<MovementRates.MovementResult> movement(FieldData.TelemetryFiles files) {
                return Outcome.pending();
            }
        };
    }

    /** The fitted model, for which the vital rates wait. Unless overridden, it is fitted here and now. */
    default Outcome<RiverFit> fit(String population, Evidence evidence) {
        return Outcome.of(() -> RiverFit.of(evidence, Seed.forSubject(population)));
    }

    Outcome<ModelSearch> yearClassModels(DensityDependence.DensityDependenceRequest request);

    Outcome<HabitatUse.HabitatResult> habitatUse(HabitatUse.HabitatRequest request);

    Outcome<MovementRates.MovementResult> movement(FieldData.TelemetryFiles files);
}
