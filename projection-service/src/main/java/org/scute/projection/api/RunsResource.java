package org.scute.projection.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.scute.kit.http.Page;
import org.scute.projection.forecast.Forecast;
import org.scute.projection.pipeline.RunResults;
import org.scute.projection.runs.Sensitivity;

/** What came of a population's runs. Ingest keeps the requests for them. */
@Path("/api/v1/populations/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class RunsResource {
    private final RunResults runs;

    RunsResource(RunResults runs) {
        this.runs = runs;
    }

    @GET
    @Path("runs")
    @Operation(summary = "Each run's adults, trend, quota and checks, by name")
    public Page<RunResults.ListedRun> runs(@PathParam("id") String id) {
        return new Page<>(runs.list(id), null);
    }

    @GET
    @Path("runs/{name}")
    @Operation(
            summary = "A run's forecast",
            description = "404 until it is computed, and 422 with the reason where there can be none.")
    @APIResponseSchema(Forecast.class)
    public String run(@PathParam("id") String id, @PathParam("name") String name) {
        return runs.forecast(id, name);
    }

    @GET
    @Path("sensitivity")
    @Operation(
            summary = "What the answer rests on",
            description = "404 until it has been asked for, and 422 where nothing is fitted.")
    @APIResponseSchema(Sensitivity.class)
    public String sensitivity(@PathParam("id") String id) {
        return runs.sensitivity(id);
    }
}
