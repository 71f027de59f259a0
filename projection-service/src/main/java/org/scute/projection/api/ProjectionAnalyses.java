package org.scute.projection.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.kit.http.Analysis;
import org.scute.projection.forecast.WhatIf;
import org.scute.projection.forecast.WhatIfForecast;
import org.scute.projection.forecast.WhatIfRequest;
import org.scute.projection.forecast.trial.RuleTrial;
import org.scute.projection.forecast.trial.RuleTrialRequest;
import org.scute.projection.forecast.trial.RuleTrialResult;
import org.scute.projection.matrix.MatrixAnalysis;
import org.scute.projection.matrix.MatrixProjection;
import org.scute.projection.nursery.NurseryAnalysis;
import org.scute.projection.pipeline.ForecastHistory;
import org.scute.projection.recovery.RecoveryPotential;
import org.scute.projection.recovery.RecoveryPotentialAnalysis;
import org.scute.projection.recovery.RecoveryTime;
import org.scute.projection.recovery.SpawningPotential;
import org.scute.projection.viability.DistributionTarget;
import org.scute.projection.viability.Viability;

/** The analyses that project a population. Nothing is stored. */
@Path("/api/v1/analyses")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
@Analysis
public class ProjectionAnalyses {
    private final ForecastHistory history;

    ProjectionAnalyses(ForecastHistory history) {
        this.history = history;
    }

    @POST
    @Path("forecast")
    @Operation(summary = "A forecast under changes, or the least change that reaches the target by a given year")
    public WhatIfForecast whatIf(WhatIfRequest request) {
        return WhatIf.forecast(
                request,
                history::vitalRates,
                history::laterFindings,
                LocalDate.now(ZoneOffset.UTC).getYear());
    }

    @POST
    @Path("rule-trial")
    @Operation(summary = "How up to six harvest rules would do on a fitted population, in closed loop")
    public RuleTrialResult ruleTrial(RuleTrialRequest request) {
        return RuleTrial.of(request, history::vitalRates);
    }

    @POST
    @Path("matrix")
    @Operation(summary = "Growth rate, stable stages, sensitivities and elasticities of any projection matrix")
    public MatrixAnalysis.MatrixProperties matrix(MatrixAnalysis.MatrixRequest request) {
        return MatrixAnalysis.analyse(request);
    }

    @POST
    @Path("projection")
    @Operation(summary = "Project a population through years that each draw one of several matrices")
    public MatrixProjection.ProjectedTotals projection(MatrixProjection.ProjectionRequest request) {
        return MatrixProjection.project(request);
    }

    @POST
    @Path("spawning-potential")
    @Operation(summary = "Eggs per recruit under a harvest, as a share of those with none")
    public SpawningPotential.SpawningPotentialResult spawningPotential(
            SpawningPotential.SpawningPotentialRequest request) {
        return SpawningPotential.analyse(request);
    }

    @POST
    @Path("recovery-potential")
    @Operation(summary = "Allowable harm or recovery effort for each vital rate")
    public RecoveryPotential recoveryPotential(RecoveryPotentialAnalysis.RecoveryPotentialRequest request) {
        return RecoveryPotentialAnalysis.assess(request);
    }

    @POST
    @Path("recovery-time")
    @Operation(summary = "Years to a 95% chance of recovery under a strategy or other changes")
    public RecoveryTime.RecoveryTimeframe recoveryTime(RecoveryTime.RecoveryTimeRequest request) {
        return RecoveryTime.estimate(request);
    }

    @POST
    @Path("nursery-model")
    @Operation(summary = "A nursery's carrying capacity, and the adults that follow a change in it")
    public NurseryAnalysis.NurseryProjection nurseryModel(NurseryAnalysis.NurseryRequest request) {
        return NurseryAnalysis.project(request);
    }

    @POST
    @Path("viability")
    @Operation(summary = "The fewest adults that persist, and the habitat that they need")
    public Viability.ViablePopulation viability(Viability.ViabilityRequest request) {
        return Viability.analyse(request);
    }

    @POST
    @Path("distribution-target")
    @Operation(summary = "The fewest populations for a group to persist")
    public DistributionTarget.PopulationsNeeded distributionTarget(DistributionTarget.DistributionRequest request) {
        return DistributionTarget.solve(request);
    }
}
