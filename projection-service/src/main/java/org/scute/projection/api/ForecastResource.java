package org.scute.projection.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.kit.http.Page;
import org.scute.numerics.Require;
import org.scute.projection.forecast.ForecastChanges;
import org.scute.projection.forecast.TrackRecord;
import org.scute.projection.pipeline.ForecastHistory;
import org.scute.projection.pipeline.ForecastSummary;
import org.scute.projection.pipeline.IssuedForecast;
import org.scute.projection.pipeline.TrackRecordJob;

/** A population's forecast and its history. */
@Path("/api/v1/populations/{id}")
@Produces(MediaType.APPLICATION_JSON)
public class ForecastResource {
    private final ForecastHistory history;

    private final TrackRecordJob trackRecords;

    ForecastResource(ForecastHistory history, TrackRecordJob trackRecords) {
        this.trackRecords = trackRecords;
        this.history = history;
    }

    @GET
    @Path("forecast")
    @Operation(
            summary = "The population's present forecast",
            description = "422 with the reason where its settings allow none.")
    @APIResponseSchema(IssuedForecast.class)
    public String forecast(@PathParam("id") String id) {
        return history.current(id);
    }

    @GET
    @Path("track-record")
    @Operation(
            summary = "Whether earlier fits and forecasts would have been right",
            description = "404 until it is computed, and 422 where nothing is fitted.")
    @APIResponseSchema(TrackRecord.class)
    public String trackRecord(@PathParam("id") String id) {
        return trackRecords.current(id);
    }

    @GET
    @Path("forecasts")
    @Operation(summary = "Summaries of every forecast issued for the population, newest first")
    public Page<ForecastSummary> forecasts(
            @PathParam("id") String id,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit) {
        return history.page(id, after, Page.size(limit));
    }

    @GET
    @Path("forecasts/{version}")
    @Operation(summary = "One version of the forecast, as it was issued")
    @APIResponseSchema(IssuedForecast.class)
    public String forecastVersion(@PathParam("id") String id, @PathParam("version") String version) {
        return history.version(id, number("version", version));
    }

    @GET
    @Path("forecasts/{version}/changes")
    @Operation(
            summary = "What changed between two versions of the forecast",
            description = "since is the version before, unless given.")
    public ForecastChanges forecastChanges(
            @PathParam("id") String id,
            @PathParam("version") String version,
            @QueryParam("since") @Nullable String since) {
        int number = number("version", version);
        Require.that(since != null || number > 1, "Version 1 has none before it. Give since, or a later version.");
        return history.changes(id, number, since == null ? number - 1 : number("since", since));
    }

    private static int number(String field, String text) {
        Require.that(text.matches("[1-9]\\d{0,8}"), field + " is not a version. Give a whole number from 1.");
        return Integer.parseInt(text);
    }
}
