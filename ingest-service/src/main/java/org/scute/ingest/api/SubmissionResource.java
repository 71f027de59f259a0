package org.scute.ingest.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.reading.BadRows;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.store.Asking;
import org.scute.ingest.store.Intake;
import org.scute.ingest.store.Register;
import org.scute.ingest.store.Sending;
import org.scute.ingest.store.Submission;
import org.scute.ingest.store.Submissions;
import org.scute.ingest.store.Upload;
import org.scute.ingest.store.Veils;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;
import org.scute.numerics.Require;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class SubmissionResource {
    private final Intake intake;
    private final Register register;
    private final Submissions submissions;
    private final Veils veils;

    SubmissionResource(Intake intake, Register register, Submissions submissions, Veils veils) {
        this.intake = intake;
        this.register = register;
        this.submissions = submissions;
        this.veils = veils;
    }

    @POST
    @Path("/submissions")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Send a file, as the body or in a multipart form. 201 once it is durable; 200 for a repeat or a dry run.")
    @APIResponseSchema(value = SubmissionView.class, responseCode = "201")
    @Parameter(
            in = ParameterIn.QUERY,
            name = "kind",
            required = true,
            description = "Such as captures. GET /api/v1/kinds describes them all")
    public Response send(InputStream body, @Context UriInfo uri, @Context HttpHeaders headers) throws IOException {
        SendingOptions options = new SendingOptions(uri);
        try (Upload upload = Upload.of(body, options.limits())) {
            return take(options, Caller.of(headers), upload, null);
        }
    }

    @POST
    @Path("/submissions")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public Response sendForm(MultipartFormDataInput form, @Context UriInfo uri, @Context HttpHeaders headers)
            throws IOException {
        SendingOptions options = new SendingOptions(uri);
        List<FormValue> files = new ArrayList<>();
        form.getValues()
                .forEach((name, values) -> values.forEach(value -> {
                    if (value.isFileItem()) {
                        files.add(value);
                    } else {
                        options.add(name, value.getValue());
                    }
                }));
        Require.that(
                files.size() == 1, "The form holds " + files.size() + " files. Send one, as with curl -F file=@FILE.");
        try (InputStream body = files.get(0).getFileItem().getInputStream();
                Upload upload = Upload.of(body, options.limits())) {
            return take(options, Caller.of(headers), upload, files.get(0).getFileName());
        }
    }

    private Response take(SendingOptions options, Caller caller, Upload upload, @Nullable String partName)
            throws IOException {
        boolean dryRun = options.dryRun();
        LocalDate embargoUntil = options.embargoUntil();
        Sending sending = options.sending(caller, register, upload, partName);
        if (dryRun) {
            return Response.ok(SubmissionView.of(sending, embargoUntil, intake.dryRun(sending)))
                    .build();
        }
        Intake.Receipt receipt = intake.submit(sending, embargoUntil);
        return Response.status(receipt.created() ? 201 : 200)
                .header("Location", "/api/v1/submissions/" + receipt.submission().id)
                .entity(SubmissionView.of(receipt.submission(), caller, veils))
                .build();
    }

    @ServerExceptionMapper
    public Response badRows(BadRows refused) {
        return Asking.problem(refused).response();
    }

    @GET
    @Path("/submissions")
    @Operation(summary = "The submissions, newest first")
    public Page<SubmissionView> list(
            @QueryParam("population") @Nullable String population,
            @QueryParam("area") @Nullable String area,
            @QueryParam("baseline") @Nullable String baseline,
            @QueryParam("agency") @Nullable String agency,
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("state") @Nullable String state,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit,
            @Context HttpHeaders headers) {
        Require.that(
                Stream.of(population, area, baseline).filter(Objects::nonNull).count() <= 1,
                "Give only one of population, area and baseline.");
        Destination to = population != null
                ? Destination.population(population)
                : area != null ? Destination.area(area) : baseline != null ? Destination.baseline(baseline) : null;
        Submissions.Filter filter = new Submissions.Filter(
                to,
                agency,
                ReadOptions.choice("kind", kind, Kind.values()),
                ReadOptions.choice("state", state, Submission.State.values()));
        Caller caller = Caller.of(headers);
        return submissions.page(filter, after, Page.size(limit)).map(each -> SubmissionView.of(each, caller, veils));
    }

    @GET
    @Path("/submissions/{id}")
    @Operation(summary = "A submission's state, counts and warnings; and, in results, what now rests on it")
    public SubmissionView get(@PathParam("id") String id, @Context HttpHeaders headers) {
        return SubmissionView.of(submissions.get(id), Caller.of(headers), veils);
    }

    /** @param embargoUntil the first day on which other agencies may see the records; null lifts the embargo */
    public record Embargo(
            @JsonProperty(required = true) @Nullable String embargoUntil) {}

    @PATCH
    @Path("/submissions/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set, change or lift the embargo on a submission's records. Results rest on it all the same.")
    public SubmissionView embargo(@PathParam("id") String id, Embargo change, @Context HttpHeaders headers) {
        Caller caller = Caller.of(headers);
        String day = Bodies.required(change).embargoUntil();
        return SubmissionView.of(
                submissions.embargo(id, caller, day == null ? null : SendingOptions.embargoUntil(day)), caller, veils);
    }

    @DELETE
    @Path("/submissions/{id}")
    @Operation(summary = "Withdraw a submission. Nothing is erased.")
    public SubmissionView withdraw(@PathParam("id") String id, @Context HttpHeaders headers) {
        Caller caller = Caller.of(headers);
        return SubmissionView.of(submissions.withdraw(id, caller), caller, veils);
    }
}
