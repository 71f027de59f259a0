package org.scute.gateway.web.overview;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.scute.events.ForecastIssued;
import org.scute.gateway.results.Headlines;
import org.scute.gateway.web.FileReceipts;
import org.scute.gateway.web.Services;
import org.scute.gateway.web.Visit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Field;
import org.scute.gateway.web.view.Form;
import org.scute.gateway.web.view.Link;
import org.scute.gateway.web.view.Links;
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
    private static final Form FIND =
            Form.get("/#populations", "Find", List.of(Field.text("find", "Find a population", "")));

    private final Visit visit;
    private final Headlines headlines;
    private final FileReceipts receipts;
    private final String tiles;
    private final String credit;

    OverviewPage(
            Visit visit,
            Headlines headlines,
            FileReceipts receipts,
            @ConfigProperty(name = "scute.map.tiles") Optional<String> tiles,
            @ConfigProperty(name = "scute.map.credit") Optional<String> credit) {
        this.visit = visit;
        this.headlines = headlines;
        this.receipts = receipts;
        this.tiles = tiles.orElse("");
        this.credit = credit.orElse("");
    }

    /** @param pins as JSON */
    public record Atlas(String pins, String tiles, String credit) implements Block {}

    record Pin(
            String id,
            String name,
            @Nullable String unit,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable Double lambda) {}

    @GET
    public Response overview(@Context UriInfo address) {
        return visit.showLive(Screen.ANY, () -> screen(Typed.of(address.getQueryParameters())));
    }

    private Screen screen(Typed asked) {
        List<Registered> populations = visit.services().all("populations", Registered.class).stream()
                .sorted(Registered.BY_NAME)
                .toList();
        String lead = "Where each population stands against its recovery target, and where it is heading.";
        if (populations.isEmpty()) {
            return Screen.of(
                            "Populations",
                            lead,
                            Section.of(
                                    "populations",
                                    "",
                                    Text.absent("There are no populations yet. An admin adds them.")))
                    .with(
                            visit.may(Role.ADMIN)
                                    ? List.of(Link.to("Add a population", "/admin/populations"))
                                    : List.of());
        }
        List<ForecastIssued> all = Services.all(after -> headlines.page(after, 1000));
        Map<String, ForecastIssued> forecasts =
                all.stream().collect(Collectors.toMap(ForecastIssued::population, each -> each));
        List<Pin> pins = populations.stream()
                .map(each -> new Pin(
                        each.id(),
                        each.name(),
                        each.designatableUnit(),
                        each.latitude(),
                        each.longitude(),
                        Optional.ofNullable(forecasts.get(each.id()))
                                .map(forecast -> forecast.lambda().estimate())
                                .orElse(null)))
                .toList();
        return Screen.of(
                "Populations",
                lead,
                Section.of("overview", "", totals(populations.size(), all), new Atlas(Json.text(pins), tiles, credit)),
                list(asked, populations, forecasts));
    }

    private Section list(Typed asked, List<Registered> populations, Map<String, ForecastIssued> forecasts) {
        String wanted = asked.text("find").toLowerCase(Locale.ROOT);
        List<Registered> found = populations.stream()
                .filter(each -> each.name().toLowerCase(Locale.ROOT).contains(wanted)
                        || each.id().contains(wanted))
                .toList();
        long before = Page.numberAfter(asked.optional("after"), 0);
        List<Registered> shown = found.stream().skip(before).limit(ROWS).toList();
        long last = before + shown.size();
        Map<String, FileReceipts.Receipt> sent = receipts.covering(
                visit.services(),
                shown.stream()
                        .flatMap(each -> Stream.ofNullable(forecasts.get(each.id())))
                        .flatMap(each -> each.submissions().stream())
                        .toList());
        Table table = Table.of(
                        shown.size() == populations.size()
                                ? "Every population"
                                : "Populations " + (before + 1) + " to " + last + " of " + found.size(),
                        List.of(
                                "Population",
                                "Adults",
                                "Against target",
                                "Trend a year",
                                "Years to recovery",
                                "Last data",
                                "Warnings"),
                        shown,
                        population -> row(population, forecasts.get(population.id()), sent))
                .explained(
                        "Small figures are 95% limits. The trend leaves out stocking. Recovery is the first year with a 95% chance of being at the target. Assumed adults are a tenth of the target, not a count.");
        return Section.of(
                "populations",
                "",
                FIND.filled(asked),
                shown.isEmpty() ? Text.absent("No population has such a name.") : table,
                Links.next(
                        Services.path("/?find=%s", asked.text("find")),
                        last < found.size() ? Long.toString(last) : null));
    }

    private static Stats totals(int populations, List<ForecastIssued> all) {
        Function<Predicate<ForecastIssued>, String> count =
                test -> Words.count((double) all.stream().filter(test).count());
        return Stats.of(
                new Stats.Stat("Populations", Words.count(populations), Words.count(all.size()) + " with a forecast"),
                new Stats.Stat(
                        "At target",
                        count.apply(each -> Objects.equals(each.yearsToRecovery(), 0)),
                        "with a 95% chance"),
                new Stats.Stat(
                        "Declining",
                        count.apply(each -> each.lambda().estimate() < 1),
                        "at mean rates, without stocking"),
                new Stats.Stat("Adults assumed", count.apply(OverviewPage::isAssumed), "for want of an estimate"));
    }

    private static List<Cell> row(
            Registered population, @Nullable ForecastIssued forecast, Map<String, FileReceipts.Receipt> sent) {
        String href = "/populations/" + population.id();
        Link name = Link.to(population.name(), href);
        if (forecast == null) {
            return Table.row(name, "No forecast", null, null, null, null, null);
        }
        double share = forecast.adults().estimate() / forecast.target();
        Cell adults = Cell.of(forecast.adults(), Words::count);
        Cell against = Cell.of(Words.ofTarget(share)).noted("of " + Words.count(forecast.target()));
        Integer years = forecast.yearsToRecovery();
        return Table.row(
                name,
                isAssumed(forecast) ? adults.noted("assumed").styled("assumed") : adults,
                isAssumed(forecast)
                        ? Cell.of("Unknown")
                                .noted("target " + Words.count(forecast.target()))
                                .styled("assumed")
                        : against.withBar(share, share, share),
                Cell.of(forecast.lambda(), Words::growth)
                        .styled(forecast.lambda().estimate() < 1 ? "falling" : "rising"),
                Cell.of(years == null ? "Over 100" : years == 0 ? "At target" : years)
                        .noted(start(forecast)),
                forecast.submissions().stream()
                        .map(sent::get)
                        .filter(Objects::nonNull)
                        .map(FileReceipts.Receipt::receivedAt)
                        .max(Comparator.naturalOrder())
                        .map(Words::day)
                        .orElse("None"),
                forecast.warnings().isEmpty()
                        ? "None"
                        : Link.to(Words.plural(forecast.warnings().size(), "warning"), href + "#summary"));
    }

    private static String start(ForecastIssued forecast) {
        String year = forecast.startYear() == null ? "" : "from " + forecast.startYear();
        return !isAssumed(forecast) ? year : year.isEmpty() ? "adults assumed" : year + ", adults assumed";
    }

    private static boolean isAssumed(ForecastIssued forecast) {
        return forecast.adultsSource().equals("assumed");
    }
}
