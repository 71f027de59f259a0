package org.scute.gateway.web.population;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.inner.Body;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.admin.Assumptions;
import org.scute.gateway.web.admin.PriorTable;
import org.scute.gateway.web.admin.Settings;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.SettingFields;
import org.scute.gateway.web.view.Typed;
import org.scute.kit.http.Ids;
import org.scute.kit.http.Problem;
import org.scute.kit.http.ProblemException;
import org.scute.kit.http.Role;
import org.scute.numerics.Require;

@Path("/")
public class RunPages {
    private static final String NEW = "populations/{id}/new-run";
    private static final int LOOKS = 50;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
    private static final List<Field> FIRST = List.of(
            Field.text("run", "Name", "Lower case and hyphens, such as high-mortality")
                    .mentionedAs("id|name"),
            Field.select(
                    "method",
                    "Method",
                    "The sampler takes minutes, and checks the quick fit",
                    List.of(
                            new Field.Option("quick", "The quick fit"),
                            new Field.Option("sampled", "The full sampler"))));
    private static final List<Field> SETTINGS = Stream.of(
                    "surveyedShare", "adultLengthMm", "target", "reportingRate.lower", "reportingRate.upper")
            .flatMap(name ->
                    SettingFields.ALL.stream().filter(field -> field.name().equals(name)))
            .map(field -> Field.number(
                    field.name(),
                    field.label(),
                    field.name().matches("surveyedShare|reportingRate.*") ? "From 0 to 1" : ""))
            .toList();

    private final Visit visit;
    private final PopulationFrame frame;

    RunPages(Visit visit, PopulationFrame frame) {
        this.visit = visit;
        this.frame = frame;
    }

    @GET
    @Path(NEW)
    public Response form(@PathParam("id") String id) {
        visit.who().require(Role.SUBMITTER);
        return visit.show(form(id, Typed.NOTHING, null));
    }

    @POST
    @Path(NEW)
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response start(@PathParam("id") String id, MultivaluedMap<String, String> form) {
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> {
                    String name = Ids.check("run", typed.required("run"), "run");
                    Require.field(
                            runs(id).noneMatch(run -> run.name().equalsIgnoreCase(name)),
                            "run",
                            "is taken. Choose another, or remove that run first.");
                    Map<String, Object> request = Map.of(
                            "method",
                            typed.required("method"),
                            "settings",
                            Assumptions.addTo(Settings.body(SETTINGS, typed), typed));
                    return change("PUT", id, Services.path("runs/%s", name), Body.json(request), () -> has(id, name));
                },
                problem -> form(id, typed, problem));
    }

    @GET
    @Path("populations/{id}/runs/{name}")
    public Response run(@PathParam("id") String id, @PathParam("name") String name) {
        return visit.showLive(id, () -> {
            Run run = runs(id).filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow(() ->
                            ProblemException.notFound("The population has no such run. It may have been removed."));
            Subject subject = frame.subject(id, Typed.NOTHING);
            return frame.under(
                    subject,
                    Tab.RUNS,
                    "A run by " + run.agency() + ". It is not the headline forecast.",
                    RunSections.of(subject, run, visit.services().ask(run.path(subject), Forecast.class)));
        });
    }

    @POST
    @Path("populations/{id}/runs/{name}/remove")
    public Response remove(@PathParam("id") String id, @PathParam("name") String name) {
        return change("DELETE", id, Services.path("runs/%s", name), Body.NONE, () -> !has(id, name));
    }

    @POST
    @Path("populations/{id}/start-sensitivity")
    public Response sensitivity(@PathParam("id") String id) {
        return change(
                "POST",
                id,
                "sensitivity",
                Body.NONE,
                () -> visit.services()
                                .ask(Services.path("populations/%s/sensitivity", id), JsonNode.class)
                                .status()
                        != 404);
    }

    private boolean has(String id, String name) {
        return runs(id).anyMatch(run -> run.name().equals(name));
    }

    /** Ingest takes the request, and projection lists it a moment later. The page that follows should show it. */
    private Response change(String method, String id, String what, Body body, BooleanSupplier listed) {
        visit.services()
                .send(method, Services.path("populations/%s/", id) + what, body)
                .successBytes();
        for (int look = 0; look < LOOKS && !listed.getAsBoolean(); look++) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
        return visit.goTo(Services.path("/populations/%s/runs", id));
    }

    private Stream<Run> runs(String id) {
        return visit.services().get(Services.path("populations/%s/runs", id), Run.Runs.class).items().stream();
    }

    private Screen form(String id, Typed typed, @Nullable Problem problem) {
        Subject subject = frame.subject(id, typed);
        List<Field> fields = Stream.of(
                        FIRST,
                        Assumptions.fields(visit.services(), id, typed),
                        List.of(Field.heading("Other settings", "")),
                        SETTINGS)
                .flatMap(List::stream)
                .toList();
        return frame.under(
                subject,
                Tab.RUNS,
                "What you leave blank stays as the population has it.",
                List.of(
                        Section.of(
                                "new-run",
                                "New run",
                                Form.post("/" + subject.path() + "/new-run", "Start the run", fields)
                                        .filled(typed)
                                        .faulted(problem)),
                        PriorTable.section()));
    }
}
