package org.scute.gateway.web.admin;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scute.events.DeadLetter;
import org.scute.gateway.audit.Audit;
import org.scute.gateway.operations.Operations;
import org.scute.gateway.web.Allows;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;
import org.scute.kit.status.Backlog;

@Path("/")
@Allows(Role.ADMIN)
public class OperationPages {
    private final Visit visit;
    private final Operations operations;
    private final Audit audit;

    OperationPages(Visit visit, Operations operations, Audit audit) {
        this.visit = visit;
        this.operations = operations;
        this.audit = audit;
    }

    @GET
    @Path("admin")
    public Response status() {
        List<Operations.ServiceState> states = operations.states(true);
        Table services = Table.of(
                "Services",
                List.of("Service", "State", "Events to send", "Results to compute", "Longest wait (s)", "Dead letters"),
                states,
                each -> {
                    Optional<Backlog> backlog = Optional.ofNullable(each.backlog());
                    return Table.row(
                            Words.label(each.name()),
                            Cell.of(each.ready() ? "Ready" : each.instancesReady() > 0 ? "Stuck" : "Not answering")
                                    .styled(each.ready() ? "" : "bad")
                                    .noted(each.instancesReady() + " of " + Words.plural(each.instances(), "instance")),
                            backlog.map(Backlog::unsentEvents).orElse(null),
                            backlog.map(Backlog::staleResults).orElse(null),
                            backlog.map(waiting -> Words.count(waiting.longestWaitSeconds()))
                                    .orElse(null),
                            backlog.map(Backlog::deadLetters).orElse(null));
                });
        List<Backlog.Failing> failing = states.stream()
                .flatMap(each -> Stream.ofNullable(each.backlog()))
                .flatMap(each -> each.failing().stream())
                .toList();
        return visit.show(AdminScreen.of(
                "Status",
                states.stream().allMatch(Operations.ServiceState::ready)
                        ? "Every service is ready."
                        : String.join(" ", Operations.stuck(states)) + " The work waits, and nothing is lost.",
                Section.of(
                        "status",
                        "",
                        services,
                        Table.of(
                                "Results that keep failing",
                                List.of("Job", "Subject", "Failures", "Cause"),
                                failing,
                                each -> Table.row(each.job(), each.subject(), each.failures(), each.failure())))));
    }

    @GET
    @Path("admin/audit")
    public Response audit(@Context UriInfo address) {
        Typed typed = Typed.of(address.getQueryParameters());
        Page<Audit.AuditView> page = audit.page(typed.optional("agency"), typed.optional("after"), 50);
        Table table = Table.of(
                "Newest first",
                List.of("When", "Agency", "Action", "Request", "Status"),
                page.items(),
                each -> Table.row(
                        Words.time(each.at()),
                        each.agency().isEmpty()
                                ? "A stranger"
                                : Cell.of(each.agency()).noted(each.credentialName()),
                        Words.label(Json.name(each.action())),
                        request(each),
                        each.status()));
        return visit.show(AdminScreen.of(
                "Audit log",
                "Every sign-in, change, download and refusal.",
                Section.of(
                        "audit",
                        "",
                        Form.get(
                                        "/admin/audit",
                                        "Filter",
                                        List.of(Field.text("agency", "Agency", "Its id; blank for all")))
                                .filled(typed),
                        page.items().isEmpty() ? Text.absent("There are no such entries.") : table,
                        Links.next(Services.path("/admin/audit?agency=%s", typed.text("agency")), page.next()))));
    }

    @GET
    @Path("admin/dead-letters")
    public Response deadLetters() {
        List<DeadLetter> letters = operations.deadLetters(visit.who());
        Table table = Table.of(
                "Oldest first",
                List.of("Received", "Service", "Topic", "Reason", "Try again", "Give up"),
                letters,
                each -> {
                    String path = Services.path("/admin/dead-letters/%s/%s/", each.service(), each.id());
                    return Table.row(
                            Words.time(each.receivedAt()),
                            each.service(),
                            each.topic(),
                            each.reason(),
                            new Link("Replay", path + "replay", "Decode this event again, and apply it?"),
                            new Link("Discard", path + "discard", "Discard this event for good?"));
                });
        return visit.show(AdminScreen.of(
                "Dead letters",
                "Events that a service could not decode, and so set aside.",
                Section.of("letters", "", letters.isEmpty() ? Text.absent("There are none.") : table)));
    }

    @POST
    @Path("admin/dead-letters/{service}/{id}/{action: replay|discard}")
    public Response settle(
            @PathParam("service") String service, @PathParam("id") String id, @PathParam("action") String action) {
        if (action.equals("replay")) {
            operations.replay(visit.who(), service, id);
        } else {
            operations.discard(visit.who(), service, id);
        }
        visit.changed(Services.path("/api/v1/dead-letters/%s/%s", service, id));
        return visit.goTo("/admin/dead-letters");
    }

    /** A file is linked by its name. */
    private Cell request(Audit.AuditView entry) {
        String request = entry.method() + " " + entry.path();
        Matcher file = Pattern.compile("/api/v1/(submissions/([\\w-]+))").matcher(entry.created() + " " + entry.path());
        JsonNode sent = file.find()
                ? visit.services().ask(file.group(1), JsonNode.class).value()
                : null;
        if (sent != null) {
            return Cell.of(Link.to(
                            sent.path("filename")
                                    .asText(Words.label(sent.path("kind").asText()) + " from "
                                            + sent.path("agency").asText()),
                            "/files/" + file.group(2)))
                    .noted(request)
                    .styled("long");
        }
        return Cell.of(request)
                .noted(entry.changes() == null ? entry.created() : entry.changes())
                .styled("long");
    }
}
