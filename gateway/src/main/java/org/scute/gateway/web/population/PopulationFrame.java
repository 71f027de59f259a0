package org.scute.gateway.web.population;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.scute.gateway.adoption.Assessments;
import org.scute.gateway.results.Archive;
import org.scute.gateway.web.Answer;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.SetAside;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.forecast.Forecast;
import org.scute.gateway.web.forecast.ForecastSections;
import org.scute.gateway.web.overview.Registered;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Role;

/** What surrounds each of a population's pages: its name, its actions and its tabs. */
@Singleton
class PopulationFrame {
    private final Visit visit;
    private final Assessments assessments;
    private final Archive archive;
    private final SetAside setAside;

    PopulationFrame(Visit visit, Assessments assessments, Archive archive, SetAside setAside) {
        this.setAside = setAside;
        this.visit = visit;
        this.assessments = assessments;
        this.archive = archive;
    }

    Subject subject(String id, Typed asked) {
        return new Subject(
                visit,
                assessments,
                id,
                visit.services().ask(Services.path("populations/%s/forecast", id), Forecast.class),
                asked);
    }

    /** A tab. What the latest forecast must have mended heads it. */
    Screen of(Subject subject, Tab tab, List<Section> sections) {
        // The offer of a first file says the same in fewer words.
        boolean offered = sections.stream().anyMatch(section -> section.id().equals(Tab.FIRST_FILE));
        List<Section> all = new ArrayList<>(subject.latest()
                .filter(forecast -> !offered)
                .map(ForecastSections::mendFirst)
                .orElse(List.of()));
        all.addAll(sections);
        String lead = subject.latest()
                .map(forecast -> "Forecast version %d, issued %s, from %s."
                        .formatted(
                                forecast.version(),
                                Words.time(forecast.issuedAt()),
                                Words.plural(forecast.submissions().size(), "file")))
                .orElse("");
        return screen(
                subject,
                tab,
                lead,
                all,
                subject.latest().map(forecast -> ofLatest(subject, forecast)).orElse(List.of()));
    }

    /** A page that is reached from a tab, and may be of another forecast. So it does not offer the latest one's report. */
    Screen under(Subject subject, Tab tab, String lead, List<Section> sections) {
        return screen(subject, tab, lead, sections, List.of());
    }

    private Screen screen(Subject subject, Tab tab, String lead, List<Section> sections, List<Link> first) {
        String path = subject.path();
        String name = subject.latest()
                .map(Forecast::name)
                .orElseGet(() -> visit.services().get(path, Registered.class).name());
        boolean archived = Objects.equals(
                Answer.of(() -> archive.populations().contains(subject.id())).value(), true);
        return Screen.of(name + (archived ? " (archived)" : ""), lead, sections)
                .headedBy(setAside.of(subject.id()))
                .with(actions(subject, archived, first))
                .among(tab.neighbours(path), tab.groups(path));
    }

    private static List<Link> ofLatest(Subject subject, Forecast forecast) {
        String path = subject.path();
        return Stream.concat(
                        Stream.ofNullable(
                                forecast.failedACheck() ? null : Link.to("What if…", "/" + path + "/what-if")),
                        Stream.of(
                                Link.to("Report", "/" + path + "/report"),
                                Link.to("Workbook", "/download/" + path + "/forecast")))
                .toList();
    }

    private List<Link> actions(Subject subject, boolean archived, List<Link> first) {
        List<Link> actions = new ArrayList<>(first);
        actions.add(Link.to("Files", Services.path("/files?population=%s", subject.id())));
        if (visit.may(Role.SUBMITTER) && !archived) {
            actions.add(Link.to("Add data", Services.path("/send?population=%s", subject.id())));
        }
        if (visit.may(Role.ADMIN)) {
            actions.add(Link.to("Settings", "/admin/" + subject.path()));
        }
        return actions;
    }
}
