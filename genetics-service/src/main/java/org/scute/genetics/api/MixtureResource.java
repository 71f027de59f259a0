package org.scute.genetics.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.genetics.area.AreaShares;
import org.scute.genetics.pipeline.Embargoes;
import org.scute.genetics.pipeline.Reports;
import org.scute.genetics.report.MixtureReport;
import org.scute.genetics.report.MixtureSummary;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;

@Path("/api/v1/mixtures")
@Produces(MediaType.APPLICATION_JSON)
public class MixtureResource {
    private final Reports reports;
    private final Embargoes embargoes;
    private final HttpHeaders headers;

    MixtureResource(Reports reports, Embargoes embargoes, HttpHeaders headers) {
        this.reports = reports;
        this.embargoes = embargoes;
        this.headers = headers;
    }

    @GET
    @Operation(summary = "Every area's overall shares, or the reason why it has none")
    public Page<MixtureSummary> mixtures(
            @QueryParam("after") @Nullable String after, @QueryParam("limit") @Nullable Integer limit) {
        return reports.mixtures(after, Page.size(limit));
    }

    @GET
    @Path("{area}")
    @Operation(
            summary = "An area's shares by site, season and stage, its allocation and its recruitment trends",
            description = "422 with the reason where its live files allow no result.")
    @APIResponseSchema(MixtureReport.class)
    public String mixtureResult(@PathParam("area") String area) {
        return reports.mixture(area);
    }

    @GET
    @Path("{area}/fish")
    @Operation(summary = "The origin of each fish in an area's mixture")
    public Page<AreaShares.AreaFish> mixtureFish(
            @PathParam("area") String area,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit) {
        embargoes.requireOpenArea(area, Caller.of(headers));
        AreaShares shares = reports.shares(area);
        return FishPages.of(shares.overall().fish().size(), shares::fish, after, limit);
    }
}
