package org.scute.ingest.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.events.Kind;
import org.scute.ingest.export.Export;
import org.scute.ingest.export.Exports;
import org.scute.ingest.export.Part;
import org.scute.ingest.export.Surroundings;
import org.scute.ingest.export.Templates;
import org.scute.ingest.kinds.FileKind;
import org.scute.ingest.privacy.Veil;
import org.scute.ingest.reading.ReadOptions;
import org.scute.ingest.records.Places;
import org.scute.ingest.settings.Licence;
import org.scute.ingest.store.Contents;
import org.scute.ingest.store.Register;
import org.scute.ingest.store.Submission;
import org.scute.ingest.store.Submissions;
import org.scute.ingest.store.Veils;
import org.scute.kit.http.Bodies;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;
import org.scute.kit.http.ProblemException;
import org.scute.kit.json.Json;

@Path("/api/v1")
public class RecordResource {
    private final Submissions submissions;
    private final Contents contents;
    private final Register register;
    private final Veils veils;

    RecordResource(Submissions submissions, Contents contents, Register register, Veils veils) {
        this.submissions = submissions;
        this.contents = contents;
        this.register = register;
        this.veils = veils;
    }

    /** A page of clean records. */
    public record Records(
            List<Object> items,
            @Nullable String next,
            @Nullable List<String> loci,
            boolean placeRounded,
            List<String> warnings) {}

    @GET
    @Path("/submissions/{id}/file")
    @Operation(summary = "The original, byte for byte; for its agency and admins")
    public Response file(@PathParam("id") String id, @Context HttpHeaders headers) {
        Submission submission = submissions.owned(id, Caller.of(headers));
        return download(
                        requireNonNullElse(submission.filename, id),
                        MediaType.APPLICATION_OCTET_STREAM,
                        out -> contents.copyOriginal(submission, out))
                .build();
    }

    @GET
    @Path("/submissions/{id}/records")
    @Operation(summary = "The clean records: paged JSON, or whole as format=csv, xlsx, genepop, rubias, inp or dwca")
    @APIResponseSchema(Records.class)
    public Response records(
            @PathParam("id") String id,
            @QueryParam("format") @Nullable String format,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable Integer limit,
            @Context HttpHeaders headers) {
        Submission submission = submissions.get(id);
        FileKind<?, ?> kind = FileKind.of(submission.kind);
        Caller caller = Caller.of(headers);
        open(List.of(submission), caller);
        if (format == null || format.equals("json")) {
            return Response.ok(
                            page(
                                    submission,
                                    kind,
                                    caller,
                                    (int) Math.min(kind.description().limits().rows(), Page.numberAfter(after, 0)),
                                    submission.report().recordsShown(Page.size(requireNonNullElse(limit, 1000)))),
                            MediaType.APPLICATION_JSON)
                    .build();
        }
        return export(id, List.of(submission), kind, format, caller);
    }

    @GET
    @Path("/populations/{id}/records")
    @Operation(summary = "All of a population's live records of one kind, as format=csv, xlsx, inp or dwca")
    public Response ofPopulation(
            @PathParam("id") String id,
            @QueryParam("kind") @DefaultValue("captures") String kind,
            @QueryParam("format") @DefaultValue("csv") String format,
            @Context HttpHeaders headers) {
        return export(Destination.population(register.population(id).id()), kind, format, Caller.of(headers));
    }

    @GET
    @Path("/areas/{id}/records")
    @Operation(summary = "All of an area's live captures or mixtures, in any format of a submission's records but JSON")
    public Response ofArea(
            @PathParam("id") String id,
            @QueryParam("kind") @DefaultValue("captures") String kind,
            @QueryParam("format") @DefaultValue("csv") String format,
            @Context HttpHeaders headers) {
        return export(Destination.area(register.area(id).id()), kind, format, Caller.of(headers));
    }

    @GET
    @Path("/baselines/{id}/records")
    @Operation(summary = "All of a baseline's live genotypes, as format=csv, xlsx, genepop or rubias")
    public Response ofBaseline(
            @PathParam("id") String id,
            @QueryParam("format") @DefaultValue("csv") String format,
            @Context HttpHeaders headers) {
        return export(Destination.baseline(register.baseline(id).id()), "baseline", format, Caller.of(headers));
    }

    @GET
    @Path("/templates/{kind}")
    @Operation(summary = "A blank file of one kind, as format=csv or xlsx")
    public Response template(@PathParam("kind") String kind, @QueryParam("format") @DefaultValue("csv") String format) {
        Export template = Templates.of(requireNonNull(ReadOptions.choice("kind", kind, Kind.values())), format);
        return download(kind + "-template." + template.extension(), template.mediaType(), template.body()::write)
                .build();
    }

    private Response export(Destination of, String kindName, String format, Caller caller) {
        Kind kind = requireNonNull(ReadOptions.choice("kind", kindName, Kind.values()));
        List<Submission> live =
                submissions.live(of).stream().filter(each -> each.kind == kind).toList();
        if (live.isEmpty()) {
            throw ProblemException.notFound(
                    of.key() + " has no live file of kind " + Json.name(kind) + ". Check the option kind.");
        }
        return export(of.id() + "-" + Json.name(kind), live, FileKind.of(kind), format, caller);
    }

    private <R> Response export(String name, List<Submission> all, FileKind<R, ?> kind, String format, Caller caller) {
        List<Submission> files = open(all, caller);
        List<Part<R>> parts = files.stream()
                .map(file -> new Part<>(
                        file.id,
                        file.agency,
                        veils.report(file, caller),
                        rounded(file, caller),
                        () -> visible(file, kind, caller, 0)))
                .toList();
        Export export = Exports.of(name, kind, parts, format, surroundings(files, caller));
        boolean rounded = parts.stream().anyMatch(Part::placeRounded);
        boolean whole = files.size() == all.size();
        String notice = ((rounded ? Places.NOTICE : "")
                        + (whole ? "" : " Files under embargo are left out; the list of files says whose they are."))
                .strip();
        return download(
                        name
                                + (whole ? "" : "-without-embargoed")
                                + (rounded ? "-places-rounded." : ".")
                                + export.extension(),
                        export.mediaType(),
                        export.body()::write)
                .header("Scute-Notice", notice.isEmpty() ? null : notice)
                .build();
    }

    /** The files that no embargo keeps from the caller, of which there must be one. */
    private static List<Submission> open(List<Submission> files, Caller caller) {
        List<Submission> open =
                files.stream().filter(file -> file.embargoFor(caller) == null).toList();
        if (open.isEmpty()) {
            throw new ProblemException(403, requireNonNull(files.get(0).embargoFor(caller)));
        }
        return open;
    }

    private Surroundings surroundings(List<Submission> files, Caller caller) {
        Destination to = files.get(0).destination();
        List<List<String>> baselineLoci = files.stream()
                .map(file -> file.baseline)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .flatMap(id -> submissions.live(Destination.baseline(id)).stream())
                .map(file -> requireNonNull(veils.report(file, caller).loci()))
                .toList();
        return new Surroundings(
                to.key(),
                to.type() == Destination.Type.POPULATION
                        ? Licence.named(register.population(to.id()).settings().licence())
                        : null,
                baselineLoci,
                to.type() == Destination.Type.BASELINE
                        ? requireNonNullElse(
                                register.baseline(to.id()).settings().populations(), Map.of())
                        : Map.of());
    }

    private <R> Records page(Submission submission, FileKind<R, ?> kind, Caller caller, int from, int size) {
        Iterator<R> records = visible(submission, kind, caller, from);
        List<Object> items = new ArrayList<>();
        while (items.size() < size && records.hasNext()) {
            items.add(records.next());
        }
        boolean rounded = rounded(submission, caller);
        return new Records(
                items,
                records.hasNext() ? Integer.toString(from + size) : null,
                veils.report(submission, caller).loci(),
                rounded,
                rounded ? List.of(Places.NOTICE) : List.of());
    }

    /** The one way by which records reach an answer. */
    private <R> Iterator<R> visible(Submission submission, FileKind<R, ?> kind, Caller caller, int from) {
        Iterator<R> exact = contents.records(submission, kind.type(), from);
        if (caller.owns(submission.agency)) {
            return exact;
        }
        Veil veil = veils.forOthers(submission);
        return Contents.mapped(exact, record -> kind.leaving(record, veil));
    }

    private static boolean rounded(Submission submission, Caller caller) {
        return !caller.owns(submission.agency)
                && FileKind.of(submission.kind).description().holdsPlaces();
    }

    private static Response.ResponseBuilder download(String filename, String mediaType, StreamingOutput body) {
        return Response.ok(body, mediaType).header("Content-Disposition", Bodies.attachment(filename));
    }
}
