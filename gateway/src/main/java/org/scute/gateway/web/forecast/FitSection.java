package org.scute.gateway.web.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.scute.events.Fit;
import org.scute.gateway.web.view.Block;
import org.scute.gateway.web.view.Cell;
import org.scute.gateway.web.view.Chart;
import org.scute.gateway.web.view.Labels;
import org.scute.gateway.web.view.Notes;
import org.scute.gateway.web.view.Section;
import org.scute.gateway.web.view.Table;
import org.scute.gateway.web.view.Text;
import org.scute.gateway.web.view.Words;
import org.scute.kit.json.Json;

/** What the fit found, and how well it matches the captures. */
final class FitSection {
    /** What each check asks of a fit. Its code names the failure. */
    private static final Map<String, String> QUESTIONS = Map.ofEntries(
            Map.entry("fit-not-converged", "The search settles"),
            Map.entry("fit-ambiguous", "No rival answer fits as well"),
            Map.entry("fit-poor", "The captures are as expected"),
            Map.entry("tags-disagree", "The tags alone agree"),
            Map.entry("prior-conflict", "The rates are plausible"),
            Map.entry("sources-disagree", "The sources agree"),
            Map.entry("only-marked-fish", "Unmarked fish are recorded too"),
            Map.entry("deaths-disproved", "The dead stay dead"),
            Map.entry("harvest-exceeds-stock", "The harvest is within the stock"),
            Map.entry("returns-disagree", "The returns are as expected"),
            Map.entry("sampling-poor", "The sampler's chains agree"));

    private FitSection() {}

    static Section of(Fit fit) {
        Fit.Checks checks = fit.checks();
        List<Block> blocks = new ArrayList<>();
        if (fit.relative()) {
            blocks.add(
                    Text.absent(
                            "The records give a trend, but no number of fish. The numbers here follow from the adults that are set or assumed."));
        }
        blocks.add(checks.results() == null ? earlierChecks(checks) : results(checks, checks.results()));
        blocks.add(bySeason("First captures", checks, Fit.SeasonCatch::firstCaptures));
        blocks.add(bySeason("Recaptures", checks, Fit.SeasonCatch::recaptures));
        blocks.add(Table.of(
                        "Captures by size",
                        List.of("From (mm)", "First captures", "Recaptures"),
                        checks.bySize(),
                        size -> Table.row(
                                Words.count(size.fromMm()), tally(size.firstCaptures()), tally(size.recaptures())))
                .fold());
        blocks.add(byYear("Recruits", fit.recruits(), "The fish that reach 0.7 of the adult length each year."));
        blocks.add(byYear("Juveniles", fit.juveniles(), "The fish from 0.7 of the adult length up to it."));
        blocks.add(byYear("Stocked adults", fit.hatcheryAdults(), "Those of the adults that came from a hatchery."));
        blocks.add(rates(fit));
        blocks.add(Table.of(
                        "Fitted adults by year",
                        List.of("Year", "Adults"),
                        fit.adults(),
                        year -> Table.row(year.year(), Cell.fish(year.estimate(), year.lower(), year.upper())))
                .fold());
        blocks.add(Notes.plain(
                "The captures say little about these, so they keep what is usual for sturgeon",
                checks.unmoved().isEmpty()
                        ? List.of()
                        : List.of(String.join(
                                "; ",
                                checks.unmoved().stream().map(Words::label).toList()))));
        return new Section("fit", "The fit", blocks);
    }

    /** The failures come first. */
    private static Table results(Fit.Checks checks, List<Fit.Check> results) {
        Table table = Table.of(
                verdict(checks),
                List.of("Check", "Result", "What it found"),
                results.stream().sorted(Comparator.comparing(Fit.Check::passed)).toList(),
                each -> Table.row(
                        QUESTIONS.getOrDefault(each.code(), Words.label(each.code())),
                        each.passed() ? Cell.of("Passed") : Cell.of("Failed").styled("bad"),
                        Cell.of(Labels.labelled(each.message())).styled("long")));
        return checks.widening() < 1.005
                ? table
                : table.explained("The limits are widened by " + Words.wholePercent(checks.widening() - 1)
                        + ", since the records scatter by more than chance.");
    }

    private static String verdict(Fit.Checks checks) {
        return checks.passed() ? "The fit passed its checks" : "The fit failed its checks";
    }

    /** For a version that was stored before checks had results. */
    private static Table earlierChecks(Fit.Checks checks) {
        return Table.of(
                verdict(checks),
                List.of("Check", "Result"),
                List.of(
                        Table.row("The search for the best fit settled", checks.converged() ? "Yes" : "No"),
                        Table.row("A second search found no rival answer", checks.startsAgree() ? "Yes" : "No"),
                        Table.row(
                                "Scatter of the captures about the fit, where 1 is chance alone",
                                checks.bySeason().isEmpty() ? "No captures" : Words.fixed(checks.dispersion(), 1)),
                        Table.row("Limits widened for a poor fit", Words.wholePercent(checks.widening() - 1))));
    }

    private static Block bySeason(String title, Fit.Checks checks, Function<Fit.SeasonCatch, Fit.Tally> kind) {
        Function<Function<Fit.Tally, Double>, List<Chart.Point>> series = part -> checks.bySeason().stream()
                .map(season -> Chart.Point.at(season.year(), part.apply(kind.apply(season))))
                .toList();
        return new Chart(title, "Season", "Fish")
                .ofFish()
                .line("Expected", "first", series.apply(Fit.Tally::expected))
                .dots("Caught", "ink", series.apply(Fit.Tally::observed))
                .draw("A run of dots on one side of the line hints at a change of gear or place.");
    }

    private static Block byYear(String title, List<Fit.Year> years, String explanation) {
        return new Chart(title, "Year", "Fish")
                .ofFish()
                .ribbon(title, "first", AdultCharts.fitted(years))
                .draw(explanation + " The band is the 95% limits.");
    }

    private static Table rates(Fit fit) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Table.row("Adults that survive a usual year", Cell.of(fit.survival(), Words::percent)));
        fit.yearsBetweenSpawnings()
                .forEach(each -> rows.add(Table.row(
                        "Years between visits to the nets"
                                + (each.sex() == null ? "" : ", " + Json.name(each.sex()) + "s"),
                        Cell.of(each.years(), years -> Words.fixed(years, 1)))));
        rows.add(Table.row("Tagged fish that lose every tag in a year", Cell.of(fit.tagLoss(), Words::percent)));
        rows.add(Table.row("Adults that join from elsewhere each year", Cell.fish(fit.immigrants())));
        rows.add(Table.row("Passing visitors, against the river’s own", Cell.of(fit.visitors(), Words::percent)));
        return Table.of("Fitted rates", List.of("Rate", "Estimate"), rows).explained("Small figures are 95% limits.");
    }

    private static Cell tally(Fit.Tally tally) {
        return Cell.of(Words.count(tally.observed())).noted("expected " + Words.count(tally.expected()));
    }
}
