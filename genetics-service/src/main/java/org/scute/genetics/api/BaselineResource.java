package org.scute.genetics.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.assignment.SelfAssignment;
import org.scute.genetics.diversity.GeneticDiversity;
import org.scute.genetics.pipeline.Embargoes;
import org.scute.genetics.pipeline.Reports;
import org.scute.genetics.report.BaselineReport;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;

@Path("/api/v1/baselines/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class BaselineResource {
    private final Reports reports;
    private final Embargoes embargoes;
    private final HttpHeaders headers;

    BaselineResource(Reports reports, Embargoes embargoes, HttpHeaders headers) {
        this.reports = reports;
        this.embargoes = embargoes;
        this.headers = headers;
    }

    @GET
    @Operation(
            summary = "A baseline's diversity, self-assignment and accuracy",
            description = "422 with the reason where its live files allow no result.")
    @APIResponseSchema(BaselineReport.class)
    public String baselineResult(@PathParam("id") String id) {
        return reports.baseline(id);
    }

    @GET
    @Path("diversity")
    @Operation(summary = "A baseline's diversity, with every Hardy-Weinberg test")
    public GeneticDiversity.DiversityResult baselineDiversity(@PathParam("id") String id) {
        return reports.diversity(id);
    }

    @GET
    @Path("fish")
    @Operation(summary = "Each baseline fish's self-assignment")
    public Page<SelfAssignment.AssignedFish> baselineFish(
            @PathParam("id") String id,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit) {
        embargoes.requireOpenBaseline(id, Caller.of(headers));
        List<SelfAssignment.AssignedFish> fish = reports.selfAssignment(id).fish();
        return FishPages.of(fish.size(), fish::subList, after, limit);
    }
}
