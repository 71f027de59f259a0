package org.scute.genetics.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.scute.genetics.assignment.BaselineAccuracy;
import org.scute.genetics.assignment.SelfAssignment;
import org.scute.genetics.diversity.EffectiveSize;
import org.scute.genetics.diversity.GeneticDiversity;
import org.scute.genetics.mixture.Heterogeneity;
import org.scute.genetics.mixture.Mixture;
import org.scute.genetics.recruitment.RecruitmentTrend;
import org.scute.kit.http.Analysis;

@Analysis
@Path("/api/v1/analyses")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class GeneticAnalyses {
    @POST
    @Path("genetic-diversity")
    @Operation(summary = "Heterozygosity, allelic richness, Fis, Fst and Hardy-Weinberg tests of a baseline")
    public GeneticDiversity.DiversityResult geneticDiversity(GeneticDiversity.DiversityRequest request) {
        return GeneticDiversity.describe(request);
    }

    @POST
    @Path("self-assignment")
    @Operation(summary = "How often baseline fish are assigned to their own population")
    public SelfAssignment.SelfAssignmentResult selfAssignment(SelfAssignment.SelfAssignmentRequest request) {
        return SelfAssignment.assign(request);
    }

    @POST
    @Path("mixture")
    @Operation(summary = "Each population's share of a mixture, and each fish's origin")
    public Mixture.MixtureResult mixture(Mixture.MixtureRequest request) {
        return Mixture.estimate(request);
    }

    @POST
    @Path("baseline-accuracy")
    @Operation(summary = "How well a baseline recovers the shares of simulated mixtures")
    public BaselineAccuracy.AccuracyResult baselineAccuracy(BaselineAccuracy.AccuracyRequest request) {
        return BaselineAccuracy.simulate(request);
    }

    @POST
    @Path("mixture-heterogeneity")
    @Operation(summary = "Whether mixtures differ in their shares")
    public Heterogeneity.HeterogeneityResult mixtureHeterogeneity(Heterogeneity.HeterogeneityRequest request) {
        return Heterogeneity.test(request);
    }

    @POST
    @Path("recruitment-trend")
    @Operation(summary = "Each population's trend in recruitment, from a mixture's lengths and genotypes")
    public RecruitmentTrend.TrendResult recruitmentTrend(RecruitmentTrend.TrendRequest request) {
        return RecruitmentTrend.estimate(request);
    }

    @POST
    @Path("effective-size")
    @Operation(summary = "Each population's effective size, from linkage disequilibrium")
    public EffectiveSize.EffectiveSizeResult effectiveSize(EffectiveSize.EffectiveSizeRequest request) {
        return EffectiveSize.estimate(request);
    }
}
