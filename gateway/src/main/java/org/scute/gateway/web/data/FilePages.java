package org.scute.gateway.web.data;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.inner.Body;
import org.scute.gateway.operations.Operations;
import org.scute.gateway.results.FileUse;
import org.scute.gateway.results.FileUses;
import org.scute.gateway.results.RestingResults;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Caller;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

@Path("/")
public class FilePages {
    private final Visit visit;
    private final RestingResults resting;
    private final Operations operations;
    private final FileUses uses;

    FilePages(Visit visit, RestingResults resting, Operations operations, FileUses uses) {
        this.uses = uses;
        this.operations = operations;
        this.visit = visit;
        this.resting = resting;
    }

    /** A file's way through the services. */
    public record Steps(List<Step> items) implements Block {}

    public record Step(String name, boolean done, @Nullable String href) {}

    @GET
    @Path("files")
    public Response list(
            @QueryParam("population") @Nullable String population, @QueryParam("after") @Nullable String after) {
        String filter = population == null ? "" : Services.path("?population=%s", population);
        Page<Submission> page = visit.services().page("submissions" + filter, after, 50, Submission.class);
        Block table = page.items().isEmpty()
                ? Text.absent("No file has been sent yet.")
                : Table.of(
                        "Newest first",
                        List.of("File", "Kind", "For", "Agency", "Received", "Usable rows", "State"),
                        page.items(),
                        file -> Table.row(
                                Link.to(file.title(), "/files/" + file.id()),
                                Words.label(file.kind()),
                                file.destination(),
                                file.agency(),
                                Words.time(file.receivedAt()),
                                Words.count((double) file.accepted()),
                                Words.label(String.valueOf(file.state()))));
        return visit.show(Screen.of(
                "Files",
                "Results rest on the live files. Nothing that was sent is ever erased.",
                Section.of("files", "", table, Links.next("/files" + filter, page.next()))));
    }

    @GET
    @Path("files/{id}")
    public Response file(@PathParam("id") String id) {
        return visit.showLive(Screen.ANY, () -> screen(id, null));
    }

    @POST
    @Path("files/{id}/embargo")
    public Response embargo(@PathParam("id") String id, MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> {
                    visit.services()
                            .send(
                                    "PATCH",
                                    Services.path("submissions/%s", id),
                                    Body.json(Collections.singletonMap("embargoUntil", typed.optional("embargoUntil"))))
                            .successBytes();
                    return visit.goTo(Services.path("/files/%s", id));
                },
                problem -> screen(id, Embargo.form(id).filled(typed).faulted(problem)));
    }

    private Screen screen(String id, @Nullable Form refused) {
        JsonNode json = visit.services().get(Services.path("submissions/%s", id), JsonNode.class);
        Submission file = Json.read(json.toString(), Submission.class);
        Embargo embargo = Json.read(json.toString(), Embargo.class);
        Caller caller = visit.who().asCaller();
        KindOfFile kind = visit.services().get(Services.path("kinds/%s", file.kind()), KindOfFile.class);
        UnaryOperator<String> worded = message -> Labels.ofOptions(
                kind.options().stream().map(KindOfFile.Option::field).toList(), message);
        NamedFiles named = new NamedFiles(visit.services(), file.warnings());
        FileUse use = uses.of(json);
        Block progress = progress(id, file, use, kind.resultsOf(file));
        List<Section> sections = new ArrayList<>(List.of(
                Section.of(
                        "progress",
                        "What became of it",
                        verdict(use),
                        reasons(use),
                        progress,
                        holdUps(progress, file.destination())),
                Section.of(
                        "reading",
                        "How it was read",
                        file.counts(),
                        named.warnings(file.warnings().stream().map(worded).toList()),
                        named.links(),
                        file.badRows(worded),
                        Table.of(
                                "Columns",
                                List.of("Column", "Read as"),
                                file.columns(),
                                column -> Table.row(column.header(), column.reading())))));
        sections.addAll(embargo.sections(id, caller, refused));
        String lead = "%s for %s, sent by %s on %s."
                .formatted(Words.label(file.kind()), file.destination(), file.agency(), Words.time(file.receivedAt()));
        return Screen.of(file.title(), lead, sections.toArray(Section[]::new))
                .with(actions(id, file, !kind.formats().isEmpty() && !embargo.keepsFrom(caller)));
    }

    @POST
    @Path("files/{id}/withdraw")
    public Response withdraw(@PathParam("id") String id) {
        visit.services()
                .send("DELETE", Services.path("submissions/%s", id), Body.NONE)
                .successBytes();
        return visit.goTo(Services.path("/files/%s", id));
    }

    private static Text verdict(FileUse use) {
        return switch (use.verdict()) {
            case USED -> Text.quotable("The results rest on this file.");
            case PARTLY_USED -> Text.quotable("The results rest on part of this file.");
            case UNUSED -> Text.problem("No result uses this file.");
            case WAITING -> Text.absent("The results are being computed.");
        };
    }

    private static Table reasons(FileUse use) {
        return Table.of(
                "Left out",
                List.of("Rows", "Why, and what would bring them in"),
                use.reasons(),
                reason -> Table.row(
                        reason.rows() == null ? "Some of this water’s" : Words.count((double) reason.rows()),
                        reason.message()));
    }

    /** A result that lists a file and takes nothing from it is no step on that file's way. */
    private Block progress(String id, Submission file, FileUse use, List<String> awaited) {
        if (use.verdict() == FileUse.Verdict.UNUSED) {
            return Notes.warnings(List.of());
        }
        Map<String, Step> steps = new LinkedHashMap<>();
        steps.put("", new Step("Read and stored", true, null));
        String subject = file.destination();
        awaited.forEach(kind -> steps.put(kind + " " + subject, step(kind, subject, false)));
        resting.on(id)
                .forEach(result ->
                        steps.put(result.kind() + " " + result.subject(), step(result.kind(), result.subject(), true)));
        return new Steps(List.copyOf(steps.values()));
    }

    private Notes holdUps(Block progress, String destination) {
        boolean waits =
                progress instanceof Steps steps && !steps.items().stream().allMatch(Step::done);
        return Notes.warnings(
                !waits
                        ? List.of()
                        : Stream.concat(
                                        operations.setAside(destination).stream(),
                                        operations.stuckServices().stream()
                                                .map(name -> "Work is stuck in the " + name
                                                        + " service. This file is safe, and waits. Tell an admin."))
                                .toList());
    }

    private static Step step(String kind, String subject, boolean done) {
        return switch (kind) {
            case "demography" -> new Step("Estimates for " + subject, done, "/populations/" + subject + "#abundance");
            case "forecast" -> new Step("Forecast for " + subject, done, "/populations/" + subject);
            default -> new Step(Words.label(kind) + " " + subject, done, "/genetics/" + kind + "s/" + subject);
        };
    }

    private List<Link> actions(String id, Submission file, boolean offersRecords) {
        List<Link> links = new ArrayList<>();
        if (offersRecords) {
            links.add(Link.to("Clean records", Services.path("/download/submissions/%s/records", id)));
        }
        if (visit.may(Role.SUBMITTER) && visit.who().asCaller().owns(file.agency())) {
            links.add(Link.to("Original", Services.path("/download/submissions/%s/file", id)));
            if ("live".equals(file.state())) {
                links.add(Link.to("Replace", Services.path("/send?replaces=%s", id)));
                links.add(new Link(
                        "Withdraw",
                        Services.path("/files/%s/withdraw", id),
                        "Withdraw this file? Results will be computed again without it."));
            }
        }
        if (file.replacedBy() != null) {
            links.add(Link.to("Its replacement", Services.path("/files/%s", file.replacedBy())));
        }
        return links;
    }
}
