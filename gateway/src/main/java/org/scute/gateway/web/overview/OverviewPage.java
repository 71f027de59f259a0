package org.scute.gateway.web.overview;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.gateway.adoption.Assessments;
import org.scute.gateway.adoption.InForce;
import org.scute.gateway.results.Headlines;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Direction;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
import org.scute.gateway.web.view.Points;
import org.scute.gateway.web.view.QuotaWords;
import org.scute.gateway.web.view.Screen;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Stats;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Typed;
import org.scute.gateway.web.view.Words;
import org.scute.kit.http.Page;
import org.scute.kit.http.Role;
import org.scute.kit.json.Json;

@Path("/")
public class OverviewPage {
    private static final int ROWS = 100;
    private static final int PRESSING = 8;
    private static final Form FIND =
            Form.get("/#populations", "Find", List.of(Field.text("find", "Find a population", "")));

    private final Visit visit;
    private final Headlines headlines;
    private final LastSurveys surveys;
    private final Assessments assessments;
    private final String tiles;
    private final String credit;

    OverviewPage(
            Visit visit,
            Headlines headlines,
            LastSurveys surveys,
            Assessments assessments,
            @ConfigProperty(name = "scute.map.tiles") Optional<String> tiles,
            @ConfigProperty(name = "scute.map.credit") Optional<String> credit) {
        this.visit = visit;
        this.headlines = headlines;
        this.surveys = surveys;
        this.assessments = assessments;
        this.tiles = tiles.orElse("");
        this.credit = credit.orElse("");
    }

    /** @param pins as JSON */
    public record Atlas(String pins, String tiles, String credit) implements Block {}

    /** @param trend up, down, flat, or none where it is unknown */
    record Pin(
            String id,
            String name,
            @Nullable String unit,
            @Nullable Double latitude,
            @Nullable Double longitude,
            String trend) {}

    @GET
    public Response overview(@Context UriInfo address) {
        return visit.showLive(Screen.ANY, () -> screen(Typed.of(address.getQueryParameters())));
    }

    private Screen screen(Typed asked) {
        List<JsonNode> register = visit.services().all("populations", JsonNode.class);
        List<Registered> populations = register.stream()
                .map(each -> Json.mapper().convertValue(each, Registered.class))
                .sorted(Registered.BY_NAME)
                .toList();
        if (populations.isEmpty()) {
            return Screen.of("Populations", "There are none yet.", wayIn());
        }
        Map<String, Boolean> setsTarget = register.stream()
                .collect(Collectors.toMap(each -> each.path("id").asText(), each -> each.hasNonNull("target")));
        List<ForecastIssued> forecasts = Page.all(after -> headlines.page(after, 1000)).stream()
                .filter(each -> setsTarget.containsKey(each.population()))
                .toList();
        Map<String, InForce> adopted = assessments.allInForce();
        LastSurveys.Found surveyed = surveys.of(visit.services(), forecasts);
        Map<String, Standing> standings = forecasts.stream()
                .map(each -> new Standing(
                        each,
                        surveyed.seasons().get(each.population()),
                        adopted.get(each.population()),
                        setsTarget.getOrDefault(each.population(), false)))
                .collect(Collectors.toMap(each -> each.forecast().population(), each -> each));
        List<Pin> pins = populations.stream()
                .map(each -> new Pin(
                        each.id(),
                        each.name(),
                        each.designatableUnit(),
                        each.latitude(),
                        each.longitude(),
                        trend(standings.get(each.id()))))
                .toList();
        return Screen.of(
                "Populations",
                "What needs attention, and where each population is heading."
                        + (surveyed.unread() == 0
                                ? ""
                                : " The last survey of " + Words.plural(surveyed.unread(), "population")
                                        + " could not be read yet: reload in a moment."),
                attention(standings.values(), unforecast(populations, standings, adopted)),
                Section.of(
                        "overview",
                        "",
                        totals(populations.size(), standings.values()),
                        new Atlas(Json.text(pins), tiles, credit)),
                list(asked, populations, standings));
    }

    private Section wayIn() {
        if (!visit.may(Role.ADMIN)) {
            return Section.of("populations", "", Text.absent("An admin adds the populations."));
        }
        return Section.of(
                "populations",
                "",
                new Points(
                        "Three steps to a first forecast",
                        List.of(
                                new Points.Point(
                                        "Name a population",
                                        "step",
                                        "It needs a name, and a place or a designatable unit.",
                                        null,
                                        Link.to("Add a population", "/admin/populations")),
                                new Points.Point(
                                        "Send its captures",
                                        "step",
                                        "A spreadsheet with a row for each capture will do: its date, tag and length. Scute shows how it reads each column before it stores anything.",
                                        null,
                                        Link.to("Get a blank spreadsheet", "/download/templates/captures")),
                                new Points.Point(
                                        "Read the forecast",
                                        "step",
                                        "It follows within moments. Where tagged fish were caught again in a later season, its trend is fitted to them.",
                                        null,
                                        null))));
    }

    /** An adopted assessment needs attention even where its population has lost its forecast. */
    private static List<List<Cell>> unforecast(
            List<Registered> populations, Map<String, Standing> standings, Map<String, InForce> adopted) {
        return populations.stream()
                .filter(each -> !standings.containsKey(each.id()))
                .flatMap(each -> Stream.ofNullable(adopted.get(each.id()))
                        .filter(its -> !its.reasons().isEmpty())
                        .map(its ->
                                Table.row(Link.to(each.name(), "/populations/" + each.id()), Standing.departure(its))))
                .toList();
    }

    private static Section attention(Collection<Standing> all, List<List<Cell>> first) {
        int year = QuotaWords.thisYear();
        List<List<Cell>> pressing = Stream.concat(
                        first.stream(),
                        all.stream()
                                .filter(each -> !each.concerns(year).isEmpty())
                                .sorted(Standing.MOST_PRESSING.thenComparing(
                                        each -> each.forecast().population()))
                                .map(each ->
                                        Table.row(each.link(), Labels.labelled(String.join(" ", each.concerns(year))))))
                .toList();
        if (pressing.isEmpty()) {
            return Section.of(
                    "attention",
                    "",
                    Text.plain(
                            "No population has a likely decline, a failed check, a serious finding, a poor track record or an old survey."));
        }
        BiFunction<String, Stream<List<Cell>>, Table> table =
                (title, rows) -> Table.of(title, List.of("Population", "Why"), rows.toList());
        return Section.of(
                "attention",
                "",
                table.apply("Needs attention", pressing.stream().limit(PRESSING)),
                table.apply(
                                (pressing.size() - PRESSING) + " more",
                                pressing.stream().skip(PRESSING))
                        .fold());
    }

    private static Section list(Typed asked, List<Registered> populations, Map<String, Standing> standings) {
        String wanted = Words.folded(asked.text("find"));
        List<Registered> found = populations.stream()
                .filter(each -> Words.folded(each.name()).contains(wanted)
                        || Words.folded(each.id()).contains(wanted))
                .toList();
        long before = Page.numberAfter(asked.optional("after"), 0);
        List<Registered> shown = found.stream().skip(before).limit(ROWS).toList();
        long last = before + shown.size();
        Table table = Table.of(
                        shown.size() == populations.size()
                                ? "Every population"
                                : "Populations " + (before + 1) + " to " + last + " of " + found.size(),
                        Standing.HEADERS,
                        shown,
                        population -> row(population, standings.get(population.id())))
                .explained(
                        "A decline is fewer adults in 20 years. Small figures are 95% limits. Recovery is the first year with a 95% chance of being at the target. Figures in italics are not measured.");
        return Section.of(
                "populations",
                "",
                FIND.filled(asked),
                shown.isEmpty() ? Text.absent("No population has such a name.") : table,
                Links.next(
                        Services.path("/?find=%s", asked.text("find")),
                        last < found.size() ? Long.toString(last) : null));
    }

    private static Stats totals(int populations, Collection<Standing> all) {
        Function<Predicate<Direction>, String> count = test -> Words.count(
                (double) all.stream().map(Standing::direction).filter(test).count());
        long atTarget = all.stream()
                .filter(each ->
                        each.hasTarget() && Objects.equals(each.forecast().yearsToRecovery(), 0))
                .count();
        return Stats.of(
                new Stats.Stat("Populations", Words.count(populations), Words.count((double) atTarget) + " at target"),
                new Stats.Stat("Declining", count.apply(Direction::isDown), "with a chance of 90% or more"),
                new Stats.Stat("Growing", count.apply(Direction::isUp), "with a chance of 90% or more"),
                new Stats.Stat(
                        "Direction unknown",
                        count.apply(each -> each == Direction.UNKNOWN),
                        "not measured, or a check failed"));
    }

    private static List<Cell> row(Registered population, @Nullable Standing standing) {
        if (standing != null) {
            return standing.row();
        }
        List<Cell> row = new ArrayList<>(
                Table.row(Link.to(population.name(), "/populations/" + population.id()), "No forecast"));
        row.addAll(Collections.nCopies(Standing.HEADERS.size() - row.size(), Cell.of(Words.NONE)));
        return row;
    }

    private static String trend(@Nullable Standing standing) {
        Direction direction = standing == null ? Direction.UNKNOWN : standing.direction();
        return direction == Direction.UNKNOWN ? "none" : direction.isDown() ? "down" : direction.isUp() ? "up" : "flat";
    }
}
