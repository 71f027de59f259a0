package org.scute.demography.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.scute.demography.assessment.Demography;
import org.scute.demography.assessment.FurtherAnalyses;
import org.scute.demography.pipeline.DemographyJob;
import org.scute.demography.pipeline.FurtherAnalysesJob;
import org.scute.kit.result.Results;

@Path("/api/v1/populations/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class DemographyResource {
    private final Results results;

    DemographyResource(Results results) {
        this.results = results;
    }

    @GET
    @Path("demography")
    @Operation(summary = "A population's abundance, survival, growth, year classes, stocking success and habitat use")
    @APIResponseSchema(Demography.class)
    public String demography(@PathParam("id") String id) {
        return results.served(DemographyJob.KIND, id).orElseThrow(() -> Results.notComputed(DemographyJob.KIND, id));
    }

    @GET
    @Path("further-analyses")
    @Operation(
            summary =
                    "The POPAN, robust design, tag loss, tag growth and count trends that a population's records allow")
    @APIResponseSchema(FurtherAnalyses.class)
    public String furtherAnalyses(@PathParam("id") String id) {
        return results.served(FurtherAnalysesJob.KIND, id)
                .orElseThrow(() -> Results.notComputed(FurtherAnalysesJob.KIND, id));
    }
}
