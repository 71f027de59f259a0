package org.scute.gateway.web.data;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scute.events.Destination;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;

@Path("/")
public class FishPages {
    private static final Form SEARCH =
            Form.get("/fish", "Find", List.of(Field.text("tag", "Tag", "A PIT tag may be hex or decimal")));

    private final Visit visit;

    FishPages(Visit visit) {
        this.visit = visit;
    }

    record Timeline(List<String> tags, List<Encounter> captures, List<String> warnings, List<Reported> returns) {}

    record Reported(
            String submission,
            String agency,
            Destination destination,
            @Nullable LocalDate date,
            int year,
            String tag,
            @Nullable String fate,
            @Nullable Double reward) {}

    record Encounter(
            String submission,
            String agency,
            Destination destination,
            boolean placeRounded,
            @Nullable LocalDate date,
            int year,
            @Nullable Double totalLengthMm,
            @Nullable Double forkLengthMm,
            @Nullable String sex,
            @Nullable String transmitter,
            @Nullable Double weightKg,
            @Nullable Integer age,
            String fate,
            @Nullable String site,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable String notes,
            @Nullable Double reward) {}

    record Recaptured(String tag, int firstYear, int latestYear, List<String> agencies) {}

    @GET
    @Path("fish")
    public Response fish(@Context UriInfo address) {
        Typed typed = Typed.of(address.getQueryParameters());
        Function<Section, Screen> screen = section -> Screen.of(
                "Fish",
                "One fish’s captures and returns, across every agency.",
                Section.of("search", "", SEARCH.filled(typed)),
                section);
        if (!typed.has("tag")) {
            return visit.show(screen.apply(recaptures(typed.optional("after"))));
        }
        return visit.submit(
                () -> visit.show(screen.apply(
                        timeline(visit.services().get(Services.path("fish/%s", typed.text("tag")), Timeline.class)))),
                problem -> Screen.of(
                        "Fish",
                        "One fish’s captures and returns, across every agency.",
                        Section.of("search", "", SEARCH.filled(typed).faulted(problem))));
    }

    private Section recaptures(@Nullable String after) {
        Page<Recaptured> page = visit.services().page("recaptures", after, 50, Recaptured.class);
        return Section.of(
                "recaptures",
                "Your fish, caught by others",
                page.items().isEmpty()
                        ? Text.absent("No other agency has reported a fish that yours tagged.")
                        : Table.of(
                                "Recaptures",
                                List.of("Tag", "First caught", "Last caught", "Agencies"),
                                page.items(),
                                fish -> Table.row(
                                        Link.to(fish.tag(), Services.path("/fish?tag=%s", fish.tag())),
                                        fish.firstYear(),
                                        fish.latestYear(),
                                        String.join(", ", fish.agencies()))),
                Links.next("/fish", page.next()));
    }

    private static List<Chart.Point> lengths(Timeline fish, Function<Encounter, @Nullable Double> length) {
        List<Chart.Point> points = fish.captures().stream()
                .filter(each -> length.apply(each) != null)
                .map(each -> Chart.Point.at(each.year(), requireNonNull(length.apply(each))))
                .toList();
        return points.size() < 2 ? List.of() : points;
    }

    private static Section timeline(Timeline fish) {
        return Section.of(
                "captures",
                String.join(" · ", fish.tags()),
                Notes.warnings(fish.warnings()),
                Table.of(
                        "Captures",
                        List.of(
                                "Date",
                                "Water",
                                "Site",
                                "Agency",
                                "Total length (mm)",
                                "Fork length (mm)",
                                "Weight (kg)",
                                "Age (years)",
                                "Sex",
                                "Fate"),
                        fish.captures(),
                        each -> Table.row(
                                when(each.date(), each.year(), each.submission()),
                                each.destination().id(),
                                Cell.of(each.site())
                                        .noted(
                                                each.latitude() == null
                                                        ? null
                                                        : each.latitude() + "°, " + each.longitude() + "°"
                                                                + (each.placeRounded() ? " (rounded)" : "")),
                                each.agency(),
                                Words.number(each.totalLengthMm()),
                                Words.number(each.forkLengthMm()),
                                Words.number(each.weightKg()),
                                each.age(),
                                each.sex() == null ? null : Words.label(each.sex()),
                                Cell.of(Words.label(each.fate())).noted(notes(each)))),
                Table.of(
                        "Reported by anglers",
                        List.of("Date", "Water", "Sent by", "Tag", "Reward", "Fate"),
                        fish.returns(),
                        each -> Table.row(
                                when(each.date(), each.year(), each.submission()),
                                each.destination().id(),
                                each.agency(),
                                each.tag(),
                                Words.number(each.reward()),
                                each.fate() == null ? "Not said" : Words.label(each.fate()))),
                new Chart("Length at each capture", "Year", "Length (mm)")
                        .dots("Total length", "first", lengths(fish, Encounter::totalLengthMm))
                        .dots("Fork length", "second", lengths(fish, Encounter::forkLengthMm))
                        .draw("As measured in the field."));
    }

    private static String notes(Encounter capture) {
        Double reward = capture.reward();
        return Stream.of(
                        reward == null || reward == 0 ? null : "Reward " + Words.number(reward),
                        capture.transmitter() == null ? null : "Transmitter " + capture.transmitter(),
                        capture.notes())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(". "));
    }

    private static Link when(@Nullable LocalDate date, int year, String submission) {
        return Link.to(date == null ? Integer.toString(year) : date.toString(), "/files/" + submission);
    }
}
