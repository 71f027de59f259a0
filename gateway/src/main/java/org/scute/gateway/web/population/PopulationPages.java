package org.scute.gateway.web.population;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.forecast.ForecastSections;
import org.scute.gateway.web.forecast.History;
import org.scute.gateway.web.forecast.Report;
import org.scute.gateway.web.overview.Registered;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;

@Path("/")
public class PopulationPages {
    private final Visit visit;
    private final Report report;

    PopulationPages(Visit visit, Report report) {
        this.visit = visit;
        this.report = report;
    }

    @GET
    @Path("populations/{id}")
    public Response population(@PathParam("id") String id) {
        return visit.showLive(id, () -> screen(id));
    }

    @GET
    @Path("populations/{id}/report")
    public Response report(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
        return report.of(visit.who(), id, version);
    }

    @GET
    @Path("populations/{id}/history")
    public Response history(@PathParam("id") String id, @QueryParam("after") @Nullable String after) {
        return visit.show(below(id, "History", List.of(History.section(id, versions(id, after, 100)))));
    }

    @GET
    @Path("populations/{id}/changes")
    public Response changes(@PathParam("id") String id, @Context UriInfo address) {
        Typed typed = Typed.of(address.getQueryParameters());
        Form form = History.comparison(id).filled(typed);
        return visit.submit(
                () -> {
                    String path = Services.path("populations/%s/forecasts/", id) + typed.whole("to") + "/changes?since="
                            + typed.whole("from");
                    return visit.show(below(
                            id,
                            "Two versions",
                            List.of(
                                    Section.of("compare", "", form),
                                    History.changes(
                                            visit.services().get(path, History.Changes.class), typed.whole("to")))));
                },
                problem -> below(id, "Two versions", List.of(Section.of("compare", "", form.faulted(problem)))));
    }

    private Screen screen(String id) {
        Services services = visit.services();
        String path = Services.path("populations/%s", id);
        Answer<Forecast> answer = services.ask(path + "/forecast", Forecast.class);
        Forecast forecast = answer.value();
        String name = forecast == null ? services.get(path, Registered.class).name() : forecast.name();
        List<Section> sections = new ArrayList<>(answer.sections("summary", "Summary", ForecastSections::of));
        sections.addAll(services.ask(path + "/demography", Demography.class)
                .sections("abundance", "Estimates", EstimateSections::of));
        sections.addAll(Answer.of(() -> versions(id, null, 10))
                .sections("history", "History", page -> List.of(History.section(id, page))));

        List<Link> actions = new ArrayList<>();
        if (forecast != null) {
            actions.add(Link.to("What if…", "/" + path + "/what-if"));
            actions.add(Link.to("Report", "/" + path + "/report"));
            actions.add(Link.to("Workbook", "/download/" + path + "/forecast"));
        }
        actions.add(Link.to("Files", Services.path("/files?population=%s", id)));
        if (visit.may(Role.SUBMITTER)) {
            actions.add(Link.to("Add data", Services.path("/send?population=%s", id)));
        }
        if (visit.may(Role.ADMIN)) {
            actions.add(Link.to("Settings", "/admin/" + path));
        }
        String lead = forecast == null
                ? ""
                : "Forecast version %d, issued %s, from %s."
                        .formatted(
                                forecast.version(),
                                Words.time(forecast.issuedAt()),
                                Words.plural(forecast.submissions().size(), "file"));
        return Screen.of(name, lead, sections).with(actions);
    }

    private Page<History.Version> versions(String id, @Nullable String after, int size) {
        return visit.services().page(Services.path("populations/%s/forecasts", id), after, size, History.Version.class);
    }

    private Screen below(String id, String title, List<Section> sections) {
        String path = Services.path("populations/%s", id);
        return Screen.of(
                        title + ": "
                                + visit.services().get(path, Registered.class).name(),
                        "",
                        sections)
                .with(List.of(Link.to("Back to the population", "/" + path)));
    }
}
