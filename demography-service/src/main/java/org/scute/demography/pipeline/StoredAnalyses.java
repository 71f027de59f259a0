package org.scute.demography.pipeline;

import jakarta.inject.Singleton;
import org.scute.demography.assessment.FieldData;
import org.scute.demography.assessment.Outcome;
import org.scute.demography.assessment.SlowAnalyses;
import org.scute.demography.fitted.Evidence;
import org.scute.demography.fitted.RiverFit;
import org.scute.demography.habitat.HabitatUse;
import org.scute.demography.movement.MovementRates;
import org.scute.demography.yearclass.DensityDependence;
import org.scute.demography.yearclass.ModelSearch;
import org.scute.kit.slow.Answer;
import org.scute.kit.slow.SlowRequests;

/** Answers an assessment from what the slow jobs have stored. */
@Singleton
class StoredAnalyses {
    private final FitJob fit;
    private final YearClassModelsJob yearClassModels;
    private final HabitatUseJob habitatUse;
    private final MovementJob movement;

    StoredAnalyses(FitJob fit, YearClassModelsJob yearClassModels, HabitatUseJob habitatUse, MovementJob movement) {
        this.fit = fit;
        this.yearClassModels = yearClassModels;
        this.habitatUse = habitatUse;
        this.movement = movement;
    }

    SlowAnalyses askedThrough(SlowRequests slow) {
        return new SlowAnalyses() {
            @Override
            public Outcome<RiverFit> fit(String population, Evidence evidence) {
                return outcome(slow.ask(fit, evidence));
            }

            @Override
            public Outcome<ModelSearch> yearClassModels(DensityDependence.DensityDependenceRequest request) {
                return outcome(slow.ask(yearClassModels, request));
            }

            @Override
            public Outcome<HabitatUse.HabitatResult> habitatUse(HabitatUse.HabitatRequest request) {
                return outcome(slow.ask(habitatUse, request));
            }

            @Override
            public Outcome<MovementRates.MovementResult> movement(FieldData.TelemetryFiles files) {
                return outcome(slow.ask(movement, files));
            }
        };
    }

    private static <R> Outcome<R> outcome(Answer<R> answer) {
        return new Outcome<>(answer.result(), answer.reason());
    }
}
