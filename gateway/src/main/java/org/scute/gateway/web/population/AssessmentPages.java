package org.scute.gateway.web.population;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.adoption.Adopted;
import org.scute.gateway.adoption.Adoption;
import org.scute.gateway.adoption.Assessment;
import org.scute.gateway.adoption.Assessments;
import org.scute.gateway.adoption.Bundles;
import org.scute.gateway.results.Documents;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.forecast.ForecastSections;
import org.scute.gateway.web.view.AdoptedWords;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Preconditions;
import org.scute.kit.http.Problem;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

@Path("/")
public class AssessmentPages {
    private static final String ONE = "populations/{id}/assessments/{assessment}";
    private static final List<Field> FIELDS = List.of(
            Field.text("note", "Note", "Who approved it, or why. It is kept for good."),
            Field.hidden("version"),
            Field.hidden("run"),
            Field.hidden("seen"));

    private final Visit visit;
    private final PopulationFrame frame;
    private final Adoption adoption;
    private final Assessments assessments;
    private final Bundles bundles;

    AssessmentPages(Visit visit, PopulationFrame frame, Adoption adoption, Assessments assessments, Bundles bundles) {
        this.visit = visit;
        this.frame = frame;
        this.adoption = adoption;
        this.assessments = assessments;
        this.bundles = bundles;
    }

    @GET
    @Path("populations/{id}/adopt")
    public Response review(@PathParam("id") String id, @Context UriInfo address) {
        visit.who().require(Role.ADMIN);
        return visit.show(review(id, Typed.of(address.getQueryParameters()), null));
    }

    @POST
    @Path("populations/{id}/adopt")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response adopt(@PathParam("id") String id, MultivaluedMap<String, String> form) {
        visit.who().require(Role.ADMIN);
        Typed typed = Typed.of(form);
        return visit.submit(
                () -> {
                    var request = new Adoption.AdoptionRequest(
                            typed.has("version") ? typed.whole("version") : null,
                            typed.optional("run"),
                            typed.required("note"));
                    Adopted adopted = adoption.adopt(
                                    visit.who(), id, request, new Preconditions(typed.optional("seen"), null))
                            .adopted();
                    visit.changed(adopted.href());
                    return visit.goTo("/" + adopted.path());
                },
                problem -> review(
                        id,
                        typed,
                        problem.status() == 412
                                ? Problem.of(
                                        412,
                                        "This has changed since you opened it, so nothing was adopted. The figures below are the new ones.")
                                : problem));
    }

    @GET
    @Path(ONE)
    public Response assessment(@PathParam("id") String id, @PathParam("assessment") String number) {
        return visit.showLive(id, () -> {
            Assessment assessment = assessments.get(visit.who(), id, number);
            Adopted adopted = assessment.adopted();
            Subject subject = frame.subject(id, Typed.NOTHING);
            return frame.under(
                    subject,
                    Tab.ASSESSMENTS,
                    "%s, as it was adopted on %s by %s."
                            .formatted(
                                    adopted.run() == null
                                            ? "Forecast version " + adopted.version()
                                            : "The run " + adopted.run(),
                                    Words.time(adopted.adoptedAt()),
                                    AdoptedWords.by(adopted)),
                    AssessmentSections.of(subject, assessment));
        });
    }

    @GET
    @Path(ONE + "/report")
    public Response report(@PathParam("id") String id, @PathParam("assessment") String number) {
        return visit.download(Documents.response(assessments.report(id, number)));
    }

    @GET
    @Path(ONE + "/bundle")
    public Response bundle(@PathParam("id") String id, @PathParam("assessment") String number) {
        return visit.download(bundles.of(visit.who(), id, number));
    }

    /** The form stands over the figures, and holds their ETag, so that only what was seen is adopted. */
    private Screen review(String id, Typed typed, @Nullable Problem problem) {
        Subject subject = frame.subject(id, typed);
        String what = typed.has("run") ? "the run " + typed.text("run") : "forecast version " + typed.whole("version");
        JsonNode json = visit.services()
                .get(
                        subject.path()
                                + (typed.has("run")
                                        ? Services.path("/runs/%s", typed.text("run"))
                                        : "/forecasts/" + typed.whole("version")),
                        JsonNode.class);
        Forecast forecast = Json.mapper().convertValue(json, Forecast.class);
        List<Section> sections = new ArrayList<>(List.of(Section.of(
                "adopt",
                "Adopt " + what,
                Text.plain(
                        "Its quota will lead these pages, and no later upload will change it. It cannot be undone, but a newer assessment can take its place."),
                Notes.warnings(
                        adoption.keepsSensitivity(id, json, typed.has("run")) || !forecast.isFitted()
                                ? List.of()
                                : List.of(
                                        "No sensitivity will be kept with it, since none is complete for these files and settings. It is worked out under Runs.")),
                Form.post("/" + subject.path() + "/adopt", "Adopt", FIELDS)
                        .filled(typed.with("seen", Preconditions.tag(json)))
                        .faulted(problem))));
        sections.addAll(ForecastSections.mendFirst(forecast));
        sections.add(ForecastSections.summary(forecast));
        return frame.under(subject, Tab.ASSESSMENTS, "", sections);
    }
}
