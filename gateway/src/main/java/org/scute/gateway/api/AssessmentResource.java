package org.scute.gateway.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.adoption.Adoption;
import org.scute.gateway.adoption.Assessment;
import org.scute.gateway.adoption.Assessments;
import org.scute.gateway.adoption.Bundles;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.inner.Call;
import org.scute.gateway.inner.Gate;
import org.scute.gateway.results.Documents;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Page;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Role;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class AssessmentResource {
    private static final String ALL = "/populations/{id}/assessments";
    private static final String ONE = ALL + "/{assessment}";

    private final Adoption adoption;
    private final Assessments assessments;
    private final Bundles bundles;
    private final Audit audit;
    private final Gate gate;

    AssessmentResource(Adoption adoption, Assessments assessments, Bundles bundles, Audit audit, Gate gate) {
        this.adoption = adoption;
        this.assessments = assessments;
        this.bundles = bundles;
        this.audit = audit;
        this.gate = gate;
    }

    @POST
    @Path(ALL)
    @Needs(Role.ADMIN)
    @Operation(
            summary = "Adopt a version of the forecast, or a run. The assessment never changes afterwards.",
            description = "The same request again gives 200, and the same assessment.")
    @APIResponseSchema(value = Adopted.class, responseCode = "201")
    public Response adopt(@PathParam("id") String id, Adoption.AdoptionRequest request, @Context RoutingContext call) {
        Adoption.Outcome outcome = adoption.adopt(Guard.caller(call), id, Bodies.required(request), Preconditions.NONE);
        return Response.status(outcome.created() ? 201 : 200)
                .header("Location", outcome.adopted().href())
                .entity(outcome.adopted())
                .build();
    }

    @GET
    @Path(ALL)
    @Needs(Role.VIEWER)
    @Operation(summary = "A population's adopted assessments, newest first. The newest is in force.")
    public Page<Adopted> list(
            @PathParam("id") String id,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit,
            @Context RoutingContext call) {
        Page<Adopted> page = assessments.page(id, after, Page.size(limit));
        if (page.items().isEmpty()) {
            // A mistyped id must not read as a population that has adopted nothing.
            gate.pass(Guard.caller(call), Call.get("/api/v1/populations/" + Call.encode(id)))
                    .successBytes();
        }
        return page;
    }

    @GET
    @Path(ONE)
    @Needs(Role.VIEWER)
    @Operation(summary = "An assessment as it was adopted, and whether today's forecast has departed from it")
    public Assessment get(
            @PathParam("id") String id, @PathParam("assessment") String assessment, @Context RoutingContext call) {
        return assessments.get(Guard.caller(call), id, assessment);
    }

    @GET
    @Path(ONE + "/report")
    @Produces(MediaType.TEXT_HTML)
    @Needs(Role.VIEWER)
    @Operation(summary = "An assessment's report, as it was on the day of adoption")
    public Response report(
            @PathParam("id") String id, @PathParam("assessment") String assessment, @Context RoutingContext call) {
        Response report = Documents.response(assessments.report(id, assessment));
        audit.download(Guard.caller(call), call);
        return report;
    }

    @GET
    @Path(ONE + "/bundle")
    @Produces("application/zip")
    @Needs(Role.VIEWER)
    @Operation(
            summary =
                    "A zip for a reviewer: the report, the settings, the draws as CSV, and the records that the caller may see")
    public Response bundle(
            @PathParam("id") String id, @PathParam("assessment") String assessment, @Context RoutingContext call) {
        Response zip = bundles.of(Guard.caller(call), id, assessment);
        audit.download(Guard.caller(call), call);
        return zip;
    }
}
