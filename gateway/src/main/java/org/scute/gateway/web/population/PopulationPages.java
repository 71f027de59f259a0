package org.scute.gateway.web.population;

import io.vertx.core.MultiMap;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.forecast.Enquiry;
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
        return show(id, Tab.SUMMARY, Typed.NOTHING);
    }

    @GET
    @Path("populations/{id}/report")
    public Response report(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
        MultiMap query = visit.call().queryParams();
        return version != null
                ? report.of(visit.who(), id, version)
                : report.answering(
                        visit.who(),
                        id,
                        Typed.of(query.names().stream().collect(Collectors.toMap(name -> name, query::getAll))));
    }

    /** It is reached from the Harvest tab. */
    @GET
    @Path("populations/{id}/rule-trial")
    public Response ruleTrial(@PathParam("id") String id, @Context UriInfo address) {
        Subject subject = Subject.of(visit, id, Typed.of(address.getQueryParameters()));
        return visit.show(screen(
                subject,
                subject.fromForecast(forecast -> List.of(
                        Enquiry.ruleTrials(visit.services(), forecast).page("/" + subject.path(), subject.asked())))));
    }

    @GET
    @Path("populations/{id}/{tab}")
    public Response tab(@PathParam("id") String id, @PathParam("tab") String tab, @Context UriInfo address) {
        return show(id, Tab.at(tab), Typed.of(address.getQueryParameters()));
    }

    /** @deprecated The history is a {@link #tab}. */
    @Deprecated
    public Response history(String id, @Nullable String after) {
        return show(id, Tab.HISTORY, after == null ? Typed.NOTHING : new Typed(Map.of("after", after)));
    }

    @GET
    @Path("populations/{id}/changes")
    public Response changes(@PathParam("id") String id, @Context UriInfo address) {
        Typed typed = Typed.of(address.getQueryParameters());
        Form form = History.comparison(id).filled(typed);
        Subject subject = Subject.of(visit, id, typed);
        return visit.submit(
                () -> {
                    String path = subject.path() + "/forecasts/" + typed.whole("to") + "/changes?since="
                            + typed.whole("from");
                    return visit.show(screen(
                            subject,
                            List.of(
                                    Section.of("compare", "Two versions", form),
                                    History.changes(
                                            visit.services().get(path, History.Changes.class),
                                            typed.whole("to"),
                                            visit.services()))));
                },
                problem -> screen(subject, List.of(Section.of("compare", "Two versions", form.faulted(problem)))));
    }

    private Response show(String id, Tab tab, Typed asked) {
        return visit.showLive(id, () -> {
            Subject subject = Subject.of(visit, id, asked);
            return screen(subject, tab.sections(subject));
        });
    }

    private Screen screen(Subject subject, List<Section> sections) {
        String path = subject.path();
        Forecast forecast = subject.forecast().value();
        List<Link> actions = new ArrayList<>();
        if (forecast != null) {
            actions.add(Link.to("What if…", "/" + path + "/what-if"));
            actions.add(Link.to("Report", "/" + path + "/report"));
            actions.add(Link.to("Workbook", "/download/" + path + "/forecast"));
        }
        actions.add(Link.to("Files", Services.path("/files?population=%s", subject.id())));
        if (visit.may(Role.SUBMITTER)) {
            actions.add(Link.to("Add data", Services.path("/send?population=%s", subject.id())));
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
        String name =
                forecast == null ? visit.services().get(path, Registered.class).name() : forecast.name();
        // The offer of a first file says the same in fewer words.
        boolean offered = sections.stream().anyMatch(section -> section.id().equals(Tab.FIRST_FILE));
        List<Section> all =
                new ArrayList<>(forecast == null || offered ? List.of() : ForecastSections.mendFirst(forecast));
        all.addAll(sections);
        return Screen.of(name, lead, all).with(actions).among(Tab.links(path));
    }
}
