package org.scute.gateway.web.population;

import io.vertx.core.MultiMap;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.forecast.History;
import org.scute.gateway.web.forecast.Report;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Typed;
import org.scute.numerics.Require;

@Path("/")
public class PopulationPages {
    private final Visit visit;
    private final Report report;
    private final PopulationFrame frame;

    PopulationPages(Visit visit, Report report, PopulationFrame frame) {
        this.frame = frame;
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
        return visit.download(
                version != null
                        ? report.of(visit.who(), id, version)
                        : report.answering(
                                visit.who(),
                                id,
                                Typed.of(query.names().stream()
                                        .collect(Collectors.toMap(name -> name, query::getAll)))));
    }

    /** @deprecated The trial of rules is a {@link #tab}. */
    @Deprecated
    public Response ruleTrial(String id, UriInfo address) {
        return show(id, Tab.RULES, Typed.of(address.getQueryParameters()));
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

        Subject subject = frame.subject(id, typed);
        return visit.submit(
                () -> {
                    int newest = visit
                            .services()
                            .page(subject.path() + "/forecasts", null, 1, History.Version.class)
                            .items()
                            .stream()
                            .mapToInt(History.Version::version)
                            .max()
                            .orElse(1);
                    Stream.of("from", "to")
                            .forEach(version -> Require.between(version, typed.whole(version), 1, newest));
                    String path = subject.path() + "/forecasts/" + typed.whole("to") + "/changes?since="
                            + typed.whole("from");
                    return visit.show(frame.of(
                            subject,
                            Tab.HISTORY,
                            List.of(
                                    Section.of("compare", "Two versions", form),
                                    History.changes(
                                            visit.services().get(path, History.Changes.class),
                                            typed.whole("to"),
                                            subject.hasTarget(),
                                            visit.services()))));
                },
                problem -> frame.of(
                        subject, Tab.HISTORY, List.of(Section.of("compare", "Two versions", form.faulted(problem)))));
    }

    private Response show(String id, Tab tab, Typed asked) {
        return visit.showLive(id, () -> {
            Subject subject = frame.subject(id, asked);
            return frame.of(subject, tab, tab.sections(subject));
        });
    }
}
